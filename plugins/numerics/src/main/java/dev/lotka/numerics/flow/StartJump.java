package dev.lotka.numerics.flow;

import dev.lotka.api.plugin.Breakdown;
import dev.lotka.api.text.Digits;

/** The jump at t = 0 under a derivative whose kernel is not singular. */
public final class StartJump {
  private StartJump() {}

  /** The failure where y = y₀ + factor · f(y) has no root that is joined to y₀. */
  public static Breakdown impossible(double factor) {
    return new Breakdown(
        "the problem has no solution: at t = 0 the equation y = y0 + "
            + Digits.brief(factor)
            + "·f(y) has no root that is joined to the initial values; an order nearer to 1 makes"
            + " that factor smaller");
  }
}
