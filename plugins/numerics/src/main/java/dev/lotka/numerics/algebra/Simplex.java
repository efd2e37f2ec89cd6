package dev.lotka.numerics.algebra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A linear program in exact arithmetic: least cost · x over x ≥ 0 with rows a · x ≥ b. No cost is
 * negative, so the dual simplex method can start at x = 0; Bland's rule makes it end.
 */
public final class Simplex {
  private final List<Rational> costs = new ArrayList<>();
  private final List<Map<Integer, Rational>> rows = new ArrayList<>();
  private final List<Rational> bounds = new ArrayList<>();

  /** Adds an unknown, and returns its index. */
  public int unknown(Rational cost) {
    if (cost.signum() < 0) {
      throw new IllegalArgumentException("a negative cost");
    }
    costs.add(cost);
    return costs.size() - 1;
  }

  /** Demands Σ coefficient · unknown ≥ bound. */
  public void atLeast(Map<Integer, Rational> coefficients, Rational bound) {
    rows.add(Map.copyOf(coefficients));
    bounds.add(bound);
  }

  /** The cheapest point; empty if the demands contradict each other. */
  public Optional<Rational[]> solve() {
    int n = costs.size();
    int m = rows.size();
    // Each row gives a basic unknown, or the cost, as an affine function of the others.
    Rational[][] table = new Rational[m + 1][n + 1];
    for (int i = 0; i <= m; i++) {
      for (int j = 0; j < n; j++) {
        table[i][j] = i == m ? costs.get(j) : rows.get(i).getOrDefault(j, Rational.ZERO);
      }
      table[i][n] = i == m ? Rational.ZERO : bounds.get(i).negated();
    }
    int[] free = IntStream.range(0, n).toArray();
    int[] basic = IntStream.range(n, n + m).toArray();
    while (true) {
      int row =
          IntStream.range(0, m)
              .filter(i -> table[i][n].signum() < 0)
              .boxed()
              .min(Comparator.comparingInt(i -> basic[i]))
              .orElse(-1);
      if (row < 0) {
        break;
      }
      int column =
          IntStream.range(0, n)
              .filter(j -> table[row][j].signum() > 0)
              .boxed()
              .min(
                  Comparator.<Integer, Rational>comparing(j -> table[m][j].over(table[row][j]))
                      .thenComparingInt(j -> free[j]))
              .orElse(-1);
      if (column < 0) {
        return Optional.empty();
      }
      pivot(table, row, column);
      int entering = free[column];
      free[column] = basic[row];
      basic[row] = entering;
    }
    Rational[] x = new Rational[n];
    Arrays.fill(x, Rational.ZERO);
    IntStream.range(0, m).filter(i -> basic[i] < n).forEach(i -> x[basic[i]] = table[i][n]);
    return Optional.of(x);
  }

  private static void pivot(Rational[][] table, int row, int column) {
    Rational[] solved = table[row];
    Rational pivot = solved[column];
    Arrays.setAll(solved, j -> (j == column ? Rational.ONE : solved[j].negated()).over(pivot));
    for (int i = 0; i < table.length; i++) {
      Rational factor = table[i][column];
      for (int j = 0; i != row && factor.signum() != 0 && j < solved.length; j++) {
        table[i][j] =
            j == column
                ? factor.times(solved[j])
                : solved[j].signum() == 0 ? table[i][j] : table[i][j].plus(factor.times(solved[j]));
      }
    }
  }
}
