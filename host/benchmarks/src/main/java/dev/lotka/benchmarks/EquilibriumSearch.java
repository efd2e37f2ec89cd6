package dev.lotka.benchmarks;

import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The certified search for equilibria beside SymPy, and its growth with their number. */
final class EquilibriumSearch {
  private EquilibriumSearch() {}

  /** Weak competitors, any subset of which can coexist: 2^species equilibria. */
  private static String competition(int species) {
    IntFunction<String> rate =
        i ->
            IntStream.range(0, species)
                .mapToObj(j -> (i == j ? 1 : 0.01 * (1 + (3 * i + j) % 5)) + "*x" + j)
                .collect(Collectors.joining(" - ", "x" + i + ": x" + i + "*(1 - ", ")"));
    return "{model: {equations: {"
        + IntStream.range(0, species).mapToObj(rate).collect(Collectors.joining(", "))
        + "}, initial: {"
        + IntStream.range(0, species)
            .mapToObj(i -> "x" + i + ": 1")
            .collect(Collectors.joining(", "))
        + "}}, steps: {all: {use: equilibria}}}";
  }

  static void run(Bench bench) {
    Bench.Timed academic = bench.time("{model: academic-stress, steps: {all: {use: equilibria}}}");
    bench
        .peer("python3 sympy_equilibria.py")
        .ifPresent(
            sympy -> {
              Bench.agree("the count", academic.result().number("count"), sympy[1], 0);
              bench.atMost(
                  "equilibria of academic-stress / SymPy's solve",
                  academic.seconds() / sympy[0],
                  0.1,
                  Bench.times(academic.seconds(), sympy[0]));
            });
    Bench.Timed seven = bench.time(competition(7));
    Bench.Timed ten = bench.time(competition(10));
    Bench.agree("the count", ten.result().number("count"), 1024, 0);
    // Each equilibrium also has more states, and certifying it costs at least their square.
    double allowance = 1.25 * Math.pow(10.0 / 7, 2);
    bench.atMost(
        "time per equilibrium, 1,024 of them / 128",
        ten.seconds() / seven.seconds() / 8,
        allowance,
        Bench.times(ten.seconds(), seven.seconds()));
    bench.atMost(
        "allocation per equilibrium, 1,024 of them / 128",
        bench.allocated(competition(10)) / bench.allocated(competition(7)) / 8,
        allowance,
        "");
  }
}
