package dev.lotka.numerics.adaptive;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The polynomial through the start and the stages of a Radau step, in Newton's form. */
final class Collocation implements Curve {
  private static final int POINTS = RadauTableau.STAGES + 1;
  private static final double[] NODES =
      DoubleStream.concat(DoubleStream.of(0), Arrays.stream(RadauTableau.C)).toArray();

  /** The largest value of the product of (x − node) on the step. */
  private static final double NODE_PRODUCT =
      IntStream.rangeClosed(0, 200).mapToDouble(i -> nodeProduct(i / 200.0)).max().orElseThrow();

  private final double start;
  private final double size;
  private final double[] coefficients;

  /** Takes the changes from the start, by stage and coordinate. */
  Collocation(double start, double size, double[] from, double[][] changes) {
    this.start = start;
    this.size = size;
    coefficients = new double[POINTS * from.length];
    for (int i = 0; i < from.length; i++) {
      int at = POINTS * i;
      for (int j = 1; j < POINTS; j++) {
        coefficients[at + j] = changes[j - 1][i];
      }
      for (int level = 1; level < POINTS; level++) {
        for (int j = POINTS - 1; j >= level; j--) {
          coefficients[at + j] =
              (coefficients[at + j] - coefficients[at + j - 1]) / (NODES[j] - NODES[j - level]);
        }
      }
      coefficients[at] = from[i];
    }
  }

  private static double nodeProduct(double x) {
    double product = 1;
    for (double node : NODES) {
      product *= x - node;
    }
    return Math.abs(product);
  }

  double size() {
    return size;
  }

  /** The value at a fraction of the step. */
  double at(int i, double x) {
    double value = 0;
    for (int j = POINTS - 1; j >= 0; j--) {
      value = value * (x - NODES[j]) + coefficients[POINTS * i + j];
    }
    return value;
  }

  @Override
  public double value(int i, double t) {
    return at(i, (t - start) / size);
  }

  /** Estimates the error inside this step from how far it misses a stage of the step before. */
  double interpolationError(int i, Collocation before) {
    double x = (NODES[2] - 1) * before.size / size;
    return Math.abs(at(i, x) - before.at(i, NODES[2])) * NODE_PRODUCT / nodeProduct(x);
  }
}
