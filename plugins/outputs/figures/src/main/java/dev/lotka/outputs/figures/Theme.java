package dev.lotka.outputs.figures;

import dev.lotka.api.figure.Layer;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.AffineTransform;
import java.awt.geom.Arc2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.stream.Stream;

/** The one look of all figures. Lengths are in points. */
final class Theme {
  static final Color INK = new Color(0x222222);
  static final Color FAINT = new Color(0xA8A8A8);
  static final Color GRID = new Color(0xDDDDDD);
  static final Color SHADE = new Color(0xE3EEF6);
  static final Stroke HAIRLINE = new BasicStroke(0.6f);
  static final int LABEL = 10;
  static final int LEGEND = 9;
  static final int TICK = 8;

  /** Okabe and Ito's colours, which people with any common colour blindness can tell apart. */
  private static final int[] COLOURS = {
    0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x000000, 0x888888
  };

  /** The same palette for areas, dark and light by turns, so that neighbours differ in grey. */
  private static final int[] FILLS = {
    0x0072B2, 0xF0E442, 0x000000, 0x56B4E9, 0xD55E00, 0xDDDDDD, 0x009E73, 0xCC79A7
  };

  private static final float[][] DASHES = {
    {},
    {5, 2},
    {1.2f, 1.8f},
    {6, 2, 1.2f, 2},
    {9, 2.5f},
    {3, 3},
    {6, 2, 1.2f, 2, 1.2f, 2},
    {2.5f, 1}
  };

  private Theme() {}

  static Font font(int size) {
    return new Font(Font.SANS_SERIF, Font.PLAIN, size);
  }

  static Color colour(int series) {
    return new Color(COLOURS[series % COLOURS.length]);
  }

  static Color fill(int area) {
    return new Color(FILLS[area % FILLS.length]);
  }

  /** Light enough for a whisker to show on it, and by turns lighter. */
  static Color bar(int series) {
    return series % 2 == 0 ? new Color(0x3D94C6) : new Color(0xF3C35B);
  }

  /**
   * Each series has its own dashes, so that lines differ in grey too; past the colours, they are
   * paired anew.
   */
  static Stroke stroke(int series, float width) {
    float[] dashes = DASHES[(series + series / COLOURS.length) % DASHES.length];
    return new BasicStroke(
        width,
        BasicStroke.CAP_BUTT,
        BasicStroke.JOIN_ROUND,
        1,
        dashes.length == 0 ? null : dashes,
        0);
  }

  /** Where the dashes have a meaning, later series differ in width. */
  static Stroke stroke(Layer.Dash dash, int series) {
    return stroke(
        dash == Layer.Dash.SOLID ? 0 : dash == Layer.Dash.DASHED ? 1 : series,
        dash == Layer.Dash.DIRECTED ? 0.9f : dash != Layer.Dash.ANY && series > 1 ? 2 : 1.2f);
  }

  /** A circle, or a polygon whose corners and turn depend on the series. */
  static Shape marker(int series) {
    int kind = series % 7;
    if (kind == 0) {
      return new Ellipse2D.Double(-2.6, -2.6, 5.2, 5.2);
    }
    int corners = new int[] {4, 3, 4, 3, 3, 3}[kind - 1];
    double turn = new double[] {0.125, 0.75, 0, 0.25, 0, 0.5}[kind - 1];
    Path2D shape = new Path2D.Double();
    shape.moveTo(3.4 * Math.cos(2 * Math.PI * turn), 3.4 * Math.sin(2 * Math.PI * turn));
    for (int i = 1; i < corners; i++) {
      double angle = 2 * Math.PI * (turn + (double) i / corners);
      shape.lineTo(3.4 * Math.cos(angle), 3.4 * Math.sin(angle));
    }
    shape.closePath();
    return shape;
  }

  /** The ink of a mark with a meaning, which lies on a white disc. */
  static Shape mark(Layer.Mark mark) {
    java.awt.geom.Area ink = new java.awt.geom.Area(disc(3.8));
    if (mark != Layer.Mark.FILLED) {
      ink.subtract(new java.awt.geom.Area(disc(2.8)));
    }
    if (mark == Layer.Mark.HALF) {
      ink.add(new java.awt.geom.Area(new Arc2D.Double(-3, -3, 6, 6, 90, 180, Arc2D.PIE)));
    }
    if (mark == Layer.Mark.CROSS) {
      Stream.of(new Line2D.Double(-2.2, -2.2, 2.2, 2.2), new Line2D.Double(-2.2, 2.2, 2.2, -2.2))
          .forEach(
              line ->
                  ink.add(new java.awt.geom.Area(new BasicStroke(0.9f).createStrokedShape(line))));
    }
    return ink;
  }

  static Shape disc(double radius) {
    return new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius);
  }

  /** An arrowhead with its tip at the origin, pointing along the x axis. */
  static Shape head(double length) {
    Path2D head = new Path2D.Double();
    head.moveTo(0, 0);
    head.lineTo(-length, 0.38 * length);
    head.lineTo(-0.78 * length, 0);
    head.lineTo(-length, -0.38 * length);
    head.closePath();
    return head;
  }

  static Shape placed(Shape shape, Point2D at, double angle) {
    AffineTransform move = AffineTransform.getTranslateInstance(at.getX(), at.getY());
    move.rotate(angle);
    return move.createTransformedShape(shape);
  }
}
