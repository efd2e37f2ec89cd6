package dev.lotka.analyses.epidemics;

import dev.lotka.api.expr.Expr;
import dev.lotka.api.expr.Op;
import dev.lotka.api.model.Model;
import dev.lotka.numerics.algebra.Fraction;
import dev.lotka.numerics.algebra.Polynomial;
import dev.lotka.numerics.linear.Spectrum;
import dev.lotka.numerics.steady.ConservationLaws;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The infection-free state and the spectral radius as formulas in the parameters, where they have
 * such.
 */
final class ClosedForm {
  /** How near a formula must come to the number that it stands for. */
  private static final double AGREEMENT = 1e-9;

  /** The next-generation matrix is inverted symbolically only up to this size. */
  private static final int SIZE_LIMIT = 12;

  private final Uninfected free;
  private final ToDoubleFunction<String> values;

  private ClosedForm(Uninfected free, double[] point) {
    this.free = free;
    values =
        name ->
            free.whole().states().contains(name)
                ? point[free.whole().states().indexOf(name)]
                : free.whole().value(name);
  }

  static Optional<Expr> of(
      NextGeneration matrices,
      Uninfected free,
      ConservationLaws laws,
      double[] point,
      double number) {
    if (matrices.infected().size() > SIZE_LIMIT) {
      return Optional.empty();
    }
    try {
      ClosedForm form = new ClosedForm(free, point);
      return form.freeState(laws)
          .flatMap(
              state -> {
                matrices.infected().forEach(name -> state.put(name, Expr.of(0)));
                return radius(
                    solve(fractions(matrices.gains(), state), fractions(matrices.losses(), state)));
              })
          .filter(
              formula -> Math.abs(free.whole().evaluate(formula) - number) <= AGREEMENT * number);
    } catch (Fraction.Unwieldy e) {
      return Optional.empty();
    }
  }

  /** Solves, one after another, equations that are linear in some state. */
  private Optional<Map<String, Expr>> freeState(ConservationLaws laws) {
    List<String> names = free.problem().states();
    boolean map = free.whole().model().kind() == Model.Kind.MAP;
    List<Expr> equations =
        new ArrayList<>(
            IntStream.range(0, names.size())
                .mapToObj(
                    i ->
                        free.problem()
                            .equations()
                            .rates()
                            .get(i)
                            .minus(map ? Expr.variable(names.get(i)) : Expr.of(0)))
                .toList());
    laws.weights()
        .forEach(
            (owned, law) ->
                equations.set(
                    owned,
                    IntStream.range(0, law.length)
                        .mapToObj(
                            i ->
                                law[i]
                                    .toExpr()
                                    .times(Expr.variable(names.get(i)).minus(free.starts().get(i))))
                        .reduce(Expr.of(0), Expr::plus)));
    Map<String, Expr> solved = new HashMap<>();
    for (int before = -1; solved.size() > before && solved.size() < names.size(); ) {
      before = solved.size();
      for (Expr equation : List.copyOf(equations)) {
        Fraction.of(equation.substitute(solved).simplified()).factors().entrySet().stream()
            .filter(factor -> factor.getValue() > 0 && vanishes(factor.getKey()))
            .flatMap(
                factor ->
                    names.stream()
                        .flatMap(
                            name ->
                                solveFor(name, factor.getKey())
                                    .map(value -> Map.of(name, value))
                                    .stream()))
            .findFirst()
            .ifPresent(
                found -> {
                  solved.replaceAll((name, value) -> value.substitute(found));
                  solved.putAll(found);
                  equations.remove(equation);
                });
      }
    }
    return solved.size() == names.size() ? Optional.of(solved) : Optional.empty();
  }

  private boolean vanishes(Polynomial factor) {
    double size =
        factor.terms().entrySet().stream()
            .mapToDouble(
                term ->
                    Math.abs(term.getValue().toDouble() * term.getKey().toExpr().evaluate(values)))
            .sum();
    return Math.abs(factor.toExpr().evaluate(values)) <= AGREEMENT * size;
  }

  private Optional<Expr> solveFor(String name, Polynomial factor) {
    Expr x = Expr.variable(name);
    Polynomial slope =
        factor.where(term -> term.power(x) == 1).times(Polynomial.Monomial.of(x, -1));
    boolean linear =
        factor.highestPower(x) == 1
            && factor.atoms().stream()
                .noneMatch(atom -> !atom.equals(x) && atom.variables().contains(name));
    return linear && !vanishes(slope)
        ? Optional.of(
            factor.where(term -> term.power(x) == 0).negated().toExpr().over(slope.toExpr()))
        : Optional.empty();
  }

