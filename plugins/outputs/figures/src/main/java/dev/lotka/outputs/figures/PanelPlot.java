package dev.lotka.outputs.figures;

import dev.lotka.api.figure.Layer;
import dev.lotka.api.figure.Panel;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.DefaultXYDataset;

/** Turns a panel into a plot of the chart library. */
final class PanelPlot {
  /**
   * A line with at most this many points shows them, since the straight pieces between are not
   * data.
   */
  private static final int SPARSE = 25;

  private PanelPlot() {}

  /** The plot, with each layer in the style that the function gives for its label. */
  static XYPlot of(Panel panel, Function<Layer, Integer> styles) {
    List<Layer> data =
        panel.layers().stream()
            .filter(layer -> layer instanceof Layer.Line || layer instanceof Layer.Points)
            .toList();
    List<int[]> kept =
        data.stream()
            .map(
                layer ->
                    layer instanceof Layer.Line
                        ? Thinning.kept(layer.x(), layer.y())
                        : Thinning.distinct(layer.x(), layer.y()))
            .toList();
    List<double[]> xs =
        IntStream.range(0, data.size()).mapToObj(i -> pick(data.get(i).x(), kept.get(i))).toList();
    List<double[]> ys =
        IntStream.range(0, data.size()).mapToObj(i -> pick(data.get(i).y(), kept.get(i))).toList();
    List<Layer> backdrop = panel.layers().stream().filter(layer -> !data.contains(layer)).toList();
    List<Layer> sized =
        backdrop.stream().filter(layer -> !(layer instanceof Layer.Region)).toList();
    boolean padded =
        panel.layers().stream()
            .anyMatch(layer -> showsPoints(layer) || layer instanceof Layer.Bars);
    Scale x =
        new Scale(
            panel.x(),
            Stream.concat(
                    xs.stream(),
                    sized.stream()
                        .flatMap(
                            layer ->
                                layer instanceof Layer.Bars bars
                                    ? Stream.of(bars.x(), bars.low(), bars.high(), new double[] {0})
                                    : Stream.of(layer.x())))
                .toList(),
            padded ? 0.05 : 0);
    Scale y =
        new Scale(
            panel.y(),
            Stream.concat(ys.stream(), sized.stream().map(Layer::y)).toList(),
            sized.stream()
                    .anyMatch(
                        layer -> layer instanceof Layer.Field || layer instanceof Layer.Patches)
                ? 0
                : 0.05);
    DefaultXYDataset dataset = new DefaultXYDataset();
    XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer();
    renderer.setDrawSeriesLineAsPath(true);
    for (int i = 0; i < data.size(); i++) {
      int style = styles.apply(data.get(i));
      dataset.addSeries(
          i,
          new double[][] {
            Arrays.stream(xs.get(i)).map(x::place).toArray(),
            Arrays.stream(ys.get(i)).map(y::place).toArray()
          });
      renderer.setSeriesPaint(i, Theme.colour(style));
      renderer.setSeriesStroke(i, Theme.stroke(data.get(i), style));
      renderer.setSeriesShape(i, Theme.marker(data.get(i), style));
      renderer.setSeriesLinesVisible(i, data.get(i) instanceof Layer.Line);
      renderer.setSeriesShapesVisible(i, showsPoints(data.get(i)));
    }
    renderer.setDrawOutlines(false);
    backdrop.forEach(
        layer ->
            renderer.addAnnotation(
                new Backdrop(layer, styles.apply(layer)), org.jfree.chart.ui.Layer.BACKGROUND));
    XYPlot plot = new XYPlot(dataset, x, y, renderer);
    plot.setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
    plot.setBackgroundPaint(null);
    plot.setOutlinePaint(Theme.INK);
    plot.setOutlineStroke(Theme.HAIRLINE);
    plot.setDomainGridlinesVisible(false);
    plot.setRangeGridlinesVisible(false);
    plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
    plot.setInsets(new RectangleInsets(6, 2, 2, 16));
    return plot;
  }

  static boolean showsPoints(Layer layer) {
    return layer instanceof Layer.Points
        || (layer instanceof Layer.Line line
            && line.dash() == Layer.Dash.ANY
            && layer.x().length <= SPARSE);
  }

  private static double[] pick(double[] values, int[] indices) {
    return Arrays.stream(indices).mapToDouble(i -> values[i]).toArray();
  }
}
