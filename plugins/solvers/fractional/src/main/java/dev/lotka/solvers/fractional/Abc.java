package dev.lotka.solvers.fractional;

import dev.lotka.api.expr.Functions;
import dev.lotka.api.model.Problem;
import dev.lotka.api.plugin.Offer;
import dev.lotka.api.plugin.Option;
import dev.lotka.api.plugin.Refusal;
import dev.lotka.api.solver.Calculus;
import dev.lotka.api.solver.Resolution;
import dev.lotka.api.solver.Scheme;
import dev.lotka.api.solver.Solver;
import dev.lotka.numerics.adaptive.AdaptiveScheme;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pf4j.Extension;

/**
 * The Atangana–Baleanu derivative in Caputo's sense: y = y₀ + (1 − ν)/B · f(y) + ν/B · I^ν f(y).
 */
@Extension
@Offer(
    name = "abc",
    help = "Atangana–Baleanu–Caputo derivative; implicit, adaptive or at a fixed step",
    method =
        "Radau IIA on the kernel as a sum of exponentials, or at a fixed step the implicit product"
            + " trapezoidal rule.")
public final class Abc implements Solver<Abc.Options> {
  /** The options of {@code abc}. */
  public record Options(
      @Option("the order ν, in (0, 1]") double order,
      @Option("the size of a step, in place of a tolerance") @Nullable Double step,
      @Option(AdaptiveScheme.TOLERANCE + "; " + Orders.TOLERANCE + " unless a step is given")
          @Nullable Double tolerance,
      @Option("the constant B; by default 1 − ν + ν/Γ(ν)") @Nullable Double normalization) {
    public Options {
      Orders.check(order);
      Refusal.unlessPositive("step", step);
      AdaptiveScheme.check(tolerance);
      if (step != null && tolerance != null) {
        throw new Refusal("tolerance", "give 'step' or 'tolerance', not both");
      }
      Refusal.unlessPositive("normalization", normalization);
    }
  }

  @Override
  public Scheme configure(Options options, Problem problem) {
    double order = options.order();
    double normalization =
        Objects.requireNonNullElse(
            options.normalization(), 1 - order + order / Functions.gamma(order));
    Calculus.AtanganaBaleanu calculus = new Calculus.AtanganaBaleanu(order, normalization);
    if (options.step() != null) {
      return new AtStep(problem, calculus, options.step());
    }
    return new AdaptiveScheme(
        problem,
        calculus,
        AdaptiveScheme.Method.IMPLICIT,
        Objects.requireNonNullElse(options.tolerance(), Double.valueOf(Orders.TOLERANCE)));
  }

  @Override
  public List<Scheme> together(List<Scheme> schemes) {
    return Lockstep.of(schemes);
  }

  private record AtStep(Problem problem, Calculus.AtanganaBaleanu calculus, double step)
      implements Lockstep.OnGrid {
    @Override
    public List<Double> orders() {
      return Collections.nCopies(problem.size(), calculus.order());
    }

    @Override
    public Resolution resolution() {
      return new Resolution.Step(step, 1 + calculus.order());
    }

    @Override
    public AtStep at(double resolution) {
      return new AtStep(problem, calculus, resolution);
    }

    @Override
    public GridRun run(double until, Memory.Lane lane) {
      return new ImplicitTrapezoid(problem, calculus, step, until, lane);
    }
  }
}
