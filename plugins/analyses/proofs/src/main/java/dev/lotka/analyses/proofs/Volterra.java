package dev.lotka.analyses.proofs;

import dev.lotka.api.expr.Expr;
import dev.lotka.numerics.algebra.Echelon;
import dev.lotka.numerics.algebra.Polynomial;
import dev.lotka.numerics.algebra.Rational;
import dev.lotka.numerics.linear.Spectrum;
import dev.lotka.numerics.linear.Vectors;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Volterra's function V = Σ c (x − x* − x* log(x/x*)) of a Lotka–Volterra model; an absent state
 * adds c x. Then V′ = dᵀ C A d + Σ c g(x*) x with d = x − x*, so weights are sought for which CA +
 * AᵀC has no positive direction. They are found in floating point and verified exactly.
 */
final class Volterra {
  private static final int ITERATIONS = 3000;

  private final LotkaVolterra model;
  private final Rational[] star;
  private final int n;

  Volterra(LotkaVolterra model, Rational[] star) {
    this.model = model;
    this.star = star;
    n = model.size();
  }

  /** Weights with V′ ≤ 0, the first of them 1. */
  Optional<Rational[]> weights() {
    if (IntStream.range(0, n)
        .anyMatch(i -> model.growth(i, star).signum() > 0 || model.a()[i][i].signum() > 0)) {
      return Optional.empty();
    }
    // A state without self-limitation has a zero on the diagonal, so its cross terms must cancel
    // exactly.
    List<Rational[]> cancellations = new ArrayList<>();
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n && model.a()[i][i].signum() == 0; j++) {
        Rational[] row = new Rational[n];
        Arrays.fill(row, Rational.ZERO);
        row[i] = model.a()[i][j];
        row[j] = model.a()[j][i];
        cancellations.add(row);
      }
    }
    List<Rational[]> groups = List.copyOf(Echelon.of(cancellations, n).nullSpace().values());
    if (IntStream.range(0, n)
        .anyMatch(i -> groups.stream().noneMatch(group -> group[i].signum() > 0))) {
      return Optional.empty();
    }
    double[] best = optimise(groups);
    return Stream.concat(Stream.of(0), IntStream.of(1, 2, 4, 8, 15).boxed())
        .map(
            digits -> {
              Rational[] c =
                  IntStream.range(0, n)
                      .mapToObj(
                          i ->
                              IntStream.range(0, groups.size())
                                  .mapToObj(
                                      g ->
                                          groups.get(g)[i].times(
                                              digits == 0
                                                  ? Rational.ONE
                                                  : Rational.rounded(
                                                      Math.exp(best[g] - best[0]),
                                                      digits,
                                                      RoundingMode.HALF_UP)))
                                  .reduce(Rational.ZERO, Rational::plus))
                      .toArray(Rational[]::new);
              return Arrays.stream(c).map(weight -> weight.over(c[0])).toArray(Rational[]::new);
            })
        .filter(c -> isSemidefinite(form(c)))
        .findFirst();
  }

  /**
   * Lowers the largest eigenvalue of the symmetric part of √C A/√C along its subgradient in the
   * groups' log weights.
   */
  private double[] optimise(List<Rational[]> groups) {
    int[] limited = IntStream.range(0, n).filter(i -> model.a()[i][i].signum() < 0).toArray();
    int m = limited.length;
    int[] owner =
        Arrays.stream(limited)
            .map(
                i ->
                    IntStream.range(0, groups.size())
                        .filter(g -> groups.get(g)[i].signum() > 0)
                        .findFirst()
                        .orElseThrow())
            .toArray();
    double[][] a =
        Arrays.stream(limited)
            .mapToObj(
                i ->
                    Arrays.stream(limited)
                        .mapToDouble(
                            j ->
                                model.a()[i][j].toDouble()
                                    / Math.sqrt(model.a()[i][i].times(model.a()[j][j]).toDouble())
                                    * Math.sqrt(
                                        groups
                                            .get(owner[Arrays.binarySearch(limited, i)])[i]
                                            .over(
                                                groups
                                                    .get(owner[Arrays.binarySearch(limited, j)])[j])
                                            .toDouble()))
                        .toArray())
            .toArray(double[][]::new);
    double[] logs = new double[groups.size()];
    double[] best = logs;
    double lowest = Double.POSITIVE_INFINITY;
    for (int iteration = 0; m > 0 && iteration < ITERATIONS && lowest > -0.1; iteration++) {
      double[][] b = new double[m][m];
      for (int k = 0; k < m * m; k++) {
        b[k / m][k % m] = a[k / m][k % m] * Math.exp((logs[owner[k / m]] - logs[owner[k % m]]) / 2);
      }
      if (!Vectors.isFinite(b)) {
        break;
      }
      double[] v = Spectrum.leadingDirection(b);
      double[] descent = new double[logs.length];
      double largest = 0;
      for (int k = 0; k < m * m; k++) {
        double share = v[k / m] * b[k / m][k % m] * v[k % m];
        largest += share;
        descent[owner[k / m]] -= share;
        descent[owner[k % m]] += share;
      }
      best = largest < lowest ? logs : best;
      lowest = Math.min(lowest, largest);
      if (Vectors.norm(descent) < 1e-14) {
        break;
      }
      logs = Vectors.plus(logs, Math.pow(0.996, iteration) / Vectors.norm(descent), descent);
    }
    return best;
  }

  /** −(CA + AᵀC). */
  private Rational[][] form(Rational[] c) {
    return IntStream.range(0, n)
        .mapToObj(
            i ->
                IntStream.range(0, n)
                    .mapToObj(
                        j ->
                            c[i].times(model.a()[i][j]).plus(c[j].times(model.a()[j][i])).negated())
                    .toArray(Rational[]::new))
        .toArray(Rational[][]::new);
  }

  private boolean isSemidefinite(Rational[][] q) {
    for (int k = 0; k < n; k++) {
      for (int i = k; i < n; i++) {
        if (q[k][k].signum() < 0 || (q[k][k].signum() == 0 && q[k][i].signum() != 0)) {
          return false;
        }
        for (int j = k + 1; i > k && q[k][i].signum() != 0 && j < n; j++) {
          q[i][j] = q[i][j].minus(q[k][i].times(q[k][j]).over(q[k][k]));
        }
      }
    }
    return true;
  }

  /** The linear conditions on d under which V′ = 0. */
  private List<Rational[]> stationary(Rational[] c) {
    List<Rational[]> conditions = new ArrayList<>(List.of(form(c)));
    IntStream.range(0, n)
        .filter(i -> model.growth(i, star).signum() < 0)
        .forEach(i -> conditions.add(unit(i)));
    return conditions;
  }

  private Rational[] unit(int i) {
    return IntStream.range(0, n)
        .mapToObj(j -> i == j ? Rational.ONE : Rational.ZERO)
        .toArray(Rational[]::new);
  }

  /** Whether V′ is zero only at the equilibrium. */
  boolean isStrict(Rational[] c) {
    return Echelon.of(stationary(c), n).rows().size() == n;
  }

  /**
   * LaSalle's principle: a present state that stays at x* has zero growth, which is one more
   * condition on d.
   */
  boolean onlyTheEquilibriumStays(Rational[] c) {
    List<Rational[]> conditions = stationary(c);
    for (int rank = -1; ; ) {
      Echelon reduced = Echelon.of(conditions, n);
      if (reduced.rows().size() == rank) {
        return rank == n;
      }
      rank = reduced.rows().size();
      IntStream.range(0, n)
          .filter(
              i ->
                  star[i].signum() > 0
                      && reduced.rows().stream().anyMatch(row -> Arrays.equals(row, unit(i))))
          .forEach(i -> conditions.add(model.a()[i]));
    }
  }

  /** V′ as a polynomial in the given distances. */
  Polynomial derivative(Rational[] c, IntFunction<Expr> distance) {
    return Polynomial.sum(
        IntStream.range(0, n)
            .mapToObj(
                i ->
                    Polynomial.atom(distance.apply(i))
                        .times(c[i])
                        .times(
                            Polynomial.sum(
                                    IntStream.range(0, n)
                                        .mapToObj(
                                            j ->
                                                Polynomial.atom(distance.apply(j))
                                                    .times(model.a()[i][j])))
                                .plus(Polynomial.of(model.growth(i, star))))));
  }
}
