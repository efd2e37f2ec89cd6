package dev.lotka.solvers.adaptive;

import dev.lotka.api.model.Problem;
import dev.lotka.api.plugin.Offer;
import dev.lotka.api.solver.Scheme;
import dev.lotka.api.solver.Solver;
import dev.lotka.numerics.adaptive.AdaptiveScheme;
import org.pf4j.Extension;

/** The L-stable method Radau IIA of order 9, on the exact Jacobian. */
@Extension
@Offer(
    name = "radau",
    help = "ordinary derivative; implicit and adaptive, of order 9, for stiff problems")
public final class Radau9 implements Solver<ToleranceOptions> {
  @Override
  public Scheme configure(ToleranceOptions options, Problem problem) {
    return AdaptiveScheme.ordinary(problem, AdaptiveScheme.Method.IMPLICIT, options.tolerance());
  }
}
