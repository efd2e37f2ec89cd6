package dev.lotka.analyses.stability;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Routh's count of roots, and Hurwitz's minors. */
final class RouthArray {
  private RouthArray() {}

  /**
   * The number of roots whose real part exceeds the line. A zero pivot or a row of zeros happens
   * only on finitely many lines, so the count is taken just right of the given one, by far less
   * than any rounding of the input.
   */
  static int rootsRightOf(RealPolynomial polynomial, double line) {
    List<BigDecimal> sizes =
        polynomial.coefficients().stream()
            .map(BigDecimal::abs)
            .filter(size -> size.signum() > 0)
            .toList();
    BigDecimal smallestRoot =
        Collections.min(sizes).divide(Collections.max(sizes), new MathContext(1));
    for (BigDecimal nudge = smallestRoot.movePointLeft(20); ; nudge = nudge.add(nudge)) {
      OptionalInt changes = signChanges(polynomial.shifted(BigDecimal.valueOf(line).add(nudge)));
      if (changes.isPresent()) {
        return changes.getAsInt();
      }
    }
  }

  /** The changes of sign in the first column; empty if it holds a zero. */
  private static OptionalInt signChanges(RealPolynomial p) {
    MathContext digits = RealPolynomial.precision(p.degree());
    int width = p.degree() / 2 + 2;
    BigDecimal[] upper =
        IntStream.range(0, width).mapToObj(j -> p.a(2 * j)).toArray(BigDecimal[]::new);
    BigDecimal[] lower =
        IntStream.range(0, width).mapToObj(j -> p.a(2 * j + 1)).toArray(BigDecimal[]::new);
    int changes = 0;
    for (int row = 1; row <= p.degree(); row++) {
      if (lower[0].signum() == 0) {
        return OptionalInt.empty();
      }
      changes += lower[0].signum() == upper[0].signum() ? 0 : 1;
      BigDecimal[] next = new BigDecimal[width];
      Arrays.fill(next, BigDecimal.ZERO);
      for (int j = 0; j + 1 < width; j++) {
        next[j] =
            lower[0]
                .multiply(upper[j + 1])
                .subtract(upper[0].multiply(lower[j + 1]))
                .divide(lower[0], digits);
      }
      upper = lower;
      lower = next;
    }
    return OptionalInt.of(changes);
  }

  /** The leading minor of the given size of the Hurwitz matrix, by Bareiss's elimination. */
  static BigDecimal hurwitzMinor(RealPolynomial p, int size) {
    MathContext digits = RealPolynomial.precision(p.degree());
    BigDecimal[][] h = new BigDecimal[size][size];
    for (int i = 0; i < size * size; i++) {
      h[i / size][i % size] = p.a(2 * (i % size) + 1 - i / size);
    }
    BigDecimal previous = BigDecimal.ONE;
    boolean negated = false;
    for (int k = 0; k < size; k++) {
      int row = k;
      while (row < size && h[row][k].signum() == 0) {
        row++;
      }
      if (row == size) {
        return BigDecimal.ZERO;
      }
      Collections.swap(Arrays.asList(h), row, k);
      negated ^= row != k;
      for (int i = k + 1; i < size; i++) {
        for (int j = k + 1; j < size; j++) {
          h[i][j] =
              h[i][j]
                  .multiply(h[k][k])
                  .subtract(h[i][k].multiply(h[k][j]))
                  .divide(previous, digits);
        }
      }
      previous = h[k][k];
    }
    return negated ? previous.negate() : previous;
  }
}
