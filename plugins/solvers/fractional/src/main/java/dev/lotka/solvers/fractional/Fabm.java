package dev.lotka.solvers.fractional;

import dev.lotka.api.model.Problem;
import dev.lotka.api.option.PerState;
import dev.lotka.api.plugin.Offer;
import dev.lotka.api.plugin.Option;
import dev.lotka.api.plugin.Refusal;
import dev.lotka.api.solver.Calculus;
import dev.lotka.api.solver.Resolution;
import dev.lotka.api.solver.Scheme;
import dev.lotka.api.solver.Solver;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import org.pf4j.Extension;

/**
 * The fractional Adams–Bashforth–Moulton method of Diethelm, Ford and Freed for the Caputo
 * derivative: predict by the product rectangle rule, and correct by the product trapezoidal rule.
 * Its order is 1 + ν. It is explicit, so a stiff problem needs a small step.
 */
@Extension
@Offer(
    name = "fabm",
    help = "Caputo derivative, by the predictor–corrector of Diethelm, Ford and Freed",
    method = "Its order of accuracy is 1 plus that of the derivative.")
public final class Fabm implements Solver<Fabm.Options> {
  /** The options of {@code fabm}. */
  public record Options(
      @Option("the order, in (0, 1]") PerState order,
      @Option("the size of a step") double step,
      @Option(value = "how often the corrector is applied", byDefault = "1") int corrections,
      @Option(
              value = "whether to add the predicted values as columns x.predictor",
              byDefault = "false")
          boolean predictor) {
    public Options {
      order.values().forEach(Orders::check);
      Refusal.unlessPositive("step", step);
      Refusal.unlessPositive("corrections", (double) corrections);
    }
  }

  @Override
  public Scheme configure(Options options, Problem problem) {
    return new Configured(problem, options);
  }

  @Override
  public List<Scheme> together(List<Scheme> schemes) {
    return Lockstep.of(schemes);
  }

  private record Configured(Problem problem, Options options) implements Lockstep.OnGrid {
    @Override
    public List<Double> orders() {
      return options.order().values();
    }

    @Override
    public double step() {
      return options.step();
    }

    @Override
    public Calculus calculus() {
      return new Calculus.Caputo(options.order().values());
    }

    @Override
    public Resolution resolution() {
      return new Resolution.Step(options.step(), 1 + Collections.min(options.order().values()));
    }

    @Override
    public Configured at(double step) {
      return new Configured(
          problem, new Options(options.order(), step, options.corrections(), options.predictor()));
    }

    @Override
    public GridRun run(double until, Memory.Lane lane) {
      return new Pece(problem, options, until, lane);
    }

    @Override
    public List<String> extraColumns() {
      return options.predictor()
          ? problem.states().stream().map(state -> state + ".predictor").toList()
          : List.of();
    }
  }

  private static final class Pece extends GridRun {
    private final int corrections;
    private final double[] slope;

    Pece(Problem problem, Options options, double until, Memory.Lane lane) {
      super(problem, options.order().values(), options.step(), until, 2 * problem.size(), lane);
      corrections = options.corrections();
      slope = new double[initial.length];
      begin(DoubleStream.concat(Arrays.stream(initial), Arrays.stream(initial)).toArray());
    }

    @Override
    void step(double[] previous, double[] next) {
      int n = initial.length;
      for (int i = 0; i < n; i++) {
        next[i] = initial[i] + memory.rectangle(i);
        next[n + i] = next[i];
      }
      for (int round = 0; round < corrections; round++) {
        rates(next, slope);
        for (int i = 0; i < n; i++) {
          next[i] = initial[i] + memory.trapezoid(i) + memory.implicit(i) * slope[i];
        }
      }
    }
  }
}
