package dev.lotka.numerics.adaptive;

import dev.lotka.api.model.Problem;
import dev.lotka.api.plugin.Breakdown;
import dev.lotka.api.solver.Kernel;
import dev.lotka.api.text.Digits;
import dev.lotka.numerics.flow.ExponentialSum;
import dev.lotka.numerics.flow.Past;
import dev.lotka.numerics.linear.Vectors;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Takes one step at a time to the tolerance, with whichever method suits, and lets lags look into
 * the step.
 */
final class Stepping {
  private static final double SAFETY = 0.85;
  private static final double MOST_GROWTH = 6;
  private static final double MOST_SHRINKING = 0.2;

  /** The shortest step at t = 0, as a fraction of the problem's first time scale. */
  private static final double SHORTEST = 1e-14;

  /**
   * For so many shortest steps after a singular point, errors that no step could avoid are let
   * pass.
   */
  private static final double GRACE = 1000;

  /**
   * A small pulse on a large trend escapes {@link Forcing}, so a forced model's longest step is
   * this much shorter.
   */
  private static final double PULSES = 10;

  /** Repetitions of a step that looks into itself. */
  private static final int REPETITIONS = 12;

  /** A state has blown up if the step collapses after it grew by this factor. */
  private static final double BLOWN_UP = 1e5;

  private final AdaptiveScheme scheme;
  private final Flow flow;
  private final Accuracy accuracy;
  private final boolean memory;
  private final double until;
  private final double shortest;
  private final double longest;
  private final StiffnessWatch stiffness;
  private final @Nullable Forcing forcing;
  private Stepper stepper;
  private @Nullable Curve settled;
  private double h;
  private double lastRestart;
  private int stuck;

  Stepping(AdaptiveScheme scheme, Flow flow, Accuracy accuracy, double[] u, double until) {
    this.scheme = scheme;
    this.flow = flow;
    this.accuracy = accuracy;
    this.until = until;
    memory = !scheme.kernels().stream().allMatch(Kernel::isLocal);
    double[] rates = new double[flow.size];
    flow.rates(0, u, rates);
    if (!Vectors.isFinite(rates)) {
      throw collapse(0, u, 0);
    }
    accuracy.startFrom(0, u);
    double order = scheme.kernels().stream().mapToDouble(Kernel::order).min().orElseThrow();
    double scale =
        Math.min(until, Math.max(1e-100 * until, Math.pow(accuracy.pace(u, rates), -1 / order)));
    shortest = SHORTEST * scale;
    // Both bounds fall with the tolerance, so that a run at a tighter one is finer even where it
    // need not be.
    double share = Math.pow(scheme.tolerance(), 1.0 / 8);
    longest = share * until / (flow.pieces.forced() ? PULSES : 1);
    h = Math.min(longest, share * scale);
    stiffness = new StiffnessWatch(flow);
    forcing = flow.pieces.forced() ? new Forcing(flow, until) : null;
    stepper =
        scheme.method() == AdaptiveScheme.Method.IMPLICIT
            ? implicit()
            : new DormandPrince(flow, accuracy);
  }

  private Stepper implicit() {
    Map<Kernel, ExponentialSum> sums = new HashMap<>();
    double kernelAccuracy = Math.max(1e-15, scheme.tolerance() / 100);
    return new Radau(
        flow,
        accuracy,
        scheme.kernels().stream()
            .map(
                kernel ->
                    sums.computeIfAbsent(
                        kernel,
                        unused -> ExponentialSum.of(kernel, shortest, until, kernelAccuracy)))
            .toList());
  }

  Stepper stepper() {
    return stepper;
  }

  /**
   * The dense output of the last attempt. Where that looked into itself, it was made along with it.
   */
  Curve curve() {
    return settled != null ? settled : stepper.curve();
  }

  boolean hasMemory() {
    return memory;
  }

  /** Times nearer than this to t cannot be told from it. */
  double resolution(double t) {
    return Math.max(16 * Math.ulp(t), shortest);
  }

  /** Begins anew at a point where the rates are not smooth, and returns the point to go on from. */
  double[] restart(double t, double[] u) {
    lastRestart = t;
    flow.stepAround(t + Math.max(h, 1e-12 * t));
    return stepper.restart(t, u);
  }

