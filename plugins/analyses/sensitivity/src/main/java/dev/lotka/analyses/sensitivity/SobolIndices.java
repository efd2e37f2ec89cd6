package dev.lotka.analyses.sensitivity;

import dev.lotka.numerics.linear.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.random.SobolSequenceGenerator;

/**
 * First-order indices by Saltelli's estimator and total ones by Jansen's. A row of the design is
 * two points A and B, and then A with each of its coordinates in turn taken from B.
 */
final class SobolIndices {
  private static final int RESAMPLES = 200;

  private SobolIndices() {}

  /** Points of Sobol's sequence in the unit cube, with a random digital shift. */
  static Supplier<double[]> sequence(int dimension, SplittableRandom random) {
    SobolSequenceGenerator sobol = new SobolSequenceGenerator(dimension);
    long[] shift = random.longs(dimension, 0, 1L << 52).toArray();
    return () -> {
      double[] point = sobol.nextVector();
      Arrays.setAll(point, i -> (double) ((long) (point[i] * 0x1p52) ^ shift[i]) * 0x1p-52);
      return point;
    };
  }

  static double[][] design(int inputs, int rows, SplittableRandom random) {
    return Stream.generate(sequence(2 * inputs, random))
        .limit(rows)
        .flatMap(
            both ->
                IntStream.range(-2, inputs)
                    .mapToObj(
                        swapped ->
                            IntStream.range(0, inputs)
                                .mapToDouble(
                                    i -> both[swapped == -1 || swapped == i ? inputs + i : i])
                                .toArray()))
        .toArray(double[][]::new);
  }

  /**
   * The first-order and then the total indices: their values, and the ends of 95% bootstrap
   * intervals.
   */
  static List<double[][]> estimate(List<double[]> rows, SplittableRandom random) {
    int inputs = rows.get(0).length - 2;
    double[] point = indices(rows);
    double[][] resampled =
        Stream.generate(
                () ->
                    indices(random.ints(rows.size(), 0, rows.size()).mapToObj(rows::get).toList()))
            .limit(RESAMPLES)
            .toArray(double[][]::new);
    IntToDoubleFunction margin =
        k ->
            1.96
                * Math.sqrt(
                    Arrays.stream(resampled)
                        .mapToDouble(again -> Math.pow(again[k] - point[k], 2))
                        .filter(Double::isFinite)
                        .average()
                        .orElse(Double.NaN));
    return Stream.of(0, inputs)
        .map(
            from ->
                IntStream.of(0, -1, 1)
                    .mapToObj(
                        side ->
                            IntStream.range(from, from + inputs)
                                .mapToDouble(k -> point[k] + side * margin.applyAsDouble(k))
                                .toArray())
                    .toArray(double[][]::new))
        .toList();
  }

  private static double[] indices(List<double[]> rows) {
    int inputs = rows.get(0).length - 2;
    double mean = rows.stream().mapToDouble(row -> (row[0] + row[1]) / 2).average().orElseThrow();
    double variance = 0;
    double[] sums = new double[2 * inputs];
    for (double[] row : rows) {
      variance += ((row[0] - mean) * (row[0] - mean) + (row[1] - mean) * (row[1] - mean)) / 2;
      for (int i = 0; i < inputs; i++) {
        double change = row[2 + i] - row[0];
        sums[i] += (row[1] - mean) * change;
        sums[inputs + i] += change * change / 2;
      }
    }
    return Vectors.plus(new double[sums.length], 1 / variance, sums);
  }
}
