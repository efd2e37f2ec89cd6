package dev.lotka.api.figure;

import java.io.Serializable;

/** Something drawn in a panel. Its arrays are handed over, and never changed; NaN makes a gap. */
public sealed interface Layer extends Serializable {
  /** Its entry in the legend; empty for none. */
  String label();

  double[] x();

  double[] y();

  /** Points joined in order. */
  record Line(String label, double[] x, double[] y) implements Layer {}

  /** Points on their own. */
  record Points(String label, double[] x, double[] y) implements Layer {}

  /** A shaded polygon. It does not widen the axes, and may reach beyond them. */
  record Region(String label, double[] x, double[] y) implements Layer {}
}
