package dev.lotka.outputs.figures;

import dev.lotka.api.figure.Figure;
import dev.lotka.api.figure.Layer;
import dev.lotka.api.figure.Panel;
import dev.lotka.api.text.Typography;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A figure laid out on a page: its panels in a grid, under one legend. */
final class Sheet {
  /** The text width of a journal page, in points. */
  private static final double TEXT_WIDTH = 468;

  private static final double POINTS_PER_MM = 72 / 25.4;
  private static final double HEADING = 13;

  /** A panel needs this much for its axes and something between them. */
  private static final double LEAST_HEIGHT = 95;

  private final List<Panel> panels;
  private final List<View> views;
  private final Legend legend;
  private final int columns;
  private final double width;
  private final double top;
  private final double panelHeight;
  private final double margin;

  /** Lays the figure out, measuring text with the given graphics. */
  Sheet(Figure figure, Graphics2D measuring) {
    panels = figure.panels();
    Styles styles = new Styles(figure);
    boolean square = panels.stream().anyMatch(Sheet::isSquare);
    Figure.Size size = figure.size();
    width =
        size != null
            ? size.width() * POINTS_PER_MM
            : square && panels.size() == 1 ? 380 : TEXT_WIDTH;
    columns =
        panels.size() == 1
                || width < 360
                || (panels.size() <= 3 && !square && panels.get(0).title().isEmpty())
            ? 1
            : 2;
    legend = new Legend(figure, styles, width);
    top = legend.height(measuring);
    panelHeight =
        size != null
            ? Math.max(LEAST_HEIGHT, (size.height() * POINTS_PER_MM - top) / rows())
            : panels.size() == 1 ? (square ? 300 : 270) : square ? 190 : 150;
    views =
        panels.stream()
            .<View>map(
                panel ->
                    panel instanceof Panel.Plane plane
                        ? new PlaneView(plane, styles)
                        : panel instanceof Panel.Space space
                            ? new SpaceView(space, styles)
                            : new NetworkView((Panel.Network) panel))
            .toList();
    margin =
        IntStream.range(0, views.size())
            .mapToDouble(i -> views.get(i).margin(measuring, cell(i)))
            .max()
            .orElse(0);
  }

  /** Whether its two directions are of one kind, so that a wide strip would distort it. */
  private static boolean isSquare(Panel panel) {
    return !(panel instanceof Panel.Plane)
        || panel.layers().stream()
            .anyMatch(
                layer ->
                    layer instanceof Layer.Field
                        || layer instanceof Layer.Patches
                        || (layer instanceof Layer.Line line
                            && line.dash() == Layer.Dash.DIRECTED));
  }

  /** What did not fit, as clauses; it is known once the sheet is drawn. */
  List<String> shortcomings() {
    return Stream.concat(
            views.stream()
                .flatMap(View::cutLabels)
                .distinct()
                .map(
                    label -> "the label '" + label + "' is cut; shorten it, or enlarge the figure"),
            Stream.of("its panels need a height of " + Math.round(height() / POINTS_PER_MM) + " mm")
                .filter(unused -> panelHeight == LEAST_HEIGHT))
        .toList();
  }

  private int rows() {
    return Math.max(1, (panels.size() + columns - 1) / columns);
  }

  double width() {
    return width;
  }

  double height() {
    return top + panelHeight * rows();
  }

  void draw(Graphics2D g) {
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    legend.draw(g);
    for (int i = 0; i < views.size(); i++) {
      Rectangle2D cell = cell(i);
      String heading =
          (panels.size() > 1 && panels.size() <= 26 ? "(" + (char) ('a' + i) + ") " : "")
              + Typography.of(panels.get(i).title());
      if (!heading.isEmpty()) {
        g.setFont(Theme.font(Theme.LEGEND));
        g.setPaint(Theme.INK);
        g.drawString(
            shortened(heading.strip(), (int) (cell.getWidth() / 5.2)),
            (float) cell.getX() + 4,
            (float) cell.getY() + 10);
        cell.setRect(
            cell.getX(), cell.getY() + HEADING, cell.getWidth(), cell.getHeight() - HEADING);
      }
      views.get(i).draw(g, cell, margin);
    }
  }

  private Rectangle2D cell(int index) {
    int row = index / columns;
    return new Rectangle2D.Double(
        index % columns * width / columns, top + row * panelHeight, width / columns, panelHeight);
  }

  /** Cut in the middle, since units and indices stand at the end. */
  static String shortened(String text, int most) {
    return text.codePointCount(0, text.length()) <= most
        ? text
        : text.substring(0, text.offsetByCodePoints(0, Math.max(1, most / 2)))
            + "…"
            + text.substring(text.offsetByCodePoints(text.length(), -Math.max(0, (most - 1) / 2)));
  }
}
