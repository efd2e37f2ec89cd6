package dev.lotka.analyses.attractors;

import dev.lotka.api.analysis.Setting;
import dev.lotka.api.model.Problem;
import dev.lotka.api.plugin.Breakdown;
import dev.lotka.api.plugin.Limits;
import dev.lotka.api.solver.Calculus;
import dev.lotka.api.solver.Integration;
import dev.lotka.api.solver.Kernel;
import dev.lotka.api.text.Digits;
import dev.lotka.numerics.flow.Grid;
import dev.lotka.numerics.flow.ProductRules;
import dev.lotka.numerics.linear.Lu;
import dev.lotka.numerics.linear.Vectors;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Tangents on a uniform grid beside the solver's own orbit: exact for a map, and by the implicit
 * product trapezoidal rule under delay or a fractional order. A vector holds its recent values and
 * then its whole memory, which is rescaled with it, so it does not matter how often that is done.
 */
final class GridTangents implements Tangents {
  /** The recent values of one vector are limited, since every QR goes through them. */
  private static final int RECENT_LIMIT = 200_000;

  private final Problem problem;
  private final Calculus calculus;
  private final Integration orbit;
  private final Grid grid;
  private final int n;
  private final int depth;
  private final int every;
  private final double[] lags;
  private final double[] parameters;
  private final ProductRules[] rules;

  /**
   * Where each state's memory begins in a vector: its start, its first and its newest rate, then
   * its sums.
   */
  private final int[] memory;

  private final double[][] vectors;
  private final double[] past;
  private final double[] row;
  private long steps;

  GridTangents(Setting setting, int count, double step, double until, int every) {
    problem = setting.problem();
    calculus = setting.calculus();
    this.every = every;
    grid = Grid.reaching(until, step);
    orbit = setting.scheme().start(until + step);
    n = problem.size();
    lags = problem.lags();
    parameters = problem.parameters();
    Limits.check("step", n * Vectors.norm(lags) / step, RECENT_LIMIT, "past value");
    depth = lags.length == 0 ? 1 : (int) grid.after(Vectors.norm(lags)) + 1;
    rules =
        IntStream.range(0, n)
            .mapToObj(calculus::kernel)
            .flatMap(Optional::stream)
            .map(kernel -> new ProductRules(kernel.order(), step, grid.after(until)))
            .toArray(ProductRules[]::new);
    memory = new int[n + 1];
    memory[0] = depth * n;
    for (int i = 0; i < n; i++) {
      memory[i + 1] = memory[i] + (calculus.isMap() ? 0 : 3 + rules[i].decay.length);
    }
    past = new double[depth * n];
    row = new double[n + setting.scheme().extraColumns().size()];
    double[] before = problem.initial();
    for (int back = 0; back < depth; back++) {
      if (back > 0) {
        problem.history().at(-back * step, before);
      }
      System.arraycopy(before, 0, past, slot(-back), n);
    }
    vectors =
        Arrays.stream(Tangents.random(count, depth * n))
            .map(v -> Arrays.copyOf(v, memory[n]))
            .toArray(double[][]::new);
    Tangents.orthonormalize(vectors, depth * n);
    double[][] slopes = slopes();
    for (double[] v : vectors) {
      double[] rates = rates(slopes, variables(v));
      for (int i = 0; i < rules.length; i++) {
        v[memory[i]] = v[slot(0) + i];
        v[memory[i] + 1] = rates[i];
        v[memory[i] + 2] = rates[i];
      }
    }
  }

  private int slot(long step) {
    return Math.floorMod(step, depth) * n;
  }

  /** The present and the delayed values in a ring of recent ones. */
  private double[] variables(double[] ring) {
    double[] variables = new double[n + lags.length];
    System.arraycopy(ring, slot(steps), variables, 0, n);
    for (int k = 0; k < lags.length; k++) {
      int state = problem.equations().delays().get(k).state();
      double older =
          grid.holds(lags[k]) ? 0 : lags[k] / grid.step() - (double) grid.before(lags[k]);
      variables[n + k] =
          (1 - older) * ring[slot(steps - grid.before(lags[k])) + state]
              + older * ring[slot(steps - grid.after(lags[k])) + state];
    }
    return variables;
  }

