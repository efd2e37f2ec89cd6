package dev.lotka.testkit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lotka.api.expr.Functions;
import dev.lotka.api.model.Problem;
import dev.lotka.api.plugin.Breakdown;
import dev.lotka.api.plugin.Refusal;
import dev.lotka.api.solver.Integration;
import dev.lotka.api.solver.Kernel;
import dev.lotka.api.solver.Resolution;
import dev.lotka.api.solver.Scheme;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What every solver must do. Extend it, and say how the solver is set up. The exact solutions
 * follow from the calculus that the scheme declares, and its accuracy is judged by its declared
 * resolution.
 */
public abstract class SolverContract extends ExtensionContract {
  /** Errors add up over a run, so it may miss the tolerance of one step by this factor. */
  private static final double ACCUMULATION = 20;

  protected SolverContract() {}

  /** The solver on the problem, at a step of at most 0.01 or at its usual tolerance. */
  protected abstract Scheme scheme(Problem problem);

  /** Whether the solver takes models that give their next state. Those have no delays. */
  protected boolean iteratesMaps() {
    return false;
  }

  /** Whether the solver takes delayed states. One that does not must refuse them. */
  protected boolean takesDelays() {
    return !iteratesMaps();
  }

  private Problem problem(String rate, double start) {
    return Problems.of(
        iteratesMaps()
            ? "{next: {y: 'y + " + rate + "'}, initial: {y: " + start + "}}"
            : "{equations: {y: '" + rate + "'}, initial: {y: " + start + "}}");
  }

  /** A map is judged as the flow that it tends to. */
  private static Kernel kernel(Scheme scheme) {
    return scheme.calculus().kernel(0).orElse(new Kernel(1, 1, 0));
  }

  /** The k-fold integral of 1. */
  private static double power(Kernel kernel, int k, double t) {
    return Math.pow(t, k * kernel.order()) / Functions.gamma(k * kernel.order() + 1);
  }

  /** The solution of y′ = −y/2 from 1. */
  private static double decay(Scheme scheme, double t) {
    if (scheme.resolution() instanceof Resolution.Exact map) {
      return Math.pow(1 - map.interval() / 2, Math.floor(t / map.interval() + 1e-9));
    }
    Kernel kernel = kernel(scheme);
    double damping = 1 + kernel.instant() / 2;
    return MittagLeffler.of(
            kernel.order(), -kernel.weight() / 2 * Math.pow(t, kernel.order()) / damping)
        / damping;
  }

  /** The solution of y′ = −y(t − lag)/2 with a history of 1, by the method of steps. */
  private static double delayedDecay(Scheme scheme, double lag, double t) {
    Kernel kernel = kernel(scheme);
    double sum = 1;
    for (int k = 1; k <= 60 && (k - 1) * lag < t; k++) {
      double binomial = 1;
      for (int j = 0; j <= k; j++) {
        sum +=
            Math.pow(-0.5, k)
                * binomial
                * Math.pow(kernel.instant(), k - j)
                * Math.pow(kernel.weight(), j)
                * power(kernel, j, t - (k - 1) * lag);
        binomial *= (k - j) / (j + 1.0);
      }
    }
    return sum;
  }

  private static double allowed(Scheme scheme) {
    if (scheme.resolution() instanceof Resolution.Step step) {
      return Math.pow(step.size(), step.order());
    }
    return scheme.resolution() instanceof Resolution.Tolerance tolerance
        ? ACCUMULATION * tolerance.value()
        : 1e-13;
  }

  @Test
  protected void followsALinearDecayOnAndOffTheGrid() {
    Scheme scheme = scheme(problem("-y/2", 1));
    Integration run = scheme.start(4);
    double[] row = new double[1 + scheme.extraColumns().size()];
    run.advanceTo(0, row);
    assertEquals(1, row[0]);
    for (double t : new double[] {0.3337, 1, 1, 2.71828, 4}) {
      run.advanceTo(t, row);
      assertEquals(decay(scheme, t), row[0], allowed(scheme), "at t = " + t);
    }
  }

