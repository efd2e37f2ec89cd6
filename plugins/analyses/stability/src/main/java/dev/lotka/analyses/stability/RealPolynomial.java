package dev.lotka.analyses.stability;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A polynomial in arithmetic so long that the cancellation in Routh's and Jury's tests loses
 * nothing.
 *
 * @param coefficients from the highest power down
 */
record RealPolynomial(List<BigDecimal> coefficients) {
  /** A double has 17 digits, and each row of a test can cancel them all. */
  static MathContext precision(int degree) {
    return new MathContext(60 + 60 * degree);
  }

  /** det(λI − factor · A), by the recurrence of Faddeev and LeVerrier. */
  static RealPolynomial characteristic(double[][] a, double factor) {
    int n = a.length;
    MathContext digits = precision(n);
    List<BigDecimal> coefficients = new ArrayList<>(List.of(BigDecimal.ONE));
    BigDecimal[][] m = new BigDecimal[n][n];
    Arrays.stream(m).forEach(row -> Arrays.fill(row, BigDecimal.ZERO));
    for (int k = 1; k <= n; k++) {
      BigDecimal[][] product = new BigDecimal[n][n];
      BigDecimal trace = BigDecimal.ZERO;
      for (int i = 0; i < n; i++) {
        m[i][i] = m[i][i].add(coefficients.get(k - 1), digits);
      }
      for (int i = 0; i < n; i++) {
        Arrays.fill(product[i], BigDecimal.ZERO);
        for (int l = 0; l < n; l++) {
          BigDecimal entry = BigDecimal.valueOf(a[i][l]).multiply(BigDecimal.valueOf(factor));
          for (int j = 0; a[i][l] != 0 && j < n; j++) {
            product[i][j] = product[i][j].add(entry.multiply(m[l][j]), digits);
          }
        }
        trace = trace.add(product[i][i], digits);
      }
      m = product;
      coefficients.add(trace.divide(BigDecimal.valueOf(-k), digits));
    }
    return new RealPolynomial(coefficients);
  }

  int degree() {
    return coefficients.size() - 1;
  }

  /** The coefficient of λ^(n − k); zero where there is no such power. */
  BigDecimal a(int k) {
    return k < 0 || k > degree() ? BigDecimal.ZERO : coefficients.get(k);
  }

  /** p(λ + shift). */
  RealPolynomial shifted(BigDecimal shift) {
    BigDecimal[] c = coefficients.toArray(BigDecimal[]::new);
    for (int done = 0; done < degree(); done++) {
      for (int k = 1; k <= degree() - done; k++) {
        c[k] = c[k].add(shift.multiply(c[k - 1]), precision(degree()));
      }
    }
    return new RealPolynomial(List.of(c));
  }

  /** p(factor · λ). */
  RealPolynomial scaled(BigDecimal factor) {
    return new RealPolynomial(
        IntStream.rangeClosed(0, degree())
            .mapToObj(k -> a(k).multiply(factor.pow(degree() - k), precision(degree())))
            .toList());
  }

  /** λⁿ p(1/λ). */
  RealPolynomial reversed() {
    return new RealPolynomial(
        IntStream.rangeClosed(0, degree()).mapToObj(k -> a(degree() - k)).toList());
  }
}
