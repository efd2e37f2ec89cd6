package dev.lotka.analyses.bifurcation;

/** A curve given by n − 1 equations in n unknowns u, of which the last is the parameter. */
interface Manifold {
  /**
   * What the roots say at a point.
   *
   * @param unstable how many are unstable; −1 if that is not known
   * @param margins their distances beyond the stability boundary, ascending; empty if not known
   */
  record Signature(int unstable, double[] margins) {}

  /** Writes the residuals and their derivatives to the first n − 1 rows; false if it cannot. */
  boolean linearize(double[] u, double[] residual, double[][] matrix);

  /** The change of each unknown that counts as large. */
  double[] scales(double[] u);

  Signature signature(double[] u);

  /** Removes rounding that would take a point off an invariant face that its guess was on. */
  default void tidy(double[] guess, double[] corrected, double[] scales) {}
}
