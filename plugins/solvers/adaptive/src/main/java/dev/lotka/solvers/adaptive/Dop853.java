package dev.lotka.solvers.adaptive;

import dev.lotka.api.model.Problem;
import dev.lotka.api.plugin.Offer;
import dev.lotka.api.solver.Scheme;
import dev.lotka.api.solver.Solver;
import dev.lotka.numerics.adaptive.AdaptiveScheme;
import org.pf4j.Extension;

/** Dormand and Prince's explicit pair of order 8. On a stiff problem it is right, but slow. */
@Extension
@Offer(name = "dop853", help = "ordinary derivative; explicit and adaptive, of order 8")
public final class Dop853 implements Solver<ToleranceOptions> {
  @Override
  public Scheme configure(ToleranceOptions options, Problem problem) {
    return AdaptiveScheme.ordinary(problem, AdaptiveScheme.Method.EXPLICIT, options.tolerance());
  }
}