  private double[][] slopes() {
    return problem.equations().jacobian().at(grid.time(steps), variables(past), parameters);
  }

  private static double[] rates(double[][] slopes, double[] variables) {
    double[] rates = new double[slopes.length];
    for (int i = 0; i < rates.length; i++) {
      rates[i] = Vectors.dot(slopes[i], variables);
    }
    return rates;
  }

  @Override
  public double advance(double to, double[] logs, Consumer<double[]> states) {
    for (long last = grid.before(to); steps < last; ) {
      if (calculus.isMap()) {
        iterate();
      } else {
        integrate();
      }
      if (steps % every == 0 || steps == last) {
        double[] growth = Tangents.orthonormalize(vectors, depth * n);
        Arrays.setAll(logs, k -> logs[k] + growth[k]);
        states.accept(row);
      }
    }
    return grid.time(steps);
  }

  private void moveOrbit() {
    orbit.advanceTo(grid.time(++steps), row);
    System.arraycopy(row, 0, past, slot(steps), n);
  }

  private void iterate() {
    double[][] slopes = slopes();
    for (double[] v : vectors) {
      double[] variables = variables(v);
      double[] image = rates(slopes, variables);
      System.arraycopy(
          calculus instanceof Calculus.EulerMap
              ? Vectors.plus(Arrays.copyOf(variables, n), grid.step(), image)
              : image,
          0,
          v,
          slot(steps + 1),
          n);
    }
    moveOrbit();
  }

  private void integrate() {
    moveOrbit();
    double[][] slopes = slopes();
    Lu lu = new Lu(n);
    Kernel[] kernels =
        IntStream.range(0, n)
            .mapToObj(i -> calculus.kernel(i).orElseThrow())
            .toArray(Kernel[]::new);
    double[] implicit =
        IntStream.range(0, n)
            .mapToDouble(i -> kernels[i].instant() + kernels[i].weight() * rules[i].implicit)
            .toArray();
    for (int at = 0; at < n * n; at++) {
      lu.matrix()[at / n][at % n] =
          (at / n == at % n ? 1 : 0) - implicit[at / n] * slopes[at / n][at % n];
    }
    if (!lu.decompose()) {
      throw new Breakdown(
          "the tangent equations have no solution at t = " + Digits.brief(grid.time(steps)));
    }
    for (double[] v : vectors) {
      // The value before stands in, for a lag shorter than the step.
      System.arraycopy(v, slot(steps - 1), v, slot(steps), n);
      double[] variables = variables(v);
      Arrays.fill(variables, 0, n, 0);
      double[] next = rates(slopes, variables);
      for (int i = 0; i < n; i++) {
        ProductRules rule = rules[i];
        double integral =
            rule.newestTrapezoid * v[memory[i] + 2] - rule.missingHalf(steps) * v[memory[i] + 1];
        for (int k = 0; k < rule.decay.length; k++) {
          integral += rule.trapezoid[k] * v[memory[i] + 3 + k];
          v[memory[i] + 3 + k] += v[memory[i] + 2] - rule.decay[k] * v[memory[i] + 3 + k];
        }
        next[i] = implicit[i] * next[i] + v[memory[i]] + kernels[i].weight() * integral;
      }
      System.arraycopy(lu.solve(next), 0, v, slot(steps), n);
      System.arraycopy(next, 0, variables, 0, n);
      double[] rates = rates(slopes, variables);
      for (int i = 0; i < n; i++) {
        if (kernels[i].order() == 1) {
          forget(v, i);
        }
        v[memory[i] + 2] = rates[i];
      }
    }
  }

  /**
   * At order 1 the start and the sum are one number; kept apart, they would cancel ever more as a
   * vector shrinks.
   */
  private void forget(double[] v, int i) {
    v[memory[i]] +=
        calculus.kernel(i).orElseThrow().weight()
            * grid.step()
            * (v[memory[i] + 3] - v[memory[i] + 1] / 2);
    v[memory[i] + 1] = 0;
    v[memory[i] + 3] = 0;
  }
}
