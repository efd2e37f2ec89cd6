package dev.lotka.numerics.algebra;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * A matrix of fractions in reduced row echelon form, without its rows of zeros.
 *
 * @param pivots the column of each row's leading one
 */
public record Echelon(List<Rational[]> rows, List<Integer> pivots, int columns) {
  public static Echelon of(Collection<Rational[]> matrix, int columns) {
    TreeMap<Integer, Rational[]> reduced = new TreeMap<>();
    for (Rational[] given : matrix) {
      Rational[] row = given.clone();
      reduced.forEach((pivot, earlier) -> eliminate(row, earlier, pivot));
      IntStream.range(0, columns)
          .filter(j -> row[j].signum() != 0)
          .findFirst()
          .ifPresent(
              pivot -> {
                Rational lead = row[pivot];
                Arrays.setAll(row, j -> row[j].signum() == 0 ? row[j] : row[j].over(lead));
                reduced.values().forEach(earlier -> eliminate(earlier, row, pivot));
                reduced.put(pivot, row);
              });
    }
    return new Echelon(List.copyOf(reduced.values()), List.copyOf(reduced.keySet()), columns);
  }

  private static void eliminate(Rational[] row, Rational[] by, int pivot) {
    Rational factor = row[pivot];
    for (int j = 0; factor.signum() != 0 && j < row.length; j++) {
      if (by[j].signum() != 0) {
        row[j] = row[j].minus(factor.times(by[j]));
      }
    }
  }

  /**
   * A basis of the null space, by the free column in which each vector has a one and the others a
   * zero.
   */
  public Map<Integer, Rational[]> nullSpace() {
    Map<Integer, Rational[]> basis = new TreeMap<>();
    for (int free = 0; free < columns; free++) {
      if (!pivots.contains(free)) {
        Rational[] vector = new Rational[columns];
        Arrays.fill(vector, Rational.ZERO);
        vector[free] = Rational.ONE;
        for (int i = 0; i < rows.size(); i++) {
          vector[pivots.get(i)] = rows.get(i)[free].negated();
        }
        basis.put(free, vector);
      }
    }
    return basis;
  }
}
