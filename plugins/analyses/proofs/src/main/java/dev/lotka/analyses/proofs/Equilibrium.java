package dev.lotka.analyses.proofs;

import dev.lotka.api.expr.Expr;
import dev.lotka.api.expr.Op;
import dev.lotka.numerics.algebra.Polynomial;
import dev.lotka.numerics.algebra.Rational;
import dev.lotka.numerics.interval.Interval;
import dev.lotka.numerics.proof.Inequality;
import dev.lotka.numerics.proof.Region;
import dev.lotka.numerics.roots.Root;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * An equilibrium inside a region. Expressions may name its coordinates as {@code x_star}.
 *
 * @param enclosure a tight box around it
 * @param exact its coordinates, where they are fractions that could be found and verified
 */
record Equilibrium(
    Region region, double[] point, Interval[] enclosure, Optional<Rational[]> exact) {
  static final String STAR = "_star";

  static Equilibrium of(Root root, Dynamics dynamics, Region region) {
    double[] point = root.point();
    Rational[] guess =
        LotkaVolterra.of(dynamics)
            .flatMap(model -> model.equilibrium(point))
            .orElseGet(
                () ->
                    Arrays.stream(point)
                        .mapToObj(value -> Rational.near(value, 1e-13))
                        .toArray(Rational[]::new));
    Map<String, Rational> values = new LinkedHashMap<>(region.constants());
    for (int i = 0; i < point.length; i++) {
      values.put(region.variables().get(i), guess[i]);
    }
    Region there = new Region(List.of(), new Interval[0], new double[0], values);
    boolean verified =
        dynamics.changes().stream()
            .allMatch(
                change ->
                    Polynomial.expand(change, values).isZero() || there.enclose(change).isZero());
    // The typed parameters are rounded, which moves the true point a little.
    Interval[] enclosure =
        IntStream.range(0, point.length)
            .mapToObj(
                i ->
                    verified
                        ? guess[i].enclosure()
                        : root.enclosure()[i].isZero()
                            ? Interval.ZERO
                            : root.enclosure()[i].widened(1e-14 * Math.abs(point[i])))
            .toArray(Interval[]::new);
    return new Equilibrium(
        region, point, enclosure, verified ? Optional.of(guess) : Optional.empty());
  }

  int size() {
    return point.length;
  }

  Expr star(int i) {
    return Expr.variable(region.variables().get(i) + STAR);
  }

  /** The atom x − x_star. */
  Expr distance(int i) {
    return Expr.call(Op.SUBTRACT, Expr.variable(region.variables().get(i)), star(i));
  }

  /** The region with the starred names as further variables, pinned to the enclosure. */
  private Region starred() {
    return new Region(
        Stream.concat(
                region.variables().stream(),
                IntStream.range(0, size()).mapToObj(i -> star(i).toString()))
            .toList(),
        Stream.concat(Arrays.stream(region.box()), Arrays.stream(enclosure))
            .toArray(Interval[]::new),
        Arrays.copyOf(region.scales(), region.box().length + size()),
        region.constants());
  }

  UnaryOperator<Interval[]> encloser(List<Expr> expressions) {
    return starred().encloser(expressions);
  }

  Function<Interval[], Function<Expr, Interval>> atoms(List<Expr> atoms) {
    return starred().atoms(atoms);
  }

  /**
   * A polynomial in the {@link #distance}s with the sign of the expression, if the equilibrium is
   * exact.
   */
  Optional<Polynomial> shifted(Expr expr) {
    return exact.map(
        values -> {
          Map<String, Rational> constants = new LinkedHashMap<>(region.constants());
          for (int i = 0; i < size(); i++) {
            constants.put(star(i).toString(), values[i]);
          }
          Polynomial polynomial =
              Inequality.withoutDivisors(
                  Polynomial.expand(expr, constants),
                  new Region(region.variables(), region.box(), region.scales(), constants));
          for (int i = 0; i < size(); i++) {
            Expr x = Expr.variable(region.variables().get(i));
            Polynomial moved = Polynomial.atom(distance(i)).plus(Polynomial.of(values[i]));
            int divisor = Math.min(0, polynomial.lowestPower(x));
            polynomial =
                polynomial.replace(
                    x,
                    power ->
                        moved.power(power - divisor).times(Polynomial.Monomial.of(x, divisor)));
          }
          return polynomial;
        });
  }
}
