package dev.lotka.outputs.figures;

import dev.lotka.api.figure.Layer;
import dev.lotka.api.figure.Panel;
import dev.lotka.numerics.curve.Contours;
import dev.lotka.numerics.curve.Polyline;
import dev.lotka.numerics.curve.Thinning;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.function.DoubleFunction;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jfree.chart.text.TextUtils;
import org.jfree.chart.ui.TextAnchor;

/** A panel with three axes, in parallel projection from above one corner of their box. */
final class SpaceView implements View {
  private static final double TURN = Math.toRadians(35);
  private static final double TILT = Math.toRadians(24);
  private static final double HEIGHT = 0.8;

  /** A finer surface is drawn at this many points a side. */
  private static final int MESH = 60;

  /** A piece of a surface, to be drawn after those behind it. */
  private record Facet(double depth, Runnable draw) {}

  private final Panel.Space panel;
  private final Styles styles;
  private final List<Scale> scales;

  /** Which of the two level axes run backwards, so that a surface rises away from the eye. */
  private final boolean[] reversed = new boolean[3];

  private Rectangle2D room = new Rectangle2D.Double();

  SpaceView(Panel.Space panel, Styles styles) {
    this.panel = panel;
    this.styles = styles;
    double margin = panel.layers().stream().anyMatch(Layer.Field.class::isInstance) ? 0 : 0.04;
    scales =
        IntStream.range(0, 3)
            .mapToObj(
                i ->
                    new Scale(
                        panel.axes().get(i),
                        panel.layers().stream().map(layer -> coordinates(layer).get(i)).toList(),
                        margin))
            .toList();
    for (Layer layer : panel.layers()) {
      if (layer instanceof Layer.Field field) {
        int rows = field.y().length;
        reversed[0] =
            mean(field, k -> k / rows == field.x().length - 1) > mean(field, k -> k < rows);
        reversed[1] = mean(field, k -> k % rows == 0) > mean(field, k -> k % rows == rows - 1);
      }
    }
  }

  private static double mean(Layer.Field field, IntPredicate side) {
    return IntStream.range(0, field.z().length)
        .filter(side)
        .mapToDouble(k -> field.z()[k])
        .filter(Double::isFinite)
        .average()
        .orElse(0);
  }

  private static List<double[]> coordinates(Layer layer) {
    return List.of(
        layer.x(),
        layer.y(),
        layer instanceof Layer.Raised raised
            ? raised.z()
            : layer instanceof Layer.Field field ? field.z() : new double[0]);
  }

  /** Where a value lies in the unit box; NaN outside it. */
  private double share(int axis, double value) {
    double share = scales.get(axis).share(value);
    return Math.abs(share - 0.5) > 0.5 + 1e-9 ? Double.NaN : reversed[axis] ? 1 - share : share;
  }

  private static double depth(double u, double v) {
    return v * Math.cos(TURN) + (1 - u) * Math.sin(TURN);
  }

  private Point2D at(double u, double v, double w) {
    double across = (u * Math.cos(TURN) + v * Math.sin(TURN)) / (Math.cos(TURN) + Math.sin(TURN));
    double up =
        (w * HEIGHT * Math.cos(TILT) + depth(u, v) * Math.sin(TILT))
            / (HEIGHT * Math.cos(TILT) + depth(0, 1) * Math.sin(TILT));
    return new Point2D.Double(
        room.getX() + across * room.getWidth(), room.getMaxY() - up * room.getHeight());
  }

  @Override
  public void draw(Graphics2D g, Rectangle2D cell, double unused) {
    double height = cell.getHeight() - 36;
    double width = Math.min(cell.getWidth() - 84, 1.25 * height);
    room =
        new Rectangle2D.Double(cell.getCenterX() - width / 2 + 6, cell.getY() + 6, width, height);
    axis(g, 0, s -> List.of(at(s, 0, 0), at(s, 1, 0), at(s, 1, 1)), new Point2D.Double(-0.45, 0.9));
    axis(g, 1, s -> List.of(at(1, s, 0), at(0, s, 0), at(0, s, 1)), new Point2D.Double(0.8, 0.6));
    axis(g, 2, s -> List.of(at(0, 0, s), at(0, 1, s), at(1, 1, s)), new Point2D.Double(-1, 0));
    for (Layer layer : panel.layers()) {
      if (layer instanceof Layer.Field field) {
        surface(g, field);
      } else if (layer instanceof Layer.Raised raised) {
        List<double[]> unit =
            IntStream.range(0, 3)
                .mapToObj(
                    i ->
                        Arrays.stream(coordinates(raised).get(i))
                            .map(value -> share(i, value))
                            .toArray())
                .toList();
        List<Point2D> places =
            Arrays.stream(
                    raised.flat() instanceof Layer.Line
                        ? Thinning.along(unit, 2e-4, 40_000)
                        : IntStream.range(0, raised.z().length).toArray())
                .mapToObj(k -> at(unit.get(0)[k], unit.get(1)[k], unit.get(2)[k]))
                .toList();
        new Pen(g, cell).draw(raised.flat(), polyline(places), styles.of(layer));
      }
    }
  }

  private static Polyline polyline(List<Point2D> places) {
    return new Polyline(
        places.stream().mapToDouble(Point2D::getX).toArray(),
        places.stream().mapToDouble(Point2D::getY).toArray());
  }

