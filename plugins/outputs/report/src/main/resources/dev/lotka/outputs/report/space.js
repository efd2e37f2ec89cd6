// Orbits in space, on a canvas: drag, or use the arrow keys, to turn them.

function showSpace(holder, [panel]) {
  const canvas = holder.querySelector('canvas');
  const pen = canvas.getContext('2d');
  const view = { turn: 0.61, tilt: 0.42, side: 0 };
  const isCurve = layer => layer.mark === 'line' || layer.mark === 'any';
  const labels = [...new Set(panel.layers.filter(isCurve).map(layer => layer.label))];

  const axes = panel.axes.map((axis, i) => {
    const values = panel.layers.flatMap(layer => layer['xyz'[i]]).filter(value => value != null && (value > 0 || !axis.log));
    const ends = axis.range ?? [values.reduce((a, b) => Math.min(a, b), Infinity), values.reduce((a, b) => Math.max(a, b), -Infinity)];
    const place = axis.log ? Math.log10 : value => value;
    const [low, high] = ends.map(place);
    const power = 10 ** Math.floor(Math.log10((high - low) / 4 || 1));
    const step = Math.max(axis.log ? 1 : 0, [1, 2, 5, 10].map(digit => digit * power).find(size => size >= (high - low) / 4));
    const ticks = [0, 1, 2, 3, 4].map(k => (Math.ceil(low / step) + k) * step).filter(tick => tick <= high).map(tick => axis.log ? 10 ** tick : tick);
    return { label: axis.label, ticks, share: value => value == null ? NaN : high > low ? (place(value) - low) / (high - low) : 0.5 };
  });

  const project = ([u, v, w]) => {
    const across = (u - 0.5) * Math.cos(view.turn) + (v - 0.5) * Math.sin(view.turn);
    const depth = (v - 0.5) * Math.cos(view.turn) - (u - 0.5) * Math.sin(view.turn);
    const up = 0.8 * (w - 0.5) * Math.cos(view.tilt) + depth * Math.sin(view.tilt);
    return [view.side * (0.5 + 0.5 * across), view.side * (0.45 - 0.5 * up), depth];
  };

  const trace = (points, colour, width, dash = []) => {
    pen.beginPath();
    points.forEach((point, k) => pen[k > 0 && points[k - 1] ? 'lineTo' : 'moveTo'](...(point ? project(point) : [NaN, NaN]).slice(0, 2)));
    Object.assign(pen, { strokeStyle: colour, lineWidth: width }).setLineDash(dash);
    pen.stroke();
  };

  const drawMark = (x, y, mark) => {
    Object.assign(pen, { strokeStyle: '#222', lineWidth: 1.4, fillStyle: mark === 'filled' ? '#222' : '#fff' }).setLineDash([]);
    pen.beginPath();
    pen.arc(x, y, 4.5, 0, 2 * Math.PI);
    pen.fill();
    pen.stroke();
    pen.fillStyle = '#222';
    pen.beginPath();
    if (mark === 'half') pen.arc(x, y, 4.5, Math.PI / 2, 3 * Math.PI / 2);
    if (mark === 'cross') pen.arc(x, y, 1.5, 0, 2 * Math.PI);
    pen.fill();
  };

  /** The box's edges along one axis, and the ticks on the one that is nearest, or for the upright axis leftmost. */
  const drawAxis = (axis, i) => {
    const edges = [[0, 0], [1, 0], [0, 1], [1, 1]].map(rest => share => [...rest.slice(0, i), share, ...rest.slice(i)]);
    edges.forEach(edge => trace([edge(0), edge(1)], '#ddd', 1));
    const key = edge => project(edge(0.5))[i === 2 ? 0 : 2];
    const edge = edges.slice(0, i === 2 ? 4 : 2).reduce((a, b) => key(b) < key(a) ? b : a);
    trace([edge(0), edge(1)], '#222', 1);
    const [x, y] = project(edge(0.5));
    const [cx, cy] = project([0.5, 0.5, i === 2 ? 0.5 : -0.01]);
    const out = Math.atan2(y - cy + (i === 2 ? 0 : 20), x - cx);
    const write = (text, share, distance, size) => {
      const [px, py] = project(edge(share));
      Object.assign(pen, { font: `${size}px system-ui`, fillStyle: '#222', textAlign: 'center' });
      pen.fillText(text, px + 1.2 * distance * Math.cos(out), py + distance * Math.sin(out));
    };
    axis.ticks.forEach(tick => write(formatNumber(tick, 6), axis.share(tick), 17, 11));
    write(axis.label, 0.5, 44, 15);
  };

  const draw = () => {
    view.side = Math.min(holder.clientWidth, 580) || view.side;
    Object.assign(canvas, { width: view.side * devicePixelRatio, height: 0.92 * view.side * devicePixelRatio }).style.width = `${view.side}px`;
    pen.scale(devicePixelRatio, devicePixelRatio);
    pen.textBaseline = 'middle';
    axes.forEach(drawAxis);
    for (const layer of panel.layers) {
      const { colour, dash } = styleOf(Math.max(0, labels.indexOf(layer.label)));
      const points = layer.x.map((_, k) => axes.map((axis, i) => axis.share(layer['xyz'[i]][k])))
        .map(point => point.every(share => share > -1e-6 && share < 1 + 1e-6) ? point : null);
      if (layer.mark === 'line') trace(points, colour, 1.2, dash);
      else points.filter(Boolean).map(project).forEach(([x, y]) => isCurve(layer) ? Object.assign(pen, { fillStyle: colour }).fillRect(x - 1, y - 1, 2, 2) : drawMark(x, y, layer.mark));
    }
    [...new Map(panel.layers.map(layer => [layer.label, layer])).values()].forEach((layer, row) => {
      const y = 12 + 17 * row;
      if (isCurve(layer)) Object.assign(pen, { fillStyle: styleOf(labels.indexOf(layer.label)).colour }).fillRect(2, y - 1, 16, 2);
      else drawMark(10, y, layer.mark);
      Object.assign(pen, { font: '12px system-ui', fillStyle: '#222', textAlign: 'left' }).fillText(layer.label, 24, y);
    });
  };

  const turn = (across, up) => {
    view.turn -= across;
    view.tilt = Math.max(0, Math.min(1.5, view.tilt + up));
    draw();
  };
  let last = null;
  canvas.onpointerdown = event => { last = event; canvas.setPointerCapture(event.pointerId); };
  canvas.onpointerup = canvas.onpointercancel = () => { last = null; };
  canvas.onpointermove = event => {
    if (!last) return;
    turn((event.clientX - last.clientX) / 120, (event.clientY - last.clientY) / 120);
    last = event;
  };
  canvas.onkeydown = event => {
    const step = { ArrowLeft: [-0.1, 0], ArrowRight: [0.1, 0], ArrowUp: [0, -0.1], ArrowDown: [0, 0.1] }[event.key];
    if (step) { event.preventDefault(); turn(...step); }
  };
  addEventListener('resize', draw);
  draw();
  return 'Drag to turn.';
}
