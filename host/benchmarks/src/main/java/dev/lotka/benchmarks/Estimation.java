package dev.lotka.benchmarks;

/** A fit and a Sobol analysis beside the same work with SciPy. */
final class Estimation {
  private static final int SAMPLES = 256;

  private Estimation() {}

  static void run(Bench bench) {
    Bench.Timed fit =
        bench.time(
            """
            model: {equations: {H: a*H - b*H*L, L: d*H*L - c*L}, parameters: {a: 1, b: 0.05, c: 1, d: 0.05}, initial: {H: 30, L: 4}}
            steps:
              fit:
                {use: fit, data: ../../../configs/data/lynx-hare.csv, time: year, start: 1900, observe: {hare: H, lynx: L},
                 estimate: {a: [0.1, 2], b: [0.005, 0.2], c: [0.1, 2], d: [0.005, 0.2], initial.H: [10, 60], initial.L: [1, 20]}}
            """);
    bench
        .peer("python3 scipy_estimation.py fit")
        .ifPresent(
            scipy -> {
              Bench.agree("the sum of squares", fit.result().number("sse"), scipy[1], 1e-5);
              bench.atLeast(
                  "SciPy / Lotka, lynx and hare from 16 starts",
                  scipy[0] / fit.seconds(),
                  30,
                  Bench.times(scipy[0], fit.seconds()));
            });
    Bench.Timed sobol =
        bench.time(
            """
            model: academic-stress
            steps:
              run: {use: simulate, until: 20}
              all: {use: global-sensitivity, of: run.final.N1, samples: %d, ranges: {rho: [0.5, 1], alpha: [0.01, 0.03], gamma: [0.005, 0.015]}}
            """
                .formatted(SAMPLES));
    bench
        .peer("python3 scipy_estimation.py " + SAMPLES)
        .ifPresent(
            scipy -> {
              Bench.agree(
                  "the total index of gamma", sobol.result().number("total.gamma"), scipy[1], 0.2);
              bench.atLeast(
                  "SciPy / Lotka, Sobol indices of a trajectory",
                  scipy[0] / sobol.seconds(),
                  30,
                  Bench.times(scipy[0], sobol.seconds()));
            });
  }
}
