package dev.lotka.outputs.figures;

import dev.lotka.numerics.curve.Polyline;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;

/** From data to places on the page, for a panel in the plane. */
record Frame(Scale x, Scale y, Rectangle2D area) {
  /** Further off than this many panels, a place only upsets the arithmetic of clipping. */
  private static final double FAR = 1e6;

  double across(double value) {
    return area.getX() + near(x.share(value)) * area.getWidth();
  }

  double up(double value) {
    return area.getMaxY() - near(y.share(value)) * area.getHeight();
  }

  private static double near(double share) {
    return Math.max(-FAR, Math.min(FAR, share));
  }

  Point2D at(double across, double up) {
    return new Point2D.Double(across(across), up(up));
  }

  Polyline places(Polyline data) {
    return new Polyline(
        Arrays.stream(data.x()).map(this::across).toArray(),
        Arrays.stream(data.y()).map(this::up).toArray());
  }

  /** The part of a box that lies in the panel. */
  Rectangle2D box(double left, double bottom, double right, double top) {
    Rectangle2D box = new Rectangle2D.Double();
    box.setFrameFromDiagonal(at(left, bottom), at(right, top));
    return Double.isNaN(box.getWidth() + box.getHeight()) || !box.intersects(area)
        ? new Rectangle2D.Double()
        : box.createIntersection(area);
  }
}
