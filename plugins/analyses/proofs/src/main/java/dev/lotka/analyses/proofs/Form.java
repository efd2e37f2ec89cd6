package dev.lotka.analyses.proofs;

import dev.lotka.numerics.interval.Interval;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;

/** Σ l d + Σ q d d in the distance d from an equilibrium, with intervals for its coefficients. */
record Form(Interval[] linear, Interval[][] quadratic) {
  /**
   * Whether the form is never negative for these distances, by interval Cholesky elimination.
   *
   * @return the coordinates whose d must be zero where the form is; empty if it may be negative
   */
  Optional<BitSet> zeros(Interval[] distances) {
    int n = linear.length;
    Interval[][] q = Arrays.stream(quadratic).map(Interval[]::clone).toArray(Interval[][]::new);
    BitSet zero = new BitSet();
    BitSet left = new BitSet();
    left.set(0, n);
    // On the edge of the box a distance has one sign, and a linear term may carry its whole row.
    for (int i = 0; i < n; i++) {
      if (!linear[i].isZero()) {
        double sign = distances[i].low() >= 0 ? 1 : distances[i].high() <= 0 ? -1 : Double.NaN;
        Interval factor = linear[i];
        for (int j : left.stream().toArray()) {
          factor = factor.plus(q[i][j].times(distances[j]).times(i == j ? 1 : 2));
        }
        if (!(factor.times(sign).low() >= 0 || linear[i].times(sign).low() >= 0)) {
          return Optional.empty();
        }
        left.set(i, !(factor.times(sign).low() >= 0));
        zero.set(i, (left.get(i) ? linear[i] : factor).times(sign).low() > 0);
      }
    }
    int[] rest = left.stream().toArray();
    BitSet pivots = new BitSet();
    boolean entangled = false;
    for (int a = 0; a < rest.length; a++) {
      int k = rest[a];
      int[] later = Arrays.copyOfRange(rest, a + 1, rest.length);
      if (q[k][k].low() > 0) {
        pivots.set(k);
        for (int i : later) {
          for (int j : later) {
            q[i][j] =
                q[i][j].minus(
                    (i == j ? q[i][k].abs().times(q[i][k].abs()) : q[i][k].times(q[k][j]))
                        .over(q[k][k]));
          }
        }
      } else if (q[k][k].low() >= 0 && Arrays.stream(later).allMatch(j -> q[k][j].isZero())) {
        entangled |= Arrays.stream(rest).anyMatch(j -> j != k && !quadratic[k][j].isZero());
      } else {
        return Optional.empty();
      }
    }
    if (!entangled) {
      zero.or(pivots);
    }
    return Optional.of(zero);
  }
}
