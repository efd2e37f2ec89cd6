package dev.lotka.analyses.attractors;

import dev.lotka.numerics.linear.Vectors;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Some tangent vectors carried along an orbit, and kept orthonormal. */
interface Tangents {
  /**
   * Goes on to about the given time, adds the logarithm of each vector's growth, and returns the
   * time reached.
   */
  double advance(double to, double[] logs, Consumer<double[]> states);

  /** Seeded vectors, so that none starts in an invariant subspace. */
  static double[][] random(int count, int length) {
    SplittableRandom random = new SplittableRandom(1);
    return Stream.generate(() -> random.doubles(length, -1, 1).toArray())
        .limit(count)
        .toArray(double[][]::new);
  }

  /**
   * Gram–Schmidt, twice, which is QR. Only the first entries count in the inner product; the rest,
   * a vector's memory, are combined and scaled along with them.
   *
   * @return the logarithms of the lengths that were divided out
   */
  static double[] orthonormalize(double[][] vectors, int measured) {
    double[] logs = new double[vectors.length];
    for (int k = 0; k < vectors.length; k++) {
      double[] v = vectors[k];
      for (int j = 0; j < 2 * k; j++) {
        double[] earlier = vectors[j % k];
        double overlap = dot(v, earlier, measured);
        for (int i = 0; i < v.length; i++) {
          v[i] -= overlap * earlier[i];
        }
      }
      double length = Math.sqrt(dot(v, v, measured));
      logs[k] = Math.log(length);
      // A singular map can annihilate a vector: its exponent is then minus infinity.
      double[] unit =
          length > 0
              ? Vectors.plus(new double[v.length], 1 / length, v)
              : random(k + 1, v.length)[k];
      System.arraycopy(unit, 0, v, 0, v.length);
    }
    return logs;
  }

  private static double dot(double[] a, double[] b, int length) {
    double sum = 0;
    for (int i = 0; i < length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }
}