  @Test
  protected void isAsAccurateAsItDeclares() {
    Problem problem = problem("-y/2", 1);
    Scheme scheme = scheme(problem);
    DoubleUnaryOperator error =
        resolution ->
            Math.abs(
                Problems.at(2, problem, scheme.at(resolution))[0]
                    - decay(scheme.at(resolution), 2));
    if (scheme.resolution() instanceof Resolution.Step step) {
      double coarse = step.order() > 2 ? 0.1 : 0.002;
      assertEquals(
          step.order(),
          Math.log(error.applyAsDouble(coarse) / error.applyAsDouble(coarse / 2)) / Math.log(2),
          0.15);
    } else if (scheme.resolution() instanceof Resolution.Tolerance) {
      for (double tolerance : new double[] {1e-4, 1e-7, 1e-10}) {
        assertEquals(0, error.applyAsDouble(tolerance), ACCUMULATION * tolerance);
      }
    } else {
      assertEquals(0, error.applyAsDouble(0.25), 1e-14);
    }
  }

  @Test
  protected void theTimesAskedForDoNotChangeTheSolution() {
    Problem problem = problem("y*(1 - y)/2", 0.1);
    Integration run = scheme(problem).start(3);
    double[] row = Problems.at(3, problem, scheme(problem));
    double[] direct = row.clone();
    for (int k = 1; k <= 77; k++) {
      run.advanceTo(3.0 * k / 77, row);
    }
    assertArrayEquals(direct, row);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-30, 1e30})
  protected void unitsDoNotMatter(double unit) {
    Problem plain = problem("0.1 + y*(1 - y)/2", 0.1);
    Problem scaled = problem("0.1*" + unit + " + y*(1 - y/" + unit + ")/2", 0.1 * unit);
    assertEquals(
        Problems.at(3, plain, scheme(plain))[0],
        Problems.at(3, scaled, scheme(scaled))[0] / unit,
        allowed(scheme(plain)));
  }

  /** The lags lie on the grid, off it, and below any step. */
  @ParameterizedTest
  @ValueSource(doubles = {1, 0.7137, 0.0031})
  protected void takesADelay(double lag) {
    Problem problem = problem("-y(t - " + lag + ")/2", 1);
    if (!takesDelays()) {
      assertThrows(Refusal.class, () -> scheme(problem));
      return;
    }
    Scheme scheme = scheme(problem);
    // The Euler map tends to the flow, and jumps inside a fixed step cost all but the first order.
    double allowed =
        scheme.resolution() instanceof Resolution.Exact map
            ? map.interval()
            : scheme.resolution() instanceof Resolution.Step step && kernel(scheme).instant() > 0
                ? step.size() / 10
                : allowed(scheme);
    assertEquals(delayedDecay(scheme, lag, 2.5), Problems.at(2.5, problem, scheme)[0], allowed);
  }

  @Test
  protected void remembersADose() {
    Problem problem = problem("if(t >= 1 and t < 1.25, 1, 0)", 0);
    Scheme scheme = scheme(problem);
    Kernel kernel = kernel(scheme);
    double exact =
        iteratesMaps() ? 1 : kernel.weight() * (power(kernel, 1, 3) - power(kernel, 1, 2.75));
    // A fixed step may place each edge of the dose one step off.
    double allowed =
        scheme.resolution() instanceof Resolution.Step step ? step.size() : allowed(scheme);
    assertEquals(exact, Problems.at(4, problem, scheme)[0], allowed);
  }

  @Test
  protected void namesAStateThatLeavesItsDomain() {
    Problem problem = problem("-1", 1);
    Scheme scheme = scheme(problem);
    Integration run = scheme.start(5);
    double[] row = new double[1 + scheme.extraColumns().size()];
    run.advanceTo(5, row);
    assertTrue(row[0] < 0, "the state is not clamped");
    assertTrue(
        run.warnings().stream()
            .anyMatch(warning -> warning.startsWith("y ") && warning.contains("t = ")),
        run.warnings().toString());
  }

  @ParameterizedTest
  @ValueSource(strings = {"y^2", "sqrt(3 - t)"})
  protected void failsWithTheTimeWhereTheSolutionEnds(String rate) {
    Problem problem = problem(rate, 0.1);
    String message =
        String.valueOf(
            assertThrows(Breakdown.class, () -> Problems.at(1000, problem, scheme(problem)))
                .getMessage());
    assertTrue(
        message.contains("t = ") && Pattern.compile("\\by\\b").matcher(message).find(), message);
  }
}