  /** Finds a step from t that meets the tolerance and does not pass the stop; returns its end. */
  double step(double t, double[] u, double stop) {
    accuracy.startFrom(t, u);
    if (scheme.method() == AdaptiveScheme.Method.SWITCHING
        && stiffness.advisesChange(stepper instanceof Radau, h, until - t)) {
      stepper = stepper instanceof Radau ? new DormandPrince(flow, accuracy) : implicit();
      flow.stepAround(t + h);
      stepper.restart(t, u);
    }
    double least = resolution(t);
    for (double growth = MOST_GROWTH; ; growth = 1) {
      double wanted =
          Math.max(
              least,
              forcing == null
                  ? Math.min(h, longest)
                  : forcing.limit(t, Math.min(h, longest), least));
      double end = endOf(t, wanted, stop);
      boolean shortestPossible = wanted <= least;
      accuracy.relax(shortestPossible ? t - GRACE * least : Double.NaN);
      double error = attempt(t, end, u);
      boolean excused =
          shortestPossible && memory && t - lastRestart < GRACE * least && Double.isFinite(error);
      double factor =
          Double.isFinite(error)
              ? Math.max(
                  MOST_SHRINKING,
                  Math.min(growth, SAFETY * Math.pow(error, -1 / stepper.exponent())))
              : 0.4;
      if (error <= 1 || excused) {
        stuck = shortestPossible ? stuck + 1 : wanted > GRACE * least ? 0 : stuck;
        if (stuck > 2 * GRACE) {
          throw collapse(t, u, stepper.worst());
        }
        h = Math.max((end - t) * factor, end - t < wanted ? wanted * Math.min(1, factor) : 0);
        return end;
      } else if (shortestPossible) {
        throw collapse(t, u, stepper.worst());
      }
      h = (end - t) * factor;
    }
  }

  private double endOf(double t, double size, double stop) {
    double lag = flow.past == null ? Double.POSITIVE_INFINITY : flow.past.shortestLag();
    // A step that looks into itself is repeated, which pays only if it is several lags long.
    double taken = size < 5 * lag && lag > resolution(t) ? Math.min(size, lag) : size;
    return t + 1.01 * taken >= stop ? stop : t + taken;
  }

  /** Tries the step from t to the end, and returns its error over what is allowed. */
  double attempt(double t, double end, double[] u) {
    flow.takeUndefined();
    settled = null;
    flow.stepAround(t + (end - t) / 2);
    Past past = flow.past;
    double error =
        past == null || end - t <= past.shortestLag() * (1 + 1e-9)
            ? stepper.attempt(t, end - t)
            : repeated(past, t, end, u);
    for (int i = 0; error <= 1 && i < u.length; i++) {
      if (flow.isLogarithmic(i) && stepper.end()[i] > Math.log(Double.MAX_VALUE)) {
        return Double.NaN;
      }
    }
    return error;
  }

  private double repeated(Past past, double t, double end, double[] u) {
    Curve guess = (i, time) -> u[i];
    for (int repetition = 0; repetition < REPETITIONS; repetition++) {
      past.add(new Stretch(flow, end, guess));
      double error = stepper.attempt(t, end - t);
      Curve next = Double.isFinite(error) ? stepper.curve() : guess;
      past.removeLast();
      double change = 0;
      for (int i = 0; i < u.length; i++) {
        for (double time : new double[] {(t + end) / 2, end}) {
          change =
              Math.max(
                  change,
                  Math.abs(next.value(i, time) - guess.value(i, time))
                      / accuracy.allowed(i, u[i], stepper.end()[i], end - t));
        }
      }
      if (!Double.isFinite(error) || change < 0.1) {
        settled = next;
        return error;
      }
      guess = next;
    }
    return Double.NaN;
  }

  private Breakdown collapse(double t, double[] u, int worst) {
    Problem problem = scheme.problem();
    String when = " at t = " + String.format(Locale.ROOT, "%.6g", t);
    double start = Math.max(Vectors.norm(problem.initial()), Double.MIN_NORMAL);
    int largest =
        IntStream.range(0, u.length)
            .boxed()
            .max(Comparator.comparingDouble(i -> Math.abs(flow.state(i, u[i]))))
            .orElseThrow();
    int undefined = flow.takeUndefined();
    double size = Math.abs(flow.state(largest, u[largest]));
    if (size > BLOWN_UP * start && (undefined < 0 || size > 1e100)) {
      return new Breakdown(problem.states().get(largest) + " blows up" + when);
    }
    int state = undefined < 0 ? worst : undefined;
    String name = problem.states().get(state);
    String where = when + ", where " + name + " = " + Digits.brief(flow.state(state, u[state]));
    return new Breakdown(
        undefined >= 0
            ? "the rate of " + name + " is not a number" + where
            : "the step collapses" + where + ": the solution ends there, or its rate is infinite");
  }
}
