package dev.lotka.testkit;

import dev.lotka.api.compile.Evaluator;
import dev.lotka.api.model.Model;
import dev.lotka.api.model.Problem;
import dev.lotka.api.plugin.NoOptions;
import dev.lotka.api.plugin.Offer;
import dev.lotka.api.plugin.Refusal;
import dev.lotka.api.solver.Calculus;
import dev.lotka.api.solver.Integration;
import dev.lotka.api.solver.Resolution;
import dev.lotka.api.solver.Scheme;
import dev.lotka.api.solver.Solver;
import dev.lotka.api.solver.SteppedRun;
import java.util.stream.IntStream;

/**
 * The default solver of a {@link Harness}: RK4 at a step of 0.01 for rates without delays, and
 * plain iteration for maps.
 */
@Offer(name = "reference", help = "a plain solver for tests", byDefault = true)
public final class ReferenceSolver implements Solver<NoOptions> {
  /** For the host. */
  public ReferenceSolver() {}

  @Override
  public boolean treats(Model model) {
    return true;
  }

  @Override
  public Scheme configure(NoOptions options, Problem problem) {
    if (!problem.equations().delays().isEmpty()) {
      throw new Refusal("the reference solver takes no delays");
    }
    return new Configured(
        problem,
        problem.model().kind() == Model.Kind.MAP,
        problem.model().kind() == Model.Kind.MAP ? 1 : 0.01);
  }

  private record Configured(Problem problem, boolean map, double step) implements Scheme {
    @Override
    public Calculus calculus() {
      return map ? new Calculus.Discrete() : new Calculus.Ordinary();
    }

    @Override
    public Resolution resolution() {
      return map ? new Resolution.Exact(1) : new Resolution.Step(step, 4);
    }

    @Override
    public Scheme at(double resolution) {
      return map ? this : new Configured(problem, false, resolution);
    }

    @Override
    public Integration start(double until) {
      Evaluator rates = problem.equations().evaluator();
      double[] p = problem.parameters();
      return new SteppedRun(problem, step) {
        @Override
        protected double[] step(double t, double[] x, double h) {
          double[] slope = new double[x.length];
          double[] next = x.clone();
          if (map) {
            rates.evaluate(t, x, p, slope);
            return h < 1 ? next : slope;
          }
          for (int stage = 0; stage < 4; stage++) {
            double offset = h * new double[] {0, 0.5, 0.5, 1}[stage];
            rates.evaluate(
                t + offset,
                IntStream.range(0, x.length).mapToDouble(i -> x[i] + offset * slope[i]).toArray(),
                p,
                slope);
            for (int i = 0; i < x.length; i++) {
              next[i] += h * slope[i] / (stage % 3 == 0 ? 6 : 3);
            }
          }
          return next;
        }
      };
    }
  }
}
