package dev.lotka.outputs.figures;

import dev.lotka.api.figure.Figure;
import dev.lotka.api.figure.Layer;
import dev.lotka.api.figure.Panel;
import dev.lotka.api.text.Digits;
import dev.lotka.api.text.Typography;
import dev.lotka.numerics.curve.Contours;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.block.RectangleConstraint;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.ui.RectangleInsets;

/** The key to a figure. It stands above the panels, so it covers no data. */
final class Legend {
  /** A longer legend would crowd out the panels. */
  private static final int ENTRIES = 24;

  private static final Line2D SAMPLE = new Line2D.Double(-11, 0, 11, 0);

  private final Map<String, LegendItem> items = new LinkedHashMap<>();
  private final double width;

  Legend(Figure figure, Styles styles, double width) {
    this.width = width;
    Map<String, List<Layer>> entries = new LinkedHashMap<>();
    for (Panel panel : figure.panels()) {
      if (panel instanceof Panel.Network network) {
        network.links().stream()
            .map(Panel.Link::effect)
            .sorted()
            .distinct()
            .forEach(
                effect ->
                    add(
                        NetworkView.meaning(effect),
                        Optional.of(
                            Theme.placed(NetworkView.tip(effect), new Point2D.Double(11, 0), 0)),
                        Optional.of(NetworkView.stroke(effect)),
                        NetworkView.colour(effect)));
      }
      for (Layer layer : panel.layers()) {
        if (layer instanceof Layer.Patches patches) {
          IntStream.range(0, patches.classes().size())
              .forEach(
                  k ->
                      add(
                          patches.classes().get(k),
                          Optional.of(swatch()),
                          Optional.empty(),
                          Theme.fill(k)));
        } else if (layer instanceof Layer.Field field) {
          Arrays.stream(field.marked())
              .filter(level -> !Contours.of(field.x(), field.y(), field.z(), level).isEmpty())
              .forEach(
                  level ->
                      add(
                          field.label() + " = " + Digits.brief(level),
                          Optional.empty(),
                          Optional.of(Theme.stroke(0, 1.2f)),
                          Theme.INK));
        } else if (!layer.label().isEmpty()
            && layer.x().length > 0
            && !layer.label().equals(panel.axes().get(1).label())) {
          entries
              .computeIfAbsent(layer.label(), unused -> new ArrayList<>())
              .add(Styles.flat(layer));
        }
      }
    }
    // A lone orbit needs no key.
    entries.values().stream()
        .filter(
            layers ->
                entries.size() > 1
                    || !(layers.get(0) instanceof Layer.Line line
                        && line.dash() == Layer.Dash.DIRECTED))
        .forEach(layers -> add(layers, styles.of(layers.get(0))));
  }

  /** One entry for all layers of a label. */
  private void add(List<Layer> layers, int style) {
    Layer first = layers.get(0);
    if (first instanceof Layer.Points points && points.mark() != Layer.Mark.ANY) {
      add(first.label(), Optional.of(Theme.mark(points.mark())), Optional.empty(), Theme.INK);
    } else if (first instanceof Layer.Region || first instanceof Layer.Bars) {
      add(
          first.label(),
          Optional.of(swatch()),
          Optional.empty(),
          first instanceof Layer.Region ? Theme.SHADE : Theme.bar(style));
    } else {
      add(
          first.label(),
              layers.stream()
                  .filter(Pen::showsPoints)
                  .findFirst()
                  .map(layer -> Theme.marker(style)),
          layers.stream()
                  .filter(Layer.Line.class::isInstance)
                  .findFirst()
                  .map(line -> Theme.stroke(((Layer.Line) line).dash(), style)),
              Theme.colour(style));
    }
  }

  private void add(String label, Optional<Shape> shape, Optional<Stroke> line, Color colour) {
    items.putIfAbsent(
        label,
        new LegendItem(
            Sheet.shortened(Typography.of(label), (int) (width / 6) - 10),
            null,
            null,
            null,
            shape.isPresent(),
            shape.orElse(SAMPLE),
            true,
            colour,
            false,
            colour,
            Theme.HAIRLINE,
            line.isPresent(),
            SAMPLE,
            line.orElse(Theme.HAIRLINE),
            colour));
  }

  private static Shape swatch() {
    return new Rectangle2D.Double(-7, -4, 14, 8);
  }

  double height(Graphics2D g) {
    return items.isEmpty() || items.size() > ENTRIES
        ? 0
        : block().arrange(g, room()).getHeight() + 4;
  }

  void draw(Graphics2D g) {
    if (height(g) > 0) {
      LegendTitle block = block();
      org.jfree.chart.ui.Size2D size = block.arrange(g, room());
      block.draw(
          g,
          new Rectangle2D.Double(
              (width - size.getWidth()) / 2, 4, size.getWidth(), size.getHeight()));
    }
  }

  private RectangleConstraint room() {
    return new RectangleConstraint(
        new org.jfree.data.Range(0, width - 10), new org.jfree.data.Range(0, 10 * width));
  }

  private LegendTitle block() {
    LegendItemCollection all = new LegendItemCollection();
    items.values().forEach(all::add);
    LegendTitle block = new LegendTitle(() -> all);
    block.setItemFont(Theme.font(Theme.LEGEND));
    block.setItemPaint(Theme.INK);
    block.setItemLabelPadding(new RectangleInsets(1, 2, 1, 10));
    return block;
  }
}