  /**
   * Draws an axis with its grid on the far walls.
   *
   * @param rule the grid line at a share of the axis, which begins on the axis
   * @param out the direction on the page in which its labels stand
   */
  private void axis(Graphics2D g, int index, DoubleFunction<List<Point2D>> rule, Point2D out) {
    Scale scale = scales.get(index);
    Point2D from = rule.apply(0).get(0);
    Point2D to = rule.apply(1).get(0);
    NavigableMap<Double, String> ticks =
        scale.ticks(
            g,
            index == 0 ? to.getX() - from.getX() : 0.75 * Math.abs(to.getY() - from.getY()),
            index == 0);
    Pen pen = new Pen(g, room);
    g.setStroke(Theme.HAIRLINE);
    g.setPaint(Theme.GRID);
    DoubleStream.concat(
            DoubleStream.of(0, 1),
            ticks.keySet().stream().mapToDouble(share -> reversed[index] ? 1 - share : share))
        .forEach(share -> g.draw(pen.path(polyline(rule.apply(share)))));
    g.setPaint(Theme.INK);
    g.draw(new Line2D.Double(from, to));
    g.setFont(Theme.font(Theme.TICK));
    ticks.forEach(
        (share, label) -> {
          Point2D at = rule.apply(reversed[index] ? 1 - share : share).get(0);
          g.draw(new Line2D.Double(at, moved(at, out, 3)));
          Point2D text = moved(at, out, 5);
          TextUtils.drawAlignedString(
              label,
              g,
              (float) text.getX(),
              (float) text.getY(),
              List.of(TextAnchor.TOP_RIGHT, TextAnchor.TOP_LEFT, TextAnchor.CENTER_RIGHT)
                  .get(index));
        });
    double widest =
        ticks.values().stream().mapToInt(g.getFontMetrics()::stringWidth).max().orElse(0);
    Point2D label =
        moved(
            rule.apply(0.5).get(0),
            out,
            index == 0 ? 24 + 0.2 * widest : index == 1 ? 20 + 0.7 * widest : 18 + widest);
    scale.fitLabel(g, from.distance(to) + 30);
    g.setFont(scale.getLabelFont());
    double slope =
        scale.getLabel().length() <= 4
            ? 0
            : Math.atan2(to.getY() - from.getY(), to.getX() - from.getX());
    TextUtils.drawRotatedString(
        scale.getLabel(),
        g,
        (float) label.getX(),
        (float) label.getY(),
        TextAnchor.CENTER,
        slope,
        TextAnchor.CENTER);
  }

  private static Point2D moved(Point2D from, Point2D direction, double distance) {
    return new Point2D.Double(
        from.getX() + distance * direction.getX(), from.getY() + distance * direction.getY());
  }

  private void surface(Graphics2D g, Layer.Field field) {
    ColourScale colours = ColourScale.of(field);
    int[] across = mesh(field.x().length);
    int[] along = mesh(field.y().length);
    List<Facet> facets = new ArrayList<>();
    for (int cell = 0; cell < (across.length - 1) * (along.length - 1); cell++) {
      int i = cell / (along.length - 1);
      int j = cell % (along.length - 1);
      List<double[]> corners =
          Stream.of(
                  new int[] {i, j},
                  new int[] {i + 1, j},
                  new int[] {i + 1, j + 1},
                  new int[] {i, j + 1})
              .map(
                  k ->
                      new double[] {
                        field.x()[across[k[0]]],
                        field.y()[along[k[1]]],
                        field.z()[across[k[0]] * field.y().length + along[k[1]]]
                      })
              .toList();
      Path2D outline =
          new Pen(g, room)
              .path(
                  polyline(
                      Stream.concat(corners.stream(), Stream.of(corners.get(0)))
                          .map(c -> at(share(0, c[0]), share(1, c[1]), share(2, c[2])))
                          .toList()));
      double depth =
          corners.stream()
              .mapToDouble(
                  c ->
                      Double.isNaN(share(2, c[2]))
                          ? Double.NaN
                          : depth(share(0, c[0]), share(1, c[1])))
              .sum();
      Color colour = colours.of(corners.stream().mapToDouble(c -> c[2] / 4).sum());
      facets.add(
          new Facet(
              depth,
              () -> {
                g.setPaint(colour);
                g.fill(outline);
                g.setStroke(new BasicStroke(0.25f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL));
                g.setPaint(colour.darker());
                g.draw(outline);
              }));
    }
    facets.stream()
        .filter(facet -> !Double.isNaN(facet.depth()))
        .sorted(Comparator.comparingDouble(facet -> -facet.depth()))
        .forEach(facet -> facet.draw().run());
    for (double level : field.marked()) {
      Polyline line = Contours.of(field.x(), field.y(), field.z(), level);
      Path2D path =
          new Pen(g, room)
              .path(
                  polyline(
                      IntStream.range(0, line.x().length)
                          .mapToObj(
                              k ->
                                  at(share(0, line.x()[k]), share(1, line.y()[k]), share(2, level)))
                          .toList()));
      new Pen(g, room).emphasise(path);
    }
  }

  private static int[] mesh(int points) {
    int shown = Math.min(points, MESH);
    return IntStream.range(0, shown)
        .map(k -> (int) (k * (points - 1L) / Math.max(1, shown - 1)))
        .toArray();
  }

  @Override
  public Stream<String> cutLabels() {
    return scales.stream().flatMap(scale -> scale.cutLabel().stream());
  }
}
