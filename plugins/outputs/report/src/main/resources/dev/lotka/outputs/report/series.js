// Series over one axis, with uPlot: drag to zoom, and read the values under the pointer.

/** The colours and dashes of the still figures, by the order in which labels first appear. */
function styleOf(index) {
  const colours = ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00', '#56b4e9', '#000000', '#888888'];
  const dashes = [[], [8, 3], [2, 3], [9, 3, 2, 3], [14, 4], [5, 5], [9, 3, 2, 3, 2, 3], [4, 2]];
  return { colour: colours[index % 8], dash: dashes[(index + Math.floor(index / 8)) % 8] };
}

function formatNumber(value, digits) {
  if (value == null) return '';
  const rounded = Number(value.toPrecision(digits));
  const size = Math.abs(rounded);
  return (size !== 0 && (size < 1e-4 || size >= 1e7) ? rounded.toExponential() : String(rounded)).replaceAll('-', '−');
}

function showSeries(holder, panels) {
  const labels = [...new Set(panels.flatMap(panel => panel.layers.map(layer => layer.label)))];
  const size = () => ({ width: holder.clientWidth, height: panels.length > 1 ? 200 : 330 });
  const plots = [];
  let following = false;

  const zoomTogether = (source, key) => {
    if (key !== 'x' || following) return;
    following = true;
    const { min, max } = source.scales.x;
    holder.dataset.shown = `${min} ${max}`;
    plots.filter(plot => plot !== source).forEach(plot => plot.batch(() => plot.setScale('x', { min, max })));
    following = false;
  };

  for (const panel of panels) {
    const [x, y] = panel.axes;
    const axis = ({ label }, room) => ({
      label, size: room, font: '12px system-ui', labelFont: '14px system-ui', labelSize: 20, stroke: '#222', grid: { stroke: '#eee', width: 1 },
      values: (_, ticks) => ticks.map(tick => formatNumber(tick, 10)),
    });
    const drawRules = ({ ctx, bbox, valToPos }) => panel.rules.map(level => valToPos(level, 'y', true))
      .filter(top => top > bbox.top && top < bbox.top + bbox.height)
      .forEach(top => { ctx.fillStyle = '#a8a8a8'; ctx.fillRect(bbox.left, top, bbox.width, 1); });
    plots.push(new uPlot({
      ...size(),
      title: panel.title,
      scales: {
        x: { time: false, distr: x.log ? 3 : 1, min: x.range?.[0], max: x.range?.[1], range: (_, min, max) => [min, max] },
        y: { distr: y.log ? 3 : 1, ...(y.range && { range: y.range }) },
      },
      axes: [{ ...axis(x, 30), space: 70 }, axis(y, 66)],
      series: [
        { label: x.label, value: (_, value) => formatNumber(value, 8) },
        ...panel.layers.map(layer => {
          const { colour, dash } = styleOf(labels.indexOf(layer.label));
          return {
            label: layer.label || y.label, stroke: colour, width: 1.6, dash: dash.map(length => length * devicePixelRatio),
            value: (_, value) => formatNumber(value, 6),
            ...(layer.mark !== 'line' && { paths: () => null, points: { show: true, size: 6, fill: colour } }),
          };
        }),
      ],
      hooks: { setScale: [zoomTogether], drawAxes: [drawRules] },
    }, [panel.x, ...panel.layers.map(layer => layer.y.map(value => y.log && value <= 0 ? null : value))], holder));
  }
  addEventListener('resize', () => holder.clientWidth && plots.forEach(plot => plot.setSize(size())));
  return 'Drag to zoom, double-click to go back.' + (panels.some(panel => panel.thinned) ? ' Thinned, with its peaks kept.' : '');
}
