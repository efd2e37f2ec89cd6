package dev.lotka.numerics.stability;

import dev.lotka.api.expr.Expr;
import dev.lotka.api.model.Equations;
import dev.lotka.api.model.Problem;
import dev.lotka.numerics.interval.Interval;
import dev.lotka.numerics.linear.Spectrum;
import dev.lotka.numerics.linear.Vectors;
import dev.lotka.numerics.roots.Root;
import dev.lotka.numerics.steady.ConservationLaws;
import dev.lotka.numerics.steady.SteadyState;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The derivatives of the right-hand sides at an equilibrium, on the level of the conservation laws.
 *
 * @param parts by the present states, and then by the states at each distinct lag
 * @param states the states that no law owns, which the matrices are in
 */
public record Linearization(List<Linearization.Part> parts, int[] states) {
  /**
   * Typed parameters are rounded, so the equilibrium that the user means lies about this far off.
   */
  private static final double ROUNDING = 4 * Math.ulp(1.0);

  /**
   * The derivatives by the states at one lag.
   *
   * @param radii how far each entry may be wrong, given where the equilibrium may lie
   */
  public record Part(double lag, double[][] matrix, double[][] radii) {}

  /**
   * Empty where the right-hand side has no derivative. A lag that is zero here still has its part.
   */
  public static Optional<Linearization> at(Root root, SteadyState steady) {
    return at(root, steady, steady.laws());
  }

  /** The same in all states, whatever laws there are. */
  public static Optional<Linearization> unrestricted(Root root, SteadyState steady) {
    return at(root, steady, new ConservationLaws(Map.of()));
  }

  private static Optional<Linearization> at(Root root, SteadyState steady, ConservationLaws laws) {
    Problem problem = steady.problem();
    int n = problem.size();
    Interval[] around =
        IntStream.range(0, n)
            .mapToObj(
                i ->
                    root.enclosure()[i].isZero()
                        ? Interval.ZERO
                        : root.enclosure()[i].widened(ROUNDING * Math.abs(root.point()[i])))
            .toArray(Interval[]::new);
    Interval[][] exact = steady.slopes(Interval.of(root.point()));
    Interval[][] spread = steady.slopes(around);
    List<Equations.Delay> delays = problem.generalEquations().delays();
    Map<Expr, int[]> columnsByLag = new LinkedHashMap<>();
    columnsByLag.put(Expr.of(0), IntStream.range(0, n).toArray());
    for (int k = 0; k < delays.size(); k++) {
      columnsByLag
              .computeIfAbsent(
                  delays.get(k).lag(), unused -> IntStream.generate(() -> -1).limit(n).toArray())[
              delays.get(k).state()] =
          n + k;
    }
    List<Part> parts = new ArrayList<>();
    columnsByLag.forEach(
        (lag, columns) ->
            parts.add(
                new Part(
                    problem.evaluate(lag),
                    entries(laws.restrict(pick(exact, columns)), Interval::middle),
                    entries(
                        laws.restrict(pick(spread, columns)),
                        entry -> entry.width() + ROUNDING * entry.magnitude()))));
    return Optional.of(new Linearization(parts, laws.free(n)))
        .filter(
            unused ->
                parts.stream()
                    .allMatch(
                        part -> Vectors.isFinite(part.matrix()) && Vectors.isFinite(part.radii())));
  }

  private static Interval[][] pick(Interval[][] slopes, int[] columns) {
    return Arrays.stream(slopes)
        .map(
            row ->
                Arrays.stream(columns)
                    .mapToObj(column -> column < 0 ? Interval.ZERO : row[column])
                    .toArray(Interval[]::new))
        .toArray(Interval[][]::new);
  }

  private static double[][] entries(Interval[][] matrix, ToDoubleFunction<Interval> entry) {
    return Arrays.stream(matrix)
        .map(row -> Arrays.stream(row).mapToDouble(entry).toArray())
        .toArray(double[][]::new);
  }

  public int size() {
    return states.length;
  }

  /** The parts with a lag above zero that act here. */
  public List<Part> delayed() {
    return parts.stream()
        .filter(
            part ->
                part.lag() > 0
                    && Arrays.stream(part.matrix()).anyMatch(row -> Vectors.norm(row) > 0))
        .toList();
  }

  /** The parts that act at once, summed. */
  public Part present() {
    return sum(parts.stream().filter(part -> part.lag() == 0).toList());
  }

  /** All parts summed: the Jacobian that the model would have without its lags. */
  public Part total() {
    return sum(parts);
  }

  private Part sum(List<Part> terms) {
    double[][] matrix = new double[size()][size()];
    double[][] radii = new double[size()][size()];
    for (Part term : terms) {
      Arrays.setAll(matrix, i -> Vectors.plus(matrix[i], 1, term.matrix()[i]));
      Arrays.setAll(radii, i -> Vectors.plus(radii[i], 1, term.radii()[i]));
    }
    return new Part(0, matrix, radii);
  }

  /** The same derivatives with every lag at the given value. */
  public Linearization withLag(double lag) {
    return new Linearization(
        Stream.concat(
                Stream.of(parts.get(0)),
                parts.stream().skip(1).map(part -> new Part(lag, part.matrix(), part.radii())))
            .toList(),
        states);
  }

  /** The derivatives among some of the states, given by their places in the matrices. */
  public Linearization among(int[] places) {
    return new Linearization(
        parts.stream()
            .map(
                part ->
                    new Part(
                        part.lag(),
                        Spectrum.part(part.matrix(), places),
                        Spectrum.part(part.radii(), places)))
            .toList(),
        Arrays.stream(places).map(k -> states[k]).toArray());
  }

  /** The eigenvalues of the {@link #total}. */
  public List<Spectrum.Eigenvalue> eigenvalues() {
    return Spectrum.of(total().matrix(), total().radii());
  }
}
