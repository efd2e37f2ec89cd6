package dev.lotka.numerics.linear;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Arithmetic on plain arrays. */
public final class Vectors {
  private Vectors() {}

  /** The largest absolute entry; NaN if any entry is. */
  public static double norm(double[] v) {
    double largest = 0;
    for (double entry : v) {
      largest = Math.max(largest, Math.abs(entry));
    }
    return largest;
  }

  public static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  /** A new array holding a + factor · b. */
  public static double[] plus(double[] a, double factor, double[] b) {
    double[] sum = new double[a.length];
    for (int i = 0; i < a.length; i++) {
      sum[i] = a[i] + factor * b[i];
    }
    return sum;
  }

  public static boolean isFinite(double[] v) {
    return Double.isFinite(norm(v));
  }

  public static boolean isFinite(double[][] matrix) {
    return Arrays.stream(matrix).allMatch(Vectors::isFinite);
  }

  public static double[][] product(double[][] a, double[][] b) {
    return Arrays.stream(a)
        .map(
            row ->
                IntStream.range(0, b[0].length)
                    .mapToDouble(
                        j -> IntStream.range(0, b.length).mapToDouble(k -> row[k] * b[k][j]).sum())
                    .toArray())
        .toArray(double[][]::new);
  }

  /** The Euclidean length. */
  public static double length(double[] vector) {
    return Math.sqrt(dot(vector, vector));
  }
}
