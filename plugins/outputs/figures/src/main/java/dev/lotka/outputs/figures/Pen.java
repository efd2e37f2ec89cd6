package dev.lotka.outputs.figures;

import dev.lotka.api.figure.Layer;
import dev.lotka.numerics.curve.Polyline;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Draws lines and points whose places on the page are known. */
final class Pen {
  /**
   * A line with at most this many points shows them, since the straight pieces between are not
   * data.
   */
  private static final int SPARSE = 25;

  /** More points than this are drawn as specks. */
  private static final int CLOUD = 1000;

  private static final double SPECK = 0.6;

  /**
   * A line this many times as long as its panel is wide fills an area, in which dashes are only
   * noise.
   */
  private static final double TANGLE = 40;

  private final Graphics2D g;
  private final Rectangle2D area;

  Pen(Graphics2D g, Rectangle2D area) {
    this.g = g;
    this.area = area;
  }

  static boolean showsPoints(Layer layer) {
    return layer instanceof Layer.Points
        || (layer instanceof Layer.Line line
            && line.dash() == Layer.Dash.ANY
            && layer.x().length <= SPARSE);
  }

  /** Draws a line or points at the given places. */
  void draw(Layer layer, Polyline places, int style) {
    g.setPaint(Theme.colour(style));
    if (layer instanceof Layer.Line line) {
      List<Line2D> pieces = pieces(places);
      boolean tangled = pieces.stream().mapToDouble(Pen::length).sum() > TANGLE * area.getWidth();
      g.setStroke(tangled ? Theme.stroke(0, 0.4f) : Theme.stroke(line.dash(), style));
      g.draw(joined(pieces));
      if (line.dash() == Layer.Dash.DIRECTED) {
        heads(pieces);
      }
    }
    if (showsPoints(layer) && places.x().length > CLOUD) {
      specks(places);
    } else {
      for (int i = 0; i < places.x().length; i++) {
        if ((showsPoints(layer) || (isGap(places, i - 1) && isGap(places, i + 1)))
            && isNear(places.x()[i], places.y()[i])) {
          point(layer, new Point2D.Double(places.x()[i], places.y()[i]), style);
        }
      }
    }
  }

  private static boolean isGap(Polyline places, int i) {
    return i < 0 || i >= places.x().length || Double.isNaN(places.x()[i] + places.y()[i]);
  }

  private boolean isNear(double x, double y) {
    return area.intersects(x - 0.5, y - 0.5, 1, 1) && !Double.isNaN(x + y);
  }

  private void point(Layer layer, Point2D at, int style) {
    if (layer instanceof Layer.Points points && points.mark() != Layer.Mark.ANY) {
      g.setPaint(Color.WHITE);
      g.fill(Theme.placed(Theme.disc(4.5), at, 0));
      g.setPaint(Theme.INK);
      g.fill(Theme.placed(Theme.mark(points.mark()), at, 0));
    } else {
      double size = showsPoints(layer) && layer.x().length <= 4 * SPARSE ? 1 : 0.55;
      g.fill(
          Theme.placed(
              AffineTransform.getScaleInstance(size, size)
                  .createTransformedShape(Theme.marker(style)),
              at,
              0));
    }
  }

  /** Draws a contour that matters, with a rim that sets it off from any colour. */
  void emphasise(Path2D path) {
    g.setPaint(Color.WHITE);
    g.setStroke(Theme.stroke(0, 2.6f));
    g.draw(path);
    g.setPaint(Theme.INK);
    g.setStroke(Theme.stroke(0, 1.2f));
    g.draw(path);
  }

  /** The line as a path, cut to the panel. */
  Path2D path(Polyline places) {
    return joined(pieces(places));
  }

  private List<Line2D> pieces(Polyline places) {
    List<Line2D> pieces = new ArrayList<>();
    for (int i = 1; i < places.x().length; i++) {
      Line2D piece =
          new Line2D.Double(places.x()[i - 1], places.y()[i - 1], places.x()[i], places.y()[i]);
      if (!isGap(places, i - 1)
          && !isGap(places, i)
          && org.jfree.chart.util.LineUtils.clipLine(
              piece,
              new Rectangle2D.Double(
                  area.getX() - 0.1,
                  area.getY() - 0.1,
                  area.getWidth() + 0.2,
                  area.getHeight() + 0.2))) {
        pieces.add(piece);
      }
    }
    return pieces;
  }

  private static Path2D joined(List<Line2D> pieces) {
    Path2D path = new Path2D.Double();
    Point2D end = null;
    for (Line2D piece : pieces) {
      if (!piece.getP1().equals(end)) {
        path.moveTo(piece.getX1(), piece.getY1());
      }
      path.lineTo(piece.getX2(), piece.getY2());
      end = piece.getP2();
    }
    return path;
  }

  private static double length(Line2D piece) {
    return piece.getP1().distance(piece.getP2());
  }

  /** Arrowheads along an orbit, at growing distances and clear of each other. */
  private void heads(List<Line2D> pieces) {
    List<Point2D> drawn = new ArrayList<>();
    double next =
        Math.min(0.1 * area.getWidth(), pieces.stream().mapToDouble(Pen::length).sum() / 2);
    double covered = 0;
    for (Line2D piece : pieces) {
      double length = length(piece);
      for (;
          length > 0 && covered + length >= next && drawn.size() < 6;
          next = 1.3 * next + 0.35 * area.getWidth()) {
        double share = (next - covered) / length;
        Point2D at =
            new Point2D.Double(
                piece.getX1() + share * (piece.getX2() - piece.getX1()),
                piece.getY1() + share * (piece.getY2() - piece.getY1()));
        if (next > 2 && drawn.stream().allMatch(other -> other.distance(at) > 20)) {
          drawn.add(at);
          Shape centred = Theme.placed(Theme.head(6.5), new Point2D.Double(3, 0), 0);
          g.fill(
              Theme.placed(
                  centred,
                  at,
                  Math.atan2(piece.getY2() - piece.getY1(), piece.getX2() - piece.getX1())));
        }
      }
      covered += length;
    }
  }

  /** Specks that touch in a column are one stroke, which keeps files small. */
  private void specks(Polyline places) {
    int rows = (int) (area.getHeight() / SPECK) + 3;
    BitSet taken = new BitSet();
    for (int i = 0; i < places.x().length; i++) {
      if (isNear(places.x()[i], places.y()[i])) {
        taken.set(
            rows * (int) Math.max(0, (places.x()[i] - area.getX()) / SPECK)
                + (int) Math.max(0, (places.y()[i] - area.getY()) / SPECK));
      }
    }
    Path2D strokes = new Path2D.Double();
    for (int from = taken.nextSetBit(0);
        from >= 0;
        from = taken.nextSetBit(taken.nextClearBit(from))) {
      int column = from / rows;
      double x = area.getX() + (column + 0.5) * SPECK;
      strokes.moveTo(x, area.getY() + from % rows * SPECK);
      strokes.lineTo(x, area.getY() + (from % rows + taken.nextClearBit(from) - from) * SPECK);
    }
    g.setStroke(
        new BasicStroke((float) (1.3 * SPECK), BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL));
    g.draw(strokes);
  }
}
