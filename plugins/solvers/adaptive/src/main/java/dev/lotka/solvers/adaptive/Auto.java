package dev.lotka.solvers.adaptive;

import dev.lotka.api.model.Problem;
import dev.lotka.api.plugin.Offer;
import dev.lotka.api.solver.Scheme;
import dev.lotka.api.solver.Solver;
import dev.lotka.numerics.adaptive.AdaptiveScheme;
import org.pf4j.Extension;

/**
 * Starts with {@link Dop853}, and changes to {@link Radau9} and back as the problem turns stiff or
 * mild.
 */
@Extension
@Offer(
    name = "auto",
    help = "ordinary derivative; chooses its steps, and its method if the problem is stiff",
    byDefault = true,
    method =
        "Dormand and Prince's pair of order 8, and Radau IIA of order 9 where the problem is"
            + " stiff.")
public final class Auto implements Solver<ToleranceOptions> {
  @Override
  public Scheme configure(ToleranceOptions options, Problem problem) {
    return AdaptiveScheme.ordinary(problem, AdaptiveScheme.Method.SWITCHING, options.tolerance());
  }
}
