package dev.lotka.analyses.stability;

import dev.lotka.numerics.interval.Interval;
import dev.lotka.numerics.linear.Spectrum;
import dev.lotka.numerics.linear.Vectors;
import dev.lotka.numerics.roots.Root;
import dev.lotka.numerics.steady.SteadyState;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The Jacobian at an equilibrium, on the level of the conservation laws.
 *
 * @param radii how far each entry may be wrong, given where the equilibrium may lie
 */
record Linearization(double[][] matrix, double[][] radii) {
  /**
   * Typed parameters are rounded, so the equilibrium that the user means lies about this far off.
   */
  private static final double ROUNDING = 4 * Math.ulp(1.0);

  /** Empty where the right-hand side has no derivative. */
  static Optional<Linearization> at(Root root, SteadyState steady) {
    Interval[] around =
        IntStream.range(0, root.point().length)
            .mapToObj(
                i ->
                    root.enclosure()[i].isZero()
                        ? Interval.ZERO
                        : root.enclosure()[i].widened(ROUNDING * Math.abs(root.point()[i])))
            .toArray(Interval[]::new);
    Interval[][] exact = steady.laws().restrict(steady.slopes(Interval.of(root.point())));
    Interval[][] spread = steady.laws().restrict(steady.slopes(around));
    double[][] matrix = Arrays.stream(exact).map(Interval::middles).toArray(double[][]::new);
    double[][] radii =
        Arrays.stream(spread)
            .map(
                row ->
                    Arrays.stream(row)
                        .mapToDouble(entry -> entry.width() + ROUNDING * entry.magnitude())
                        .toArray())
            .toArray(double[][]::new);
    return Vectors.isFinite(matrix) && Vectors.isFinite(radii)
        ? Optional.of(new Linearization(matrix, radii))
        : Optional.empty();
  }

  List<Spectrum.Eigenvalue> eigenvalues() {
    return Spectrum.of(matrix, radii);
  }
}
