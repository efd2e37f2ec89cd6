package dev.lotka.numerics.adaptive;

import dev.lotka.api.model.Problem;
import dev.lotka.api.model.Range;
import dev.lotka.api.plugin.Refusal;
import dev.lotka.api.solver.Calculus;
import dev.lotka.api.solver.Integration;
import dev.lotka.api.solver.Kernel;
import dev.lotka.api.solver.Resolution;
import dev.lotka.api.solver.Scheme;
import dev.lotka.api.text.Digits;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A scheme that chooses its own steps, in any calculus that is an integral equation. */
public record AdaptiveScheme(Problem problem, Calculus calculus, Method method, double tolerance)
    implements Scheme {
  /** The help line of an option {@code tolerance}. */
  public static final String TOLERANCE = "the relative error allowed in a step";

  /** Rounding alone makes errors of about a hundredth of this. */
  private static final double TIGHTEST = 1e-14;

  private static final double LOOSEST = 0.1;

  /** How the steps are taken. Only the implicit method can treat memory. */
  public enum Method {
    EXPLICIT,
    IMPLICIT,
    SWITCHING
  }

  public static Scheme ordinary(Problem problem, Method method, double tolerance) {
    return new AdaptiveScheme(problem, new Calculus.Ordinary(), method, tolerance);
  }

  /** Refuses a tolerance that is given but makes no sense. */
  public static void check(@Nullable Double tolerance) {
    if (tolerance != null && !(tolerance >= TIGHTEST && tolerance <= LOOSEST)) {
      throw new Refusal(
          "tolerance",
          "tolerance must lie in "
              + new Range(TIGHTEST, LOOSEST)
              + ", but is "
              + Digits.brief(tolerance));
    }
  }

  List<Kernel> kernels() {
    return IntStream.range(0, problem.size())
        .mapToObj(i -> calculus.kernel(i).orElseThrow())
        .toList();
  }

  @Override
  public Resolution resolution() {
    return new Resolution.Tolerance(tolerance);
  }

  @Override
  public Scheme at(double resolution) {
    return new AdaptiveScheme(problem, calculus, method, resolution);
  }

  @Override
  public Integration start(double until) {
    return new AdaptiveRun(this, until);
  }
}
