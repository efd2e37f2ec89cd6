package dev.lotka.outputs.figures;

import dev.lotka.api.figure.Layer;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;

/** The one look of all figures. Lengths are in points. */
final class Theme {
  static final Color INK = new Color(0x222222);
  static final Color SHADE = new Color(0xE3EEF6);
  static final Stroke HAIRLINE = new BasicStroke(0.6f);

  /** Okabe and Ito's colours, which people with any common colour blindness can tell apart. */
  private static final int[] COLOURS = {
    0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x000000, 0x888888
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

  /** Each series has its own dashes, so that lines differ in grey too. */
  static Stroke stroke(int series) {
    float[] dashes = DASHES[series % DASHES.length];
    return new BasicStroke(
        1.2f,
        BasicStroke.CAP_BUTT,
        BasicStroke.JOIN_ROUND,
        1,
        dashes.length == 0 ? null : dashes,
        0);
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

  static Stroke stroke(Layer layer, int series) {
    Layer.Dash dash = layer instanceof Layer.Line line ? line.dash() : Layer.Dash.ANY;
    return stroke(dash == Layer.Dash.ANY ? series : dash == Layer.Dash.SOLID ? 0 : 1);
  }

  /** A cloud of very many points is drawn in specks. */
  static Shape marker(Layer layer, int series) {
    return layer.x().length > 1000
        ? new java.awt.geom.Rectangle2D.Double(-0.35, -0.35, 0.7, 0.7)
        : marker(series);
  }
}
