package dev.lotka.solvers.explicit;

import dev.lotka.api.compile.Evaluator;
import dev.lotka.api.model.Problem;
import dev.lotka.api.solver.DomainWatch;
import dev.lotka.api.solver.Integration;
import dev.lotka.numerics.flow.BreakingPoints;
import dev.lotka.numerics.flow.Grid;
import dev.lotka.numerics.flow.Past;
import dev.lotka.numerics.linear.Vectors;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Runge–Kutta steps with delays. The past is the cubic Hermite interpolant of each step, and a step
 * that holds a breaking point is split there; both keep the order at 4.
 */
final class DelayedRk4 implements Integration {
  private static final int ORDER = 4;

  private record Hermite(
      double start, double end, double[] from, double[] slopeFrom, double[] to, double[] slopeTo)
      implements Past.Piece {
    @Override
    public double value(int i, double t) {
      double h = end - start;
      double s = (t - start) / h;
      double rise = to[i] - from[i];
      return from[i]
          + s
              * (rise
                  + (s - 1)
                      * ((1 - 2 * s) * rise + (s - 1) * h * slopeFrom[i] + s * h * slopeTo[i]));
    }
  }

  private final Evaluator rates;
  private final double[] parameters;
  private final double[] variables;
  private final Grid grid;
  private final double until;
  private final Past past;
  private final BreakingPoints breaks;
  private final DomainWatch watch;
  private @Nullable Hermite last;
  private double[] x;
  private double now;
  private long steps;

  DelayedRk4(Problem problem, Grid grid, double until) {
    this.grid = grid;
    this.until = until;
    rates = problem.equations().evaluator();
    parameters = problem.parameters();
    variables = new double[problem.equations().variables().size()];
    past = new Past(problem);
    breaks = new BreakingPoints(problem.lags(), ORDER);
    watch = new DomainWatch(problem);
    x = problem.initial();
  }

  @Override
  public void advanceTo(double t, double[] row) {
    while (now < t) {
      double gridPoint = grid.time(grid.before(now) + 1);
      double end = Math.min(Math.min(gridPoint, breaks.next()), Math.max(until, t));
      last = step(end);
      past.add(last);
      x = last.to();
      now = end;
      steps++;
      watch.check(now, x);
      breaks.pass(now);
      past.forgetBefore(now);
    }
    for (int i = 0; i < x.length; i++) {
      row[i] = last == null || t == now ? x[i] : last.value(i, t);
    }
  }

  /** A lag shorter than the step looks into the step itself; each repetition gains one order. */
  private Hermite step(double end) {
    if (end - now <= past.shortestLag()) {
      return attempt(end);
    }
    double[] still = new double[x.length];
    Hermite guess = new Hermite(now, end, x, still, x, still);
    for (int repetition = 0; repetition <= ORDER; repetition++) {
      past.add(guess);
      guess = attempt(end);
      past.removeLast();
    }
    return guess;
  }

  private Hermite attempt(double end) {
    double h = end - now;
    double middle = now + h / 2;
    double[] k1 = slope(now, middle, x);
    double[] k2 = slope(middle, middle, Vectors.plus(x, h / 2, k1));
    double[] k3 = slope(middle, middle, Vectors.plus(x, h / 2, k2));
    double[] k4 = slope(end, middle, Vectors.plus(x, h, k3));
    double[] next = new double[x.length];
    Arrays.setAll(next, i -> x[i] + h / 6 * (k1[i] + 2 * (k2[i] + k3[i]) + k4[i]));
    return new Hermite(now, end, x, k1, next, slope(end, middle, next));
  }

  private double[] slope(double t, double middle, double[] state) {
    System.arraycopy(state, 0, variables, 0, state.length);
    past.fill(t, middle, variables);
    double[] slope = new double[state.length];
    rates.evaluate(t, variables, parameters, slope);
    return slope;
  }

  @Override
  public long steps() {
    return steps;
  }

  @Override
  public List<String> warnings() {
    return watch.warnings();
  }
}
