package dev.lotka.analyses.bifurcation;

import dev.lotka.api.solver.Calculus;
import dev.lotka.numerics.interval.Interval;
import dev.lotka.numerics.linear.Complex;
import dev.lotka.numerics.linear.Spectrum;
import dev.lotka.numerics.linear.Vectors;
import dev.lotka.numerics.roots.Root;
import dev.lotka.numerics.stability.Linearization;
import dev.lotka.numerics.stability.LocalStability;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The equilibria of a family; u is the states and then the parameter. */
record EquilibriumCurve(Family family) implements Manifold {
  /** A root this near to the boundary, relative to the largest, is on it. */
  private static final double ROUNDING = 1e-13;

  @Override
  public boolean linearize(double[] u, double[] residual, double[][] matrix) {
    int n = family.size;
    Family.Member member = family.at(u[n]);
    System.arraycopy(member.rates(u), 0, residual, 0, n);
    double[][] slopes = member.slopes(u);
    double[] byParameter = family.byParameter(u[n]).apply(u);
    for (int i = 0; i < n; i++) {
      System.arraycopy(slopes[i], 0, matrix[i], 0, n);
      matrix[i][n] = byParameter[i];
    }
    return true;
  }

  @Override
  public double[] scales(double[] u) {
    return IntStream.range(0, u.length)
        .mapToDouble(i -> i == family.size ? family.scale(u[i]) : family.scale(i, u[i]))
        .toArray();
  }

  @Override
  public void tidy(double[] guess, double[] corrected, double[] scales) {
    for (int i = 0; i < family.size; i++) {
      corrected[i] = guess[i] == 0 && Math.abs(corrected[i]) < 1e-11 * scales[i] ? 0 : corrected[i];
    }
  }

  /** Whether the drift's Jacobian alone decides: no lag, and one order. */
  boolean isPlain(Family.Member member, Calculus calculus) {
    return member.problem.equations().delays().isEmpty()
        && !(calculus instanceof Calculus.Caputo caputo && caputo.commonOrder().isEmpty());
  }

  /** The calculus as it judges the drift: a map is the Euler map of its drift at step 1. */
  static Calculus onDrift(Calculus calculus) {
    return calculus instanceof Calculus.Discrete ? new Calculus.EulerMap(1) : calculus;
  }

  private Optional<Linearization> linearization(Family.Member member, double[] u) {
    double[] point = member.embed(u);
    return Linearization.at(new Root(point, Interval.of(point), false), member.steady());
  }

  @Override
  public Signature signature(double[] u) {
    Family.Member member = family.at(u[family.size]);
    Calculus calculus = member.calculus();
    if (!isPlain(member, calculus)) {
      return new Signature(
          linearization(member, u)
              .map(linear -> LocalStability.unstableRoots(linear, calculus).orElse(-1))
              .orElse(-1),
          new double[0]);
    }
    double[][] slopes = member.slopes(u);
    if (!Vectors.isFinite(slopes)) {
      return new Signature(-1, new double[0]);
    }
    List<Complex> roots = Spectrum.of(slopes);
    double noise = ROUNDING * roots.stream().mapToDouble(Complex::abs).max().orElse(0);
    double[] margins =
        roots.stream()
            .mapToDouble(root -> margin(root, calculus))
            .map(margin -> Math.abs(margin) <= noise ? 0 : margin)
            .sorted()
            .toArray();
    return new Signature(
        (int) Arrays.stream(margins).filter(margin -> margin > 0).count(), margins);
  }

  /**
   * A real root past the jump of a non-singular kernel counts as unstable: passing there is no
   * bifurcation.
   */
  private static double margin(Complex root, Calculus calculus) {
    boolean angular = calculus.kernel(0).filter(kernel -> !kernel.isLocal()).isPresent();
    return angular && root.im() == 0
        ? root.re()
        : onDrift(calculus).instability(0, root.re(), root.im()) * (angular ? root.abs() : 1);
  }

  /**
   * Eigenvalues, multipliers or characteristic roots, with the one nearest to the boundary first.
   */
  List<Complex> roots(double[] u) {
    Family.Member member = family.at(u[family.size]);
    Calculus calculus = member.calculus();
    if (!isPlain(member, calculus)) {
      return linearization(member, u).stream()
          .flatMap(linear -> LocalStability.judge(linear, calculus).roots().stream())
          .sorted(
              Comparator.comparingDouble(
                  root -> Math.abs(calculus.isMap() ? root.abs() - 1 : root.re())))
          .toList();
    }
    double[][] slopes = member.slopes(u);
    return !Vectors.isFinite(slopes)
        ? List.of()
        : Spectrum.of(slopes).stream()
            .sorted(Comparator.comparingDouble(root -> Math.abs(margin(root, calculus))))
            .map(
                root ->
                    onDrift(calculus) instanceof Calculus.EulerMap map
                        ? Complex.ONE.plus(root.times(map.step()))
                        : root)
            .toList();
  }
}
