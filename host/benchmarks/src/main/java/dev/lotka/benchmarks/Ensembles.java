package dev.lotka.benchmarks;

import dev.lotka.api.text.Digits;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Sweeps of academic-stress: on lanes, on two threads, and of a million points. */
final class Ensembles {
  private static final int POINTS = 1024;
  private static final int STEPS = 100_000;

  private Ensembles() {}

  private static String sweep(String solver, int points, double until, String more) {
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
    bench
        .peer(FixedSteps.inC(STEPS))
        .ifPresent(
            c -> {
              Bench.agree(
                  "N1", one.result().table("sweep").column("final.N1").numbers()[0], c[1], 1e-9);
              bench.atLeast(
                  "scalar C / an RK4 ensemble, a step on one core",
                  c[0] / STEPS / step,
                  4,
                  Bench.times(c[0] / STEPS, step));
            });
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
