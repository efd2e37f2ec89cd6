package dev.lotka.outputs.figures;

import dev.lotka.api.figure.Panel;
import dev.lotka.api.text.Typography;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jfree.chart.text.TextUtils;
import org.jfree.chart.ui.TextAnchor;

/** Nodes on a ring, with an arrow where one raises another and a bar where it lowers it. */
record NetworkView(Panel.Network network) implements View {
  private static final int SAMPLES = 120;

  static String meaning(Panel.Effect effect) {
    return effect == Panel.Effect.EITHER
        ? "raises or lowers"
        : effect.name().toLowerCase(Locale.ROOT);
  }

  static Color colour(Panel.Effect effect) {
    return effect == Panel.Effect.RAISES
        ? Theme.colour(0)
        : effect == Panel.Effect.LOWERS ? Theme.colour(1) : Color.GRAY;
  }

  static Stroke stroke(Panel.Effect effect) {
    return Theme.stroke(
        effect == Panel.Effect.EITHER ? 1 : effect == Panel.Effect.UNDECIDED ? 2 : 0, 1.2f);
  }

  /** The end of a link that arrives at the origin along the x axis. */
  static Shape tip(Panel.Effect effect) {
    return effect == Panel.Effect.RAISES
        ? Theme.placed(Theme.head(8), new Point2D.Double(2, 0), 0)
        : effect == Panel.Effect.LOWERS ? new Rectangle2D.Double(-1, -4.5, 2, 9) : Theme.disc(2.6);
  }

  @Override
  public void draw(Graphics2D g, Rectangle2D cell, double unused) {
    int count = network.nodes().size();
    g.setFont(Theme.font(count > 8 ? Theme.TICK : Theme.LABEL + 2));
    List<String> names =
        network.nodes().stream()
            .map(name -> Sheet.shortened(Typography.of(name), count > 8 ? 10 : 22))
            .toList();
    double height = 2.4 * g.getFont().getSize();
    List<RoundRectangle2D> nodes =
        IntStream.range(0, count)
            .<RoundRectangle2D>mapToObj(
                i -> {
                  double width =
                      Math.max(height, g.getFontMetrics().stringWidth(names.get(i)) + 12);
                  double ring = count == 1 ? 0 : 1;
                  return new RoundRectangle2D.Double(
                      cell.getCenterX()
                          + ring * (cell.getWidth() / 2 - 80) * Math.cos(angle(i))
                          - width / 2,
                      cell.getCenterY()
                          + ring * (cell.getHeight() / 2 - 50) * Math.sin(angle(i))
                          - height / 2,
                      width,
                      height,
                      height,
                      height);
                })
            .toList();
    network.links().forEach(link -> link(g, link, nodes));
    g.setStroke(Theme.HAIRLINE);
    for (int i = 0; i < count; i++) {
      g.setPaint(Theme.SHADE);
      g.fill(nodes.get(i));
      g.setPaint(Theme.INK);
      g.draw(nodes.get(i));
      TextUtils.drawAlignedString(
          names.get(i),
          g,
          (float) nodes.get(i).getCenterX(),
          (float) nodes.get(i).getCenterY(),
          TextAnchor.CENTER);
    }
  }

  private double angle(int node) {
    int count = network.nodes().size();
    return 2 * Math.PI * node / count - (count == 2 ? Math.PI : Math.PI / 2);
  }

  /**
   * A link bows to its right, so that the one back has a path of its own; one to itself is a loop
   * outside the ring.
   */
  private void link(Graphics2D g, Panel.Link link, List<RoundRectangle2D> nodes) {
    RoundRectangle2D from = nodes.get(link.from());
    RoundRectangle2D to = nodes.get(link.to());
    double dx = to.getCenterX() - from.getCenterX();
    double dy = to.getCenterY() - from.getCenterY();
    double out = angle(link.from());
    List<Point2D> curve =
        IntStream.rangeClosed(0, SAMPLES)
            .mapToDouble(k -> (double) k / SAMPLES)
            .<Point2D>mapToObj(
                s ->
                    link.from() == link.to()
                        ? new Point2D.Double(
                            from.getCenterX()
                                + (from.getWidth() / 2 + 8) * Math.cos(out)
                                - 14 * Math.cos(out + 2 * Math.PI * s),
                            from.getCenterY()
                                + (from.getHeight() / 2 + 8) * Math.sin(out)
                                - 14 * Math.sin(out + 2 * Math.PI * s))
                        : new Point2D.Double(
                            from.getCenterX() + s * dx - 0.35 * s * (1 - s) * dy,
                            from.getCenterY() + s * dy + 0.35 * s * (1 - s) * dx))
            .filter(
                point ->
                    Stream.of(from, to)
                        .noneMatch(
                            node ->
                                new RoundRectangle2D.Double(
                                        node.getX() - 4,
                                        node.getY() - 4,
                                        node.getWidth() + 8,
                                        node.getHeight() + 8,
                                        node.getHeight() + 8,
                                        node.getHeight() + 8)
                                    .contains(point)))
            .toList();
    if (curve.size() < 2) {
      return;
    }
    Path2D path = new Path2D.Double();
    curve.forEach(point -> path.append(new Line2D.Double(point, point), true));
    Point2D end = curve.get(curve.size() - 1);
    Point2D before =
        curve.stream()
            .filter(point -> point.distance(end) > 4)
            .reduce((a, b) -> b)
            .orElse(curve.get(0));
    g.setPaint(colour(link.effect()));
    g.setStroke(stroke(link.effect()));
    g.draw(path);
    g.fill(
        Theme.placed(
            tip(link.effect()),
            end,
            Math.atan2(end.getY() - before.getY(), end.getX() - before.getX())));
  }
}
