package dev.lotka.numerics.stability;

import dev.lotka.api.expr.Functions;
import dev.lotka.api.solver.Calculus;
import dev.lotka.numerics.linear.Complex;
import dev.lotka.numerics.linear.Spectrum;
import dev.lotka.numerics.roots.Bisection;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The Caputo order, the Euler step and the lag at which an equilibrium loses its stability. */
public final class CriticalValues {
  /**
   * Frequencies at which a crossing is looked for, per factor of two, and how many such factors.
   */
  private static final int PER_OCTAVE = 24;

  private static final int OCTAVES = 36;

  /** Orders that are tried under delay before the first unstable one is bisected. */
  private static final int ORDERS = 20;

  private CriticalValues() {}

  /** The order above which it is unstable under the Caputo derivative, if that lies in (0, 1]. */
  public static OptionalDouble order(Linearization linear) {
    if (!linear.delayed().isEmpty()) {
      return orderWithDelay(linear);
    }
    List<Spectrum.Eigenvalue> all = linear.eigenvalues();
    if (all.stream()
        .anyMatch(
            root ->
                root.value().re() >= -root.error()
                    && Math.abs(root.value().im()) <= root.error())) {
      return OptionalDouble.empty();
    }
    return all.stream()
        .filter(root -> root.value().re() >= -root.error())
        .mapToDouble(root -> Math.min(1, 2 / Math.PI * root.value().upper().arg()))
        .min();
  }

  private static OptionalDouble orderWithDelay(Linearization linear) {
    int states = linear.states()[linear.size() - 1] + 1;
    DoubleFunction<OptionalInt> count =
        order ->
            ArgumentPrinciple.rightOf(
                    0,
                    new Characteristic(
                        linear, new Calculus.Caputo(Collections.nCopies(states, order))))
                .count();
    double stable = Double.NaN;
    for (int k = 2; k <= ORDERS; k++) {
      double order = (double) k / ORDERS;
      int unstable = count.apply(order).orElse(-1);
      if (unstable > 0 && stable > 0) {
        return OptionalDouble.of(
            Bisection.lastTrue(
                stable, order, 1e-10, between -> count.apply(between).orElse(1) == 0));
      }
      stable = unstable == 0 ? order : stable;
    }
    return OptionalDouble.empty();
  }

  /**
   * The step above which the Euler map is unstable, if it is stable for small ones and has no
   * delay.
   */
  public static OptionalDouble step(Linearization linear) {
    List<Spectrum.Eigenvalue> all = linear.eigenvalues();
    if (!linear.delayed().isEmpty()
        || all.stream().anyMatch(root -> root.value().re() >= -root.error())) {
      return OptionalDouble.empty();
    }
    return all.stream()
        .map(Spectrum.Eigenvalue::value)
        .mapToDouble(value -> -2 * (value.re() / value.abs()) / value.abs())
        .min();
  }

  /**
   * The least lag with a characteristic root on the imaginary axis, for a model with one lag that
   * is stable without it. At such a root iω, the matrix (G(iω) − A₀)⁻¹ A₁ has the eigenvalue
   * e^(iωτ).
   */
  public static OptionalDouble delay(Linearization linear, Calculus calculus) {
    if (linear.parts().size() != 2
        || calculus.isMap()
        || linear.size() == 0
        || LocalStability.judge(linear.withLag(0), calculus).verdict()
            != Judgement.Verdict.STABLE) {
      return OptionalDouble.empty();
    }
    double radius = new Characteristic(linear.withLag(1), calculus).radius(0).orElse(Double.NaN);
    if (Double.isNaN(radius)) {
      return OptionalDouble.empty();
    }
    Characteristic undelayed =
        new Characteristic(
            new Linearization(linear.parts().subList(0, 1), linear.states()), calculus);
    double[][] delayed = linear.parts().get(1).matrix();
    DoubleFunction<List<Complex>> returns =
        omega ->
            undelayed
                .at(new Complex(0, omega))
                .map(point -> Spectrum.of(product(point.inverse(), delayed)))
                .orElse(List.of());
    DoubleFunction<Long> outside =
        omega -> returns.apply(omega).stream().filter(value -> value.abs() > 1).count();
    // A lightly damped mode has a narrow resonance, which the grid could step over.
    DoubleStream resonances =
        Stream.of(linear.parts().get(0), linear.total())
            .flatMap(part -> Spectrum.of(part.matrix()).stream())
            .mapToDouble(
                value -> Math.pow(value.abs(), 1 / undelayed.kernels.get(0).order()) * (1 + 1e-9))
            .filter(omega -> omega > 0 && omega < radius);
    double[] grid =
        DoubleStream.concat(
                IntStream.rangeClosed(0, PER_OCTAVE * OCTAVES)
                    .mapToDouble(k -> radius * Math.pow(2, -(double) k / PER_OCTAVE)),
                resonances)
            .sorted()
            .toArray();
    DoubleStream.Builder lags = DoubleStream.builder();
    for (int k = 1; k < grid.length; k++) {
      double from = grid[k - 1];
      for (int crossing = 0;
          crossing < linear.size() && !outside.apply(from).equals(outside.apply(grid[k]));
          crossing++) {
        long before = outside.apply(from);
        double omega =
            Bisection.lastTrue(from, grid[k], 1e-15, between -> outside.apply(between) == before);
        // A modulus that only tends to 1 with the frequency crosses it by rounding alone.
        boolean real =
            returns.apply(omega / 2).stream().allMatch(value -> Math.abs(value.abs() - 1) > 1e-11);
        returns.apply(omega).stream()
            .filter(
                value -> real && Math.abs(value.abs() - 1) < 1e-7 && Math.abs(value.arg()) > 1e-7)
            .forEach(value -> lags.add(Functions.mod(value.arg(), 2 * Math.PI) / omega));
        from = omega * (1 + 1e-12);
      }
    }
    return lags.build().min();
  }

  private static Complex[][] product(Complex[][] left, double[][] right) {
    int n = left.length;
    return Arrays.stream(left)
        .map(
            row ->
                IntStream.range(0, n)
                    .mapToObj(
                        j ->
                            IntStream.range(0, n)
                                .mapToObj(k -> row[k].times(right[k][j]))
                                .reduce(Complex.ZERO, Complex::plus))
                    .toArray(Complex[]::new))
        .toArray(Complex[][]::new);
  }
}
