package dev.lotka.solvers.fractional;

import dev.lotka.api.model.Problem;
import dev.lotka.api.plugin.Offer;
import dev.lotka.api.plugin.Option;
import dev.lotka.api.plugin.Refusal;
import dev.lotka.api.solver.Calculus;
import dev.lotka.api.solver.Scheme;
import dev.lotka.api.solver.Solver;
import dev.lotka.numerics.adaptive.AdaptiveScheme;
import org.pf4j.Extension;

/** The Caputo–Fabrizio derivative: y = y₀ + (1 − ν)/B · f(y) + ν/B · ∫ f(y). */
@Extension
@Offer(
    name = "caputo-fabrizio",
    help = "Caputo–Fabrizio derivative; implicit and adaptive",
    method = "Radau IIA on the equivalent integral equation.")
public final class CaputoFabrizio implements Solver<CaputoFabrizio.Options> {
  /** The options of {@code caputo-fabrizio}. */
  public record Options(
      @Option("the order ν, in (0, 1]") double order,
      @Option(value = AdaptiveScheme.TOLERANCE, byDefault = Orders.TOLERANCE) double tolerance,
      @Option(value = "the constant B", byDefault = "1") double normalization) {
    public Options {
      Orders.check(order);
      AdaptiveScheme.check(tolerance);
      Refusal.unlessPositive("normalization", normalization);
    }
  }

  @Override
  public Scheme configure(Options options, Problem problem) {
    return new AdaptiveScheme(
        problem,
        new Calculus.CaputoFabrizio(options.order(), options.normalization()),
        AdaptiveScheme.Method.IMPLICIT,
        options.tolerance());
  }
}
