package dev.lotka.solvers.fractional;

import dev.lotka.api.model.Problem;
import dev.lotka.api.plugin.Breakdown;
import dev.lotka.api.solver.Calculus;
import dev.lotka.api.solver.Kernel;
import dev.lotka.api.text.Digits;
import dev.lotka.numerics.flow.ImplicitEquation;
import java.util.Arrays;
import java.util.Collections;
import java.util.Optional;

/**
 * The product trapezoidal rule for the Atangana–Baleanu derivative. The term (1 − ν)/B · f(y) does
 * not shrink with the step, so every step solves for y. The order is 2 where the solution is
 * smooth, and 1 + ν where it starts like t^ν.
 */
final class ImplicitTrapezoid extends GridRun {
  private final double memoryWeight;
  private final ImplicitEquation equation;
  private final double[] base;
  private final double[] factor;
  private final double[] start;

  ImplicitTrapezoid(
      Problem problem,
      Calculus.AtanganaBaleanu calculus,
      double step,
      double until,
      Memory.Lane lane) {
    super(
        problem,
        Collections.nCopies(problem.size(), calculus.order()),
        step,
        until,
        problem.size(),
        lane);
    Kernel kernel = calculus.kernel(0).orElseThrow();
    memoryWeight = kernel.weight();
    double instant = kernel.instant();
    equation =
        new ImplicitEquation(
            new ImplicitEquation.Field() {
              @Override
              public void rates(double[] y, double[] out) {
                ImplicitTrapezoid.this.rates(y, out);
              }

              @Override
              public double[][] slopes(double[] y) {
                return ImplicitTrapezoid.this.slopes(y);
              }
            },
            initial.length);
    base = new double[initial.length];
    factor = new double[initial.length];
    Arrays.fill(factor, instant);
    start =
        instant == 0
            ? initial
            : equation
                .follow(initial, factor)
                .orElseThrow(() -> ImplicitEquation.noJump(0, instant));
    Arrays.fill(factor, instant + memoryWeight * memory.implicit(0));
    begin(start);
  }

  @Override
  void step(double[] previous, double[] next) {
    for (int i = 0; i < base.length; i++) {
      base[i] = initial[i] + memoryWeight * memory.trapezoid(i);
      next[i] = previous[i];
    }
    if (!equation.newton(base, factor, next)) {
      double[] found =
          equation
              .follow(base, factor)
              .orElseThrow(
                  () ->
                      new Breakdown(
                          "the implicit step has no solution at t = "
                              + Digits.brief(now())
                              + ", after "
                              + Digits.point(problem.states(), previous)
                              + ": the solution ends or blows up there, or the step is too large"));
      System.arraycopy(found, 0, next, 0, found.length);
    }
  }

  @Override
  public Optional<double[]> afterJump() {
    return Optional.of(start.clone());
  }
}
