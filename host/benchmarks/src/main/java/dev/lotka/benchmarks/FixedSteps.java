package dev.lotka.benchmarks;

/** The cost of a step of rk4 and of fabm on academic-stress, beside the same RK4 loop in C. */
final class FixedSteps {
  private static final double STEPS = 1e7;

  private FixedSteps() {}

  private static String pipeline(String solver, double steps) {
    return "{model: {use: academic-stress}, solver: {"
        + solver
        + ", step: "
        + 10 / steps
        + "}, steps: {run: {use: simulate, until: 10, times: [10], error: false}}}";
  }

  static void run(Bench bench) {
    String fabm = "use: fabm, order: 0.9";
    Bench.Timed rk4 = bench.time(pipeline("use: rk4", STEPS));
    Bench.Timed few = bench.time(pipeline(fabm, STEPS / 10));
    Bench.Timed many = bench.time(pipeline(fabm, STEPS));
    bench
        .peer(inC("rk4.c", (long) STEPS))
        .ifPresent(
            c -> {
              Bench.agree("N1", rk4.result().number("final.N1"), c[1], 1e-9);
              bench.atMost(
                  "RK4 step / the same in C",
                  rk4.seconds() / c[0],
                  1.3,
                  Bench.times(rk4.seconds() / STEPS, c[0] / STEPS));
              bench.atMost(
                  "FABM step / RK4 step in C",
                  many.seconds() / c[0],
                  15,
                  Bench.times(many.seconds() / STEPS, c[0] / STEPS));
            });
    bench
        .peer("python3 xppaut_steps.py " + (long) STEPS)
        .ifPresent(
            xppaut -> {
              // XPPAUT keeps its rows in single precision.
              Bench.agree("N1", rk4.result().number("final.N1"), xppaut[1], 1e-6);
              bench.note(
                  "RK4 step in XPPAUT / in Lotka",
                  xppaut[0] / rk4.seconds(),
                  Bench.times(xppaut[0] / STEPS, rk4.seconds() / STEPS));
            });
    bench.atMost(
        "FABM time, ten times the steps",
        many.seconds() / few.seconds(),
        12,
        Bench.times(many.seconds(), few.seconds()));
    bench.atMost(
        "FABM memory, ten times the steps",
        bench.allocated(pipeline(fabm, STEPS)) / bench.allocated(pipeline(fabm, STEPS / 10)),
        1.2,
        "");
  }

  /**
   * The command that takes so many RK4 steps to t = 10 in C, and prints the time and N1.
   *
   * @param source the file, with further options of the compiler
   */
  static String inC(String source, long steps) {
    return "mkdir -p ../target && gcc -O3 "
        + source
        + " -o ../target/rk4 && ../target/rk4 "
        + steps
        + " 0.7 0.02 0.02 0.01 250 0.01 0.04 200 0.03";
  }
}