  private static Fraction[][] fractions(List<List<Expr>> matrix, Map<String, Expr> state) {
    return matrix.stream()
        .map(
            row ->
                row.stream()
                    .map(entry -> Fraction.of(entry.substitute(state).simplified()))
                    .toArray(Fraction[]::new))
        .toArray(Fraction[][]::new);
  }

  /** F V⁻¹, by column operations that turn V into the identity; an M-matrix needs no pivoting. */
  private static Fraction[][] solve(Fraction[][] f, Fraction[][] v) {
    List<Fraction[]> rows = Stream.concat(Arrays.stream(v), Arrays.stream(f)).toList();
    for (int k = 0; k < v.length; k++) {
      Fraction[] pivot = v[k].clone();
      for (Fraction[] row : rows) {
        Fraction scaled = row[k].over(pivot[k]);
        for (int j = 0; j < v.length; j++) {
          row[j] = j == k ? scaled : row[j].minus(scaled.times(pivot[j]));
        }
      }
    }
    return f;
  }

  /** The largest over the groups that infect each other. */
  private static Optional<Expr> radius(Fraction[][] k) {
    double[][] pattern =
        Arrays.stream(k)
            .map(row -> Arrays.stream(row).mapToDouble(entry -> entry.isZero() ? 0 : 1).toArray())
            .toArray(double[][]::new);
    List<Optional<Expr>> radii =
        Spectrum.blocks(pattern, pattern).stream()
            .filter(block -> block.length > 1 || !k[block[0]][block[0]].isZero())
            .map(
                block ->
                    blockRadius(
                        Arrays.stream(block)
                            .mapToObj(
                                i ->
                                    Arrays.stream(block)
                                        .mapToObj(j -> k[i][j])
                                        .toArray(Fraction[]::new))
                            .toArray(Fraction[][]::new)))
            .toList();
    return radii.stream().allMatch(Optional::isPresent)
        ? Optional.of(
            radii.stream()
                .flatMap(Optional::stream)
                .reduce((a, b) -> Expr.call(Op.MAX, a, b))
                .orElse(Expr.of(0)))
        : Optional.empty();
  }

  /**
   * With rank one it is the trace; with rank two, the larger root of a quadratic; in a ring, a root
   * of the product.
   */
  private static Optional<Expr> blockRadius(Fraction[][] k) {
    int n = k.length;
    Fraction trace = Fraction.ZERO;
    Fraction minors = Fraction.ZERO;
    for (int i = 0; i < n; i++) {
      trace = trace.plus(k[i][i]);
      for (int j = 0; j < i; j++) {
        minors = minors.plus(k[i][i].times(k[j][j]).minus(k[i][j].times(k[j][i])));
      }
    }
    List<Fraction> links =
        Arrays.stream(k).flatMap(Arrays::stream).filter(entry -> !entry.isZero()).toList();
    if (n > 2 && links.size() == n) {
      return Optional.of(
          links.stream()
              .reduce(Fraction.ONE, Fraction::times)
              .toExpr()
              .power(Expr.of(1).over(Expr.of(n))));
    }
    if (rank(k) > 2) {
      return Optional.empty();
    }
    if (minors.isZero() || trace.isZero()) {
      return Optional.of(
          minors.isZero()
              ? trace.toExpr()
              : Expr.call(Op.SQRT, Fraction.ZERO.minus(minors).toExpr()));
    }
    Expr discriminant =
        n == 2
            ? k[0][0]
                .toExpr()
                .minus(k[1][1].toExpr())
                .power(Expr.of(2))
                .plus(Expr.of(4).times(k[0][1].times(k[1][0]).toExpr()))
            : trace.toExpr().power(Expr.of(2)).minus(Expr.of(4).times(minors.toExpr()));
    return Optional.of(
        (n == 2 ? k[0][0].toExpr().plus(k[1][1].toExpr()) : trace.toExpr())
            .plus(Expr.call(Op.SQRT, discriminant))
            .over(Expr.of(2)));
  }

  private static int rank(Fraction[][] matrix) {
    List<Fraction[]> rows = new ArrayList<>(Arrays.stream(matrix).map(Fraction[]::clone).toList());
    for (int k = 0; k < matrix.length; k++) {
      int column = k;
      rows.stream()
          .filter(row -> !row[column].isZero())
          .findFirst()
          .ifPresent(
              pivot -> {
                rows.remove(pivot);
                rows.replaceAll(
                    row ->
                        IntStream.range(0, row.length)
                            .mapToObj(
                                j -> row[j].minus(row[column].over(pivot[column]).times(pivot[j])))
                            .toArray(Fraction[]::new));
              });
    }
    return matrix.length - rows.size();
  }
}
