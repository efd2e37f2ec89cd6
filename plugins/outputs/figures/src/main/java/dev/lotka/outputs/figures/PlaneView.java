package dev.lotka.outputs.figures;

import dev.lotka.api.figure.Layer;
import dev.lotka.api.figure.Panel;
import dev.lotka.numerics.curve.Polyline;
import dev.lotka.numerics.curve.Thinning;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;

/**
 * A panel with two axes. The chart library lays out and draws those; the layers go into the room
 * between them.
 */
final class PlaneView implements View {
  /** About the pixels across a panel at 300 dpi. */
  private static final int COLUMNS = 1500;

  private static final int MOST_POINTS = 40_000;

  private final Styles styles;
  private final List<Layer> layers;

  /** For each layer, the points of it that are drawn. */
  private final List<Polyline> drawn;

  private final Scale x;
  private final Scale y;
  private final Optional<ColourScale> colours;
  private final XYPlot plot;

  PlaneView(Panel.Plane panel, Styles styles) {
    this.styles = styles;
    List<Layer> sized =
        panel.layers().stream()
            .filter(layer -> !(layer instanceof Layer.Region || layer instanceof Layer.Arrows))
            .toList();
    boolean padded =
        sized.stream()
            .anyMatch(
                layer ->
                    Pen.showsPoints(layer)
                        || layer instanceof Layer.Bars
                        || (layer instanceof Layer.Line line
                            && line.dash() == Layer.Dash.DIRECTED));
    boolean filled =
        sized.stream()
            .anyMatch(layer -> layer instanceof Layer.Field || layer instanceof Layer.Patches);
    x =
        new Scale(
            panel.x(),
            sized.stream()
                .flatMap(
                    layer ->
                        layer instanceof Layer.Bars bars
                            ? Stream.of(bars.x(), bars.low(), bars.high(), new double[] {0})
                            : Stream.of(layer.x()))
                .toList(),
            padded && !filled ? 0.04 : 0);
    layers = panel.layers();
    y =
        new Scale(
            panel.y(),
            sized.stream()
                .map(layer -> panel.x().range() == null || filled ? layer.y() : visible(layer))
                .toList(),
            filled ? 0 : 0.05);
    drawn = layers.stream().map(this::thinned).toList();
    colours =
        layers.stream()
            .filter(Layer.Field.class::isInstance)
            .findFirst()
            .map(field -> ColourScale.of((Layer.Field) field));
    plot = new XYPlot(null, x, y, null);
    plot.setBackgroundPaint(null);
    plot.setOutlineVisible(false);
    plot.setDomainGridlinesVisible(false);
    plot.setRangeGridlinesVisible(false);
    plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
    plot.setInsets(
        new RectangleInsets(6, 2, 2, 16 + (colours.isPresent() ? ColourScale.WIDTH : 0)));
  }

  private double[] visible(Layer layer) {
    return layer.x().length != layer.y().length
        ? layer.y()
        : IntStream.range(0, layer.x().length)
            .filter(i -> Math.abs(x.share(layer.x()[i]) - 0.5) <= 0.5)
            .mapToDouble(i -> layer.y()[i])
            .toArray();
  }

  private Polyline thinned(Layer layer) {
    Polyline all = new Polyline(layer.x(), layer.y());
    if (!(layer instanceof Layer.Line) || Pen.showsPoints(layer)) {
      return all;
    }
    Polyline peaks =
        Thinning.ascends(all.x())
            ? all.pick(Thinning.peaks(all.x(), all.y(), x::share, COLUMNS))
            : all;
    return peaks.pick(
        Thinning.along(
            List.of(x.shares(peaks.x()), y.shares(peaks.y())), 0.2 / COLUMNS, MOST_POINTS));
  }

  @Override
  public double margin(Graphics2D g, Rectangle2D cell) {
    x.fitLabel(g, cell.getWidth() - 70);
    y.fitLabel(g, cell.getHeight() - 40);
    return y.reserveSpace(g, plot, cell, RectangleEdge.LEFT, null).getLeft();
  }

  @Override
  public void draw(Graphics2D g, Rectangle2D cell, double margin) {
    AxisSpace space = new AxisSpace();
    space.setLeft(margin);
    plot.setFixedRangeAxisSpace(space);
    PlotRenderingInfo layout = new PlotRenderingInfo(null);
    plot.draw(g, cell, null, null, layout);
    Frame frame = new Frame(x, y, layout.getDataArea());
    Pen pen = new Pen(g, frame.area());
    for (int i = 0; i < layers.size(); i++) {
      Layer layer = layers.get(i);
      if (layer instanceof Layer.Line || layer instanceof Layer.Points) {
        pen.draw(layer, frame.places(drawn.get(i)), styles.of(layer));
      } else {
        new Backdrop(g, frame).draw(layer, styles.of(layer));
      }
    }
    g.setPaint(Theme.INK);
    g.setStroke(Theme.HAIRLINE);
    g.draw(frame.area());
    colours.ifPresent(scale -> scale.drawBar(g, frame.area()));
  }

  @Override
  public Stream<String> cutLabels() {
    return Stream.of(x, y).flatMap(scale -> scale.cutLabel().stream());
  }
}
