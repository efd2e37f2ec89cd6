package dev.lotka.benchmarks;

/** A diagram beside AUTO-07p, and a Lyapunov spectrum and a basin map beside SciPy. */
final class Bifurcations {
  private Bifurcations() {}

  static void run(Bench bench) {
    Bench.Timed diagram =
        bench.time(
            """
            model: {equations: {x: x*(1 - x/K) - x*y/(1 + x), y: 0.5*x*y/(1 + x) - 0.3*y}, parameters: {K: 3}, initial: {x: 1, y: 1}}
            steps: {all: {use: continuation, vary: K, between: [1, 8]}}
            """);
    bench
        .peer("auto/run")
        .ifPresent(
            auto -> {
              Bench.agree(
                  "the branch point", diagram.result().number("first.branch_point"), auto[1], 1e-5);
              Bench.agree("the Hopf point", diagram.result().number("first.hopf"), auto[2], 1e-5);
              bench.atMost(
                  "a diagram / AUTO-07p compiling and running it",
                  diagram.seconds() / auto[0],
                  0.2,
                  Bench.times(diagram.seconds(), auto[0]));
            });
    Bench.Timed lorenz =
        bench.time(
            """
            model: {equations: {x: 10*(y - x), y: x*(28 - z) - y, z: x*y - 8/3*z}, initial: {x: 1, y: 1, z: 1}, domain: real}
            steps: {all: {use: lyapunov-exponents, until: 200}}
            """);
    bench
        .peer("python3 scipy_attractors.py lorenz")
        .ifPresent(
            scipy -> {
              Bench.agree(
                  "the largest exponent", lorenz.result().number("exponent.1"), scipy[1], 0.15);
              bench.atLeast(
                  "SciPy / Lotka, the Lorenz spectrum",
                  scipy[0] / lorenz.seconds(),
                  50,
                  Bench.times(scipy[0], lorenz.seconds()));
            });
    Bench.Timed basins =
        bench.time(
            """
            model: {equations: {x: x*(3 - x - 2*y), y: y*(2 - x - y)}, initial: {x: 1, y: 2}}
            steps: {all: {use: basins, axes: {x: [0.013, 3], y: [0.021, 3]}, points: 500, until: 200}}
            """,
            Runtime.getRuntime().availableProcessors());
    bench
        .peer("python3 scipy_attractors.py basins")
        .ifPresent(
            scipy -> {
              Bench.agree(
                  "the share that x wins",
                  basins.result().table("attractors").column("fraction").numbers()[1],
                  scipy[1],
                  0.05);
              bench.atLeast(
                  "SciPy / Lotka, a start of a 500 × 500 basin map",
                  scipy[0] / 400 / (basins.seconds() / 250_000),
                  100,
                  Bench.times(scipy[0] / 400, basins.seconds() / 250_000));
            });
  }
}
