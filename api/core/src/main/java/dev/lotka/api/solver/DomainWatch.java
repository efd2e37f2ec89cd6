package dev.lotka.api.solver;

import dev.lotka.api.model.Problem;
import dev.lotka.api.model.Range;
import dev.lotka.api.plugin.Breakdown;
import dev.lotka.api.text.Digits;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Watches a run: it ends one that blows up, and notes when each state first leaves its domain. */
public final class DomainWatch {
  /** A state past this is taken to have blown up, where its successor is not a number. */
  private static final double HUGE = 1e30;

  private final List<String> states;
  private final double[] low;
  private final double[] high;
  private final List<String> warnings = new ArrayList<>();

  public DomainWatch(Problem problem) {
    states = problem.states();
    low = new double[problem.size()];
    high = new double[problem.size()];
    for (int i = 0; i < low.length; i++) {
      Range domain = problem.domain(i);
      low[i] = Math.max(domain.low(), -Double.MAX_VALUE);
      high[i] = Math.min(domain.high(), Double.MAX_VALUE);
    }
    check(0, problem.initial());
  }

  /** The lower ends of the box inside which there is nothing to report. */
  public double[] low() {
    return low;
  }

  public double[] high() {
    return high;
  }

  public List<String> warnings() {
    return warnings;
  }

  /** Whether there is nothing to report of this value of a state. */
  public boolean allows(int state, double value) {
    return low[state] <= value && value <= high[state];
  }

  /**
   * Looks at the states after a step.
   *
   * @throws Breakdown if one is not finite
   */
  public void check(double t, double[] x) {
    for (int i = 0; i < low.length; i++) {
      if (!allows(i, x[i])) {
        if (!Double.isFinite(x[i])) {
          throw notFinite(i, t, x);
        }
        leaves(i, t, x[i]);
      }
    }
  }

  /** Notes that a state has left its domain, on the side of the given value. */
  public void leaves(int state, double t, double value) {
    boolean below = value < low[state];
    warnings.add(
        states.get(state)
            + " leaves its domain at t = "
            + Digits.brief(t)
            + ": it goes "
            + (below ? "below " : "above ")
            + Digits.brief(below ? low[state] : high[state])
            + ".");
    low[state] = -Double.MAX_VALUE;
    high[state] = Double.MAX_VALUE;
  }

  private Breakdown notFinite(int state, double t, double[] x) {
    String when = " at t = " + String.format(Locale.ROOT, "%.6g", t);
    return new Breakdown(
        IntStream.range(0, low.length)
                .filter(i -> Math.abs(x[i]) > HUGE)
                .mapToObj(i -> states.get(i) + " blows up" + when)
                .findFirst()
                .orElse(
                    states.get(state)
                        + " is not a number"
                        + when
                        + ": the solution blew up, or a rate is undefined there")
            + (warnings.isEmpty()
                ? ""
                : ". Before that, " + warnings.get(0).replaceFirst("\\.$", "")));
  }
}
