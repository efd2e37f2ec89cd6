package dev.lotka.outputs.figures;

import dev.lotka.api.figure.Layer;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.IntStream;
import org.jfree.chart.ui.RectangleEdge;

/**
 * The colours of a field, from dark to light so that they survive grey print, and the bar that
 * explains them.
 */
record ColourScale(Scale axis) {
  /** The room for the bar with its labels. */
  static final double WIDTH = 50;

  /** Five of the viridis colours. */
  private static final int[] STOPS = {0x440154, 0x3B528B, 0x21918C, 0x5EC962, 0xFDE725};

  private static final int SHADES = 64;

  static ColourScale of(Layer.Field field) {
    return new ColourScale(new Scale(field.scale(), List.of(field.z()), 0));
  }

  /** White where there is no value. */
  Color of(double value) {
    return Double.isNaN(axis.share(value))
        ? Color.WHITE
        : shade((int) Math.max(0, SHADES * axis.share(value)));
  }

  private static Color shade(int index) {
    double along = (Math.min(index, SHADES - 1) + 0.5) / SHADES * (STOPS.length - 1);
    int stop = (int) along;
    int[] channels =
        IntStream.of(16, 8, 0)
            .map(
                shift ->
                    (int)
                        Math.round(
                            (STOPS[stop] >> shift & 255) * (stop + 1 - along)
                                + (STOPS[stop + 1] >> shift & 255) * (along - stop)))
            .toArray();
    return new Color(channels[0], channels[1], channels[2]);
  }

  double[] contours() {
    return axis.roundValues(7);
  }

  void drawBar(Graphics2D g, Rectangle2D beside) {
    Rectangle2D bar =
        new Rectangle2D.Double(beside.getMaxX() + 10, beside.getY(), 9, beside.getHeight());
    for (int k = 0; k < SHADES; k++) {
      g.setPaint(shade(k));
      g.fill(
          new Rectangle2D.Double(
              bar.getX(), bar.getY(), bar.getWidth(), bar.getHeight() * (SHADES - k) / SHADES));
    }
    g.setPaint(Theme.INK);
    g.setStroke(Theme.HAIRLINE);
    g.draw(bar);
    axis.fitLabel(g, bar.getHeight() + 10);
    axis.draw(g, bar.getMaxX(), bar, bar, RectangleEdge.RIGHT, null);
  }
}
