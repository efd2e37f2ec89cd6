package dev.lotka.outputs.figures;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.stream.Stream;

/** A panel that is ready to be drawn. */
interface View {
  /**
   * The room that it needs at its left; the panels of a figure all get the largest, which lines
   * them up.
   */
  default double margin(Graphics2D g, Rectangle2D cell) {
    return 0;
  }

  void draw(Graphics2D g, Rectangle2D cell, double margin);

  /** The labels that did not fit, once it is drawn. */
  default Stream<String> cutLabels() {
    return Stream.empty();
  }
}
