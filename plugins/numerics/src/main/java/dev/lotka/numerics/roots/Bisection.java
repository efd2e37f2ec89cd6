package dev.lotka.numerics.roots;

import java.util.function.DoublePredicate;

/** Finds where a test changes its answer. */
public final class Bisection {
  private Bisection() {}

  /**
   * A point within the relative tolerance of a change between one that passes and one that fails.
   */
  public static double lastTrue(
      double passing, double failing, double tolerance, DoublePredicate test) {
    double good = passing;
    double bad = failing;
    for (int halving = 0;
        halving < 200 && Math.abs(bad - good) > tolerance * Math.abs(good);
        halving++) {
      double middle = good + (bad - good) / 2;
      if (test.test(middle)) {
        good = middle;
      } else {
        bad = middle;
      }
    }
    return good;
  }
}
