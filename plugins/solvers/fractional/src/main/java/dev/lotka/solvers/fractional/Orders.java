package dev.lotka.solvers.fractional;

import dev.lotka.api.plugin.Refusal;
import dev.lotka.api.text.Digits;

/** What the options of the fractional solvers share. */
final class Orders {
  /** The default of the solvers that choose their own steps. */
  static final String TOLERANCE = "1e-6";

  private Orders() {}

  static void check(double order) {
    if (!(order > 0 && order <= 1)) {
      throw new Refusal("order", "order must lie in (0, 1], but is " + Digits.brief(order));
    }
  }
}
