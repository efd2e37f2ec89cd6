package dev.lotka.benchmarks;

import dev.lotka.api.text.Digits;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Sweeps of academic-stress: on lanes, on two threads, and of a million points. */
final class Ensembles {
  private static final int POINTS = 1024;
  private static final int STEPS = 100_000;

  private Ensembles() {}

  static String sweep(String solver, int points, double until, String more) {
    return "{model: academic-stress, solver: %s, steps: {run: {use: simulate, until: %s, times: [%<s], error: false, plot: false%s}}}"
        .formatted(
            solver,
            Digits.exact(until),
            more.isEmpty() ? ", sweep: {rho: {from: 0.7, to: 2, points: " + points + "}}" : more);
  }

  static void run(Bench bench) {
    String rk4 = sweep("{use: rk4, step: 0.0001}", POINTS, STEPS * 1e-4, "");
    Bench.Timed one = bench.time(rk4);
    double step = one.seconds() / POINTS / STEPS;
    double first = one.result().table("sweep").column("final.N1").numbers()[0];
    inC(bench, "rk4.c", first)
        .ifPresent(
            c ->
                bench.atLeast(
                    "scalar C / an RK4 ensemble, a step on one core",
                    c / step,
                    4,
                    Bench.times(c, step)));
    inC(bench, "rk4_lanes.c -march=native", first)
        .ifPresent(
            c ->
                bench.note(
                    "that ensemble / C that is vectorised by hand",
                    step / c,
                    Bench.times(step, c)));
    inC(bench, "rk4_lanes.c -march=native -ffp-contract=off", first)
        .ifPresent(
            c ->
                bench.note(
                    "the same, where C does not fuse operations", step / c, Bench.times(step, c)));
    double two = bench.time(rk4, 2).seconds();
    bench.atLeast(
        "one thread / two, on that ensemble",
        one.seconds() / two,
        1.6,
        Bench.times(one.seconds(), two));

    String fabm = "{use: fabm, order: 0.9, step: 0.001}";
    double alone = bench.time(sweep(fabm, 1, 5, ", title: alone")).seconds();
    double together = bench.time(sweep(fabm, POINTS / 2, 5, "")).seconds() / (POINTS / 2.0);
    bench.atLeast(
        "FABM alone / in an ensemble, on one core",
        alone / together,
        2,
        Bench.times(alone, together));

    double tenth = launched(bench, 100_000);
    double million = launched(bench, 1_000_000);
    bench.atMost(
        "a sweep of a million points / of 100,000, in 512 MB",
        million / tenth,
        12,
        Bench.times(million, tenth));
  }

  /** The time of a step in C, whose first trajectory must end where Lotka's does. */
  private static Optional<Double> inC(Bench bench, String source, double first) {
    return bench
        .peer(FixedSteps.inC(source, STEPS))
        .map(
            c -> {
              Bench.agree("N1", first, c[1], 1e-9);
              return c[0] / STEPS;
            });
  }

  private static double launched(Bench bench, int points) {
    try {
      Path file =
          Files.writeString(
              bench.scratch().resolveSibling("sweep.yaml"),
              sweep("{use: rk4, step: 0.01}", points, 1, ""));
      return Launches.best(
          1,
          "-Xmx512m",
          bench.launcher(),
          "run",
          file.toString(),
          "--out",
          bench.scratch().toString());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
