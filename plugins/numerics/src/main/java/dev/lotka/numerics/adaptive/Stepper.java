package dev.lotka.numerics.adaptive;

/** A one-step method with an error estimate and dense output. */
interface Stepper {
  /** Begins anew at a point, as after a switch, and returns it; under some calculi it jumps. */
  double[] restart(double t, double[] u);

  /**
   * Tries a step from the present point. Returns its error over what is allowed; infinity or NaN if
   * it failed.
   */
  double attempt(double t, double h);

  /** The end of the last attempt, in an array that the stepper reuses. */
  double[] end();

  /** The last attempt's dense output. */
  Curve curve();

  /** Makes the end of the last attempt the present point. */
  void accept();

  /** The power of the step to which the error estimate is proportional. */
  double exponent();

  /** The coordinate with the largest error in the last attempt. */
  int worst();
}
