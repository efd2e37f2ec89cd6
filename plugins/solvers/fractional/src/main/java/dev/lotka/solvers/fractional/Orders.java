package dev.lotka.solvers.fractional;

import dev.lotka.api.plugin.Refusal;
import dev.lotka.api.text.Digits;

/** The rule for fractional orders. */
final class Orders {
  private Orders() {}

  static void check(double order) {
    if (!(order > 0 && order <= 1)) {
      throw new Refusal("order", "order must lie in (0, 1], but is " + Digits.brief(order));
    }
  }
}
