package dev.lotka.solvers.adaptive;

import dev.lotka.api.plugin.Option;
import dev.lotka.numerics.adaptive.AdaptiveScheme;

/** The options of a solver that chooses its own steps. */
public record ToleranceOptions(
    @Option(value = AdaptiveScheme.TOLERANCE, byDefault = "1e-8") double tolerance) {
  public ToleranceOptions {
    AdaptiveScheme.check(tolerance);
  }
}
