package dev.lotka.benchmarks;

import dev.lotka.api.result.Result;
import dev.lotka.api.text.Digits;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The adaptive solvers beside SciPy's, at the same achieved error, and their cost on long runs. */
final class AdaptiveSteps {
  private static final String ROBERTSON =
      "{equations: {a: -0.04*a + 1e4*b*c, b: 0.04*a - 1e4*b*c - 3e7*b^2, c: 3e7*b^2}, initial: {a:"
          + " 1, b: 0, c: 0}}";
  private static final String FORCED = "{equations: {x: x*(1 + sin(t) - x)}, initial: {x: 1}}";

  private AdaptiveSteps() {}

  private static String pipeline(String model, String solver, double until) {
    return "{model: "
        + model
        + ", solver: {"
        + solver
        + "}, steps: {run: {use: simulate, until: "
        + until
        + ", times: ["
        + until
        + "], error: false}}}";
  }

  static void run(Bench bench) {
    race(
        bench,
        "SciPy's DOP853 / auto, academic-stress",
        "academic",
        "academic-stress",
        List.of("N1", "N2", "N3"),
        20,
        50);
    race(
        bench,
        "SciPy's Radau / auto, Robertson",
        "robertson",
        ROBERTSON,
        List.of("a", "b", "c"),
        4e5,
        20);

    Result caputo =
        bench
            .computation(
                "{model: academic-stress, solver: {use: caputo, order: 0.8}, steps: {run: {use:"
                    + " simulate, until: 100}}}")
            .get();
    bench.atMost(
        "caputo on academic-stress: steps",
        caputo.number("steps"),
        2000,
        "error " + Digits.rounded(caputo.number("error"), 2));
    bench.atMost("caputo on academic-stress: error / 1e-6", caputo.number("error") / 1e-6, 1, "");
    for (String solver : List.of("use: auto", "use: caputo, order: 0.8")) {
      String brief = pipeline(FORCED, solver, 1e3);
      String lengthy = pipeline(FORCED, solver, 1e4);
      Bench.Timed few = bench.time(brief);
      Bench.Timed many = bench.time(lengthy);
      double steps = many.result().number("steps") / few.result().number("steps");
      bench.atMost(
          "time a step, ten times as long (" + solver.substring(5) + ")",
          many.seconds() / few.seconds() / steps,
          1.2,
          "");
      bench.atMost(
          "allocation a step, ten times as long (" + solver.substring(5) + ")",
          bench.allocated(lengthy) / bench.allocated(brief) / steps,
          1.2,
          "");
    }
  }

  /**
   * SciPy runs at 1e-8. Lotka runs at the loosest tolerance from which on it is always at least as
   * accurate.
   */
  private static void race(
      Bench bench,
      String what,
      String peer,
      String model,
      List<String> states,
      double until,
      double target) {
    bench
        .peer(
            "python3 scipy_solvers.py "
                + peer
                + " 1e-8 && python3 scipy_solvers.py "
                + peer
                + " 1e-13")
        .ifPresent(
            scipy -> {
              int n = states.size();
              ToDoubleFunction<double[]> error =
                  end ->
                      IntStream.range(0, n)
                          .mapToDouble(i -> Math.abs(end[i] / scipy[n + 2 + i] - 1))
                          .max()
                          .orElseThrow();
              double theirs = error.applyAsDouble(Arrays.copyOfRange(scipy, 1, n + 1));
              String chosen = null;
              for (double tolerance = 1e-13; tolerance < 1e-3; tolerance *= 2) {
                String yaml = pipeline(model, "tolerance: " + tolerance, until);
                Result result = bench.computation(yaml).get();
                if (error.applyAsDouble(
                        states.stream()
                            .mapToDouble(state -> result.number("final." + state))
                            .toArray())
                    > theirs) {
                  break;
                }
                chosen = yaml;
              }
              double seconds =
                  bench
                      .time(Objects.requireNonNull(chosen, "Lotka does not reach SciPy's answer"))
                      .seconds();
              bench.atLeast(
                  what,
                  scipy[0] / seconds,
                  target,
                  Bench.times(scipy[0], seconds) + " at error " + Digits.rounded(theirs, 2));
            });
  }
}
