package dev.lotka.api.figure;

import java.io.Serializable;
import java.util.List;

/** Something drawn in a panel. Its arrays are handed over, and never changed; NaN makes a gap. */
public sealed interface Layer extends Serializable {
  /** Its entry in the legend; empty for none. */
  String label();

  double[] x();

  double[] y();

  /** Points joined in order. */
  record Line(String label, double[] x, double[] y, Dash dash) implements Layer {
    public Line(String label, double[] x, double[] y) {
      this(label, x, y, Dash.ANY);
    }
  }

  /** How a line is drawn, where that has a meaning, as stable and unstable do. */
  enum Dash {
    ANY,
    SOLID,
    DASHED
  }

  /** Points on their own. */
  record Points(String label, double[] x, double[] y) implements Layer {}

  /** A shaded polygon. It does not widen the axes, and may reach beyond them. */
  record Region(String label, double[] x, double[] y) implements Layer {}

  /** A thin line across the panel at a height. */
  record Rule(double level) implements Layer {
    @Override
    public String label() {
      return "";
    }

    @Override
    public double[] x() {
      return new double[0];
    }

    @Override
    public double[] y() {
      return new double[] {level};
    }
  }

  /** Bars from 0 to x at the heights y, with whiskers from low to high. */
  record Bars(String label, double[] x, double[] y, double thickness, double[] low, double[] high)
      implements Layer {}

  /**
   * Values on the grid of x and y, as a heat map with contours.
   *
   * @param z the value at x[i] and y[j] is z[i · y.length + j]
   * @param marked levels whose contour matters
   */
  record Field(String label, double[] x, double[] y, double[] z, double[] marked)
      implements Layer {}

  /**
   * A grid whose cells each belong to one of some classes.
   *
   * @param z the index of the class at x[i] and y[j] is z[i · y.length + j]
   */
  record Patches(List<String> classes, double[] x, double[] y, double[] z) implements Layer {
    @Override
    public String label() {
      return "";
    }
  }
}
