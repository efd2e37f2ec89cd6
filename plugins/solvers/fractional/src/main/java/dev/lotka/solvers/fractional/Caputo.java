package dev.lotka.solvers.fractional;

import dev.lotka.api.model.Problem;
import dev.lotka.api.option.PerState;
import dev.lotka.api.plugin.Offer;
import dev.lotka.api.plugin.Option;
import dev.lotka.api.solver.Calculus;
import dev.lotka.api.solver.Scheme;
import dev.lotka.api.solver.Solver;
import dev.lotka.numerics.adaptive.AdaptiveScheme;
import org.pf4j.Extension;

/** The Caputo derivative, by Radau's method on the kernel written as a sum of exponentials. */
@Extension
@Offer(
    name = "caputo",
    help = "Caputo derivative; implicit and adaptive, for stiff problems and long times",
    method = "Radau IIA on the kernel as a sum of exponentials.")
public final class Caputo implements Solver<Caputo.Options> {
  /** The options of {@code caputo}. */
  public record Options(
      @Option("the order, in (0, 1]") PerState order,
      @Option(value = AdaptiveScheme.TOLERANCE, byDefault = Orders.TOLERANCE) double tolerance) {
    public Options {
      order.values().forEach(Orders::check);
      AdaptiveScheme.check(tolerance);
    }
  }

  @Override
  public Scheme configure(Options options, Problem problem) {
    return new AdaptiveScheme(
        problem,
        new Calculus.Caputo(options.order().values()),
        AdaptiveScheme.Method.IMPLICIT,
        options.tolerance());
  }
}
