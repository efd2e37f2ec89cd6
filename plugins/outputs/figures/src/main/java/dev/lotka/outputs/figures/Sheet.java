package dev.lotka.outputs.figures;

import dev.lotka.api.figure.Figure;
import dev.lotka.api.figure.Layer;
import dev.lotka.api.figure.Panel;
import dev.lotka.api.text.Digits;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.block.RectangleConstraint;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;

/** A figure laid out on a page: its panels in a grid, under one legend that covers no data. */
final class Sheet {
  /** The text width of a journal page, in points. */
  static final double WIDTH = 468;

  /** A longer legend would crowd out the panels, and its colours would repeat. */
  private static final int LEGEND_ENTRIES = 16;

  private static final Line2D SAMPLE = new Line2D.Double(-11, 0, 11, 0);

  private final List<Panel> panels;
  private final List<XYPlot> plots;
  private final LegendItemCollection legend = new LegendItemCollection();
  private final int columns;
  private final double panelHeight;
  private final double legendHeight;

  /** Lays the figure out, measuring text with the given graphics. */
  Sheet(Figure figure, Graphics2D measuring) {
    panels = figure.panels();
    Map<String, Integer> styles = new LinkedHashMap<>();
    Map<String, List<Layer>> entries = new LinkedHashMap<>();
    for (Panel panel : panels) {
      for (Layer layer : panel.layers()) {
        if (layer instanceof Layer.Patches patches) {
          for (int k = 0; k < Math.min(LEGEND_ENTRIES, patches.classes().size()); k++) {
            legend.add(new LegendItem(Typography.of(patches.classes().get(k)), Theme.colour(k)));
          }
        } else if (layer instanceof Layer.Field field) {
          Arrays.stream(field.marked())
              .filter(level -> !Contours.segments(field, level).isEmpty())
              .forEach(
                  level ->
                      legend.add(
                          new LegendItem(
                              Typography.of(field.label() + " = " + Digits.brief(level)),
                              null,
                              null,
                              null,
                              SAMPLE,
                              Theme.stroke(0),
                              Theme.INK)));
          continue;
        }
        if (!(layer instanceof Layer.Region || layer instanceof Layer.Rule)) {
          styles.putIfAbsent(layer.label(), styles.size());
        }
        if (!layer.label().isEmpty() && !layer.label().equals(panel.y().label())) {
          entries.computeIfAbsent(layer.label(), unused -> new ArrayList<>()).add(layer);
        }
      }
    }
    Function<Layer, Integer> style = layer -> styles.getOrDefault(layer.label(), 0);
    if (entries.size() <= LEGEND_ENTRIES) {
      entries.values().forEach(layers -> legend.add(item(layers, style.apply(layers.get(0)))));
    }
    plots = figure.panels().stream().map(panel -> PanelPlot.of(panel, style)).toList();
    columns = plots.size() <= 3 ? 1 : 2;
    panelHeight = plots.size() == 1 ? 280 : 150;
    legendHeight =
        legend.getItemCount() == 0 ? 0 : legendBlock().arrange(measuring, room()).getHeight() + 4;
  }

  double height() {
    return legendHeight + panelHeight * Math.ceil((double) plots.size() / columns);
  }

  void draw(Graphics2D g) {
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    g.setPaint(Color.WHITE);
    g.fill(new Rectangle2D.Double(0, 0, WIDTH + 1, height() + 1));
    if (legendHeight > 0) {
      LegendTitle block = legendBlock();
      double width = block.arrange(g, room()).getWidth();
      block.draw(g, new Rectangle2D.Double((WIDTH - width) / 2, 4, width, legendHeight - 4));
    }
    // The same room for every vertical axis lines the panels up.
    AxisSpace space = new AxisSpace();
    for (int i = 0; i < plots.size(); i++) {
      space.ensureAtLeast(
          plots
              .get(i)
              .getRangeAxis()
              .reserveSpace(g, plots.get(i), cell(i), RectangleEdge.LEFT, null));
    }
    for (int i = 0; i < plots.size(); i++) {
      plots.get(i).setFixedRangeAxisSpace(space);
      Rectangle2D cell = cell(i);
      Optional<ColourScale> colours =
          panels.get(i).layers().stream()
              .filter(Layer.Field.class::isInstance)
              .map(layer -> ColourScale.of((Layer.Field) layer))
              .findFirst();
      cell.setRect(
          cell.getX(),
          cell.getY(),
          cell.getWidth() - (colours.isPresent() ? ColourScale.WIDTH : 0),
          cell.getHeight());
      PlotRenderingInfo drawn = new PlotRenderingInfo(null);
      plots.get(i).draw(g, cell, null, null, drawn);
      colours.ifPresent(scale -> scale.drawBar(g, drawn.getDataArea()));
    }
  }

  private Rectangle2D cell(int index) {
    int row = index / columns;
    return new Rectangle2D.Double(
        index % columns * WIDTH / columns,
        legendHeight + row * panelHeight,
        WIDTH / columns,
        panelHeight);
  }

  private static RectangleConstraint room() {
    return new RectangleConstraint(
        new org.jfree.data.Range(0, WIDTH - 20), new org.jfree.data.Range(0, WIDTH));
  }

  private LegendTitle legendBlock() {
    LegendTitle block = new LegendTitle(() -> legend);
    block.setItemFont(Theme.font(9));
    block.setItemPaint(Theme.INK);
    block.setItemLabelPadding(new RectangleInsets(1, 2, 1, 10));
    return block;
  }

  /** One entry for all layers of a label. */
  private static LegendItem item(List<Layer> layers, int style) {
    Layer first = layers.get(0);
    boolean filled = first instanceof Layer.Region || first instanceof Layer.Bars;
    Color colour = first instanceof Layer.Region ? Theme.SHADE : Theme.colour(style);
    return new LegendItem(
        Typography.of(first.label()),
        null,
        null,
        null,
        filled || layers.stream().anyMatch(PanelPlot::showsPoints),
        filled ? new Rectangle2D.Double(-7, -4, 14, 8) : Theme.marker(style),
        true,
        colour,
        false,
        colour,
        Theme.HAIRLINE,
        layers.stream().anyMatch(Layer.Line.class::isInstance),
        SAMPLE,
        Theme.stroke(first, style),
        colour);
  }
}
