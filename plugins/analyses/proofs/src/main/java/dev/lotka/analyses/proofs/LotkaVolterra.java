package dev.lotka.analyses.proofs;

import dev.lotka.numerics.algebra.Echelon;
import dev.lotka.numerics.algebra.Polynomial;
import dev.lotka.numerics.algebra.Polynomial.Monomial;
import dev.lotka.numerics.algebra.Rational;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A model of the form x′ = x · (r + A x), with exact coefficients. */
record LotkaVolterra(Rational[] r, Rational[][] a) {
  static Optional<LotkaVolterra> of(Dynamics dynamics) {
    int n = dynamics.size();
    List<Polynomial> rates = dynamics.expanded();
    List<Monomial> states =
        IntStream.range(0, n).mapToObj(i -> Monomial.of(dynamics.state(i), 1)).toList();
    Rational[] r = new Rational[n];
    Rational[][] a = new Rational[n][];
    for (int i = 0; i < n; i++) {
      Polynomial perCapita = rates.get(i).times(Monomial.of(dynamics.state(i), -1));
      if (!perCapita.where(term -> !term.equals(Monomial.ONE) && !states.contains(term)).isZero()) {
        return Optional.empty();
      }
      r[i] = perCapita.coefficient(Monomial.ONE);
      a[i] = states.stream().map(perCapita::coefficient).toArray(Rational[]::new);
    }
    return Optional.of(new LotkaVolterra(r, a));
  }

  int size() {
    return r.length;
  }

  Rational growth(int i, Rational[] x) {
    return IntStream.range(0, size())
        .mapToObj(j -> a[i][j].times(x[j]))
        .reduce(r[i], Rational::plus);
  }

  /** The exact equilibrium with the same states present as at the point, if it is the only one. */
  Optional<Rational[]> equilibrium(double[] point) {
    int n = size();
    Echelon solved =
        Echelon.of(
            IntStream.range(0, n)
                .mapToObj(
                    i ->
                        IntStream.rangeClosed(0, n)
                            .mapToObj(
                                j ->
                                    point[i] == 0
                                        ? (j == i ? Rational.ONE : Rational.ZERO)
                                        : j < n ? a[i][j] : r[i].negated())
                            .toArray(Rational[]::new))
                .toList(),
            n + 1);
    return solved.pivots().equals(IntStream.range(0, n).boxed().toList())
        ? Optional.of(solved.rows().stream().map(row -> row[n]).toArray(Rational[]::new))
        : Optional.empty();
  }
}
