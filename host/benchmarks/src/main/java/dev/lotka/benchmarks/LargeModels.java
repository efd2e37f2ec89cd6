package dev.lotka.benchmarks;

import dev.lotka.api.model.Equations;
import dev.lotka.api.model.Problem;
import dev.lotka.api.solver.Scheme;
import dev.lotka.host.compile.BytecodeCompiler;
import dev.lotka.host.pipeline.ForeignModel;
import dev.lotka.host.pipeline.Pipeline;
import dev.lotka.host.pipeline.Step;
import dev.lotka.host.plugin.Offered;
import dev.lotka.host.yaml.Source;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;

/** How reading, compiling and a step grow from 200 to 2,000 states of a chain of patches. */
final class LargeModels {
  private static final int STEPS = 2000;
  private static final double GROWTH = 15;

  private record Cost(double seconds, double bytes) {
    static Cost of(Runnable task) {
      return new Cost(Bench.seconds(task), Bench.allocated(task));
    }
  }

  private LargeModels() {}

  static void run(Bench bench) {
    Map<String, Cost> small = costs(bench, 200);
    Map<String, Cost> large = costs(bench, 2000);
    small.forEach(
        (what, few) -> {
          Cost many = Objects.requireNonNull(large.get(what));
          bench.atMost(
              what + ", 2,000 states / 200: time",
              many.seconds() / few.seconds(),
              GROWTH,
              Bench.times(many.seconds(), few.seconds()));
          bench.atMost(
              what + ", 2,000 states / 200: memory", many.bytes() / few.bytes(), GROWTH, "");
        });
  }

  private static Map<String, Cost> costs(Bench bench, int states) {
    String ode =
        "par d=0.1\nu0'=-u0\nu[1..%d]'=u[j]*(1-u[j])+d*(u[j-1]-2*u[j]+u[j+1])\nu%d'=-u%<d\ninit u[0..%<d]=0.5"
            .formatted(states - 2, states - 1);
    Offered format = ForeignModel.formatOf("chain.ode", bench.lotka().catalog()).orElseThrow();
    Supplier<Pipeline> reading =
        () ->
            bench
                .lotka()
                .reader()
                .read(
                    new Source(
                        "benchmark",
                        "solver: {use: rk4, step: 0.01}\n"
                            + "steps: {run: {use: simulate, until: 1}}\n"
                            + "model:\n"
                            + ForeignModel.read(new Source("chain.ode", ode), format)
                                .yaml()
                                .text()
                                .indent(2)),
                    Path.of(""),
                    List.of());
    Step step = reading.get().step("run");
    Supplier<Scheme> compiling =
        () -> {
          Scheme scheme =
              step.solver()
                  .on(new Problem(new Equations(step.equations().model(), new BytecodeCompiler())));
          scheme.start(0.01).advanceTo(0.01, new double[states]);
          return scheme;
        };
    Scheme scheme = compiling.get();
    Map<String, Cost> costs = new LinkedHashMap<>();
    costs.put("reading", Cost.of(() -> Objects.requireNonNull(reading.get())));
    costs.put("compiling", Cost.of(() -> Objects.requireNonNull(compiling.get())));
    costs.put(
        STEPS + " RK4 steps",
        Cost.of(() -> scheme.start(0.01 * STEPS).advanceTo(0.01 * STEPS, new double[states])));
    return costs;
  }
}
