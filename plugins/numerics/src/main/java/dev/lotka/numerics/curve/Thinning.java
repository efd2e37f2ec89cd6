package dev.lotka.numerics.curve;

import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * Chooses the points of a long series that a picture can show. Each method returns their indices.
 */
public final class Thinning {
  private Thinning() {}

  public static double[] pick(double[] values, int[] indices) {
    return Arrays.stream(indices).mapToDouble(i -> values[i]).toArray();
  }

  /**
   * Values moved into [0, 1], for {@link #along}. What varies only in its last digits stays nearly
   * constant.
   */
  public static double[] scaled(double[] values) {
    DoubleSummaryStatistics range =
        Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
    double width = Math.max(range.getMax() - range.getMin(), 1e-6 * Math.abs(range.getMax()));
    return Arrays.stream(values)
        .map(value -> (value - range.getMin()) / (width > 0 ? width : 1))
        .toArray();
  }

  public static boolean ascends(double[] x) {
    for (int i = 1; i < x.length; i++) {
      if (!(x[i] >= x[i - 1])) {
        return false;
      }
    }
    return true;
  }

  /**
   * For ascending x: in each of some columns of the picture, the first and last point, the highest
   * and lowest, and one gap.
   *
   * @param share how far across the picture an x lies, from 0 to 1
   */
  public static int[] peaks(double[] x, double[] y, DoubleUnaryOperator share, int columns) {
    if (x.length <= 2 * columns) {
      return IntStream.range(0, x.length).toArray();
    }
    BitSet kept = new BitSet(x.length);
    for (int column = 0, from = 0; from < x.length; column++) {
      int to = column > columns ? x.length : firstPast(x, from, share, (double) column / columns);
      int lowest = from;
      int highest = from;
      int gap = from;
      for (int i = from; i < to; i++) {
        if (!Double.isFinite(y[i])) {
          gap = i;
        } else {
          lowest = y[i] >= y[lowest] && Double.isFinite(y[lowest]) ? lowest : i;
          highest = y[i] <= y[highest] && Double.isFinite(y[highest]) ? highest : i;
        }
      }
      if (to > from) {
        IntStream.of(from, to - 1, lowest, highest, gap).forEach(kept::set);
      }
      from = to;
    }
    return kept.stream().toArray();
  }

  private static int firstPast(double[] x, int from, DoubleUnaryOperator share, double edge) {
    int low = from;
    for (int high = x.length; low < high; ) {
      int middle = (low + high) >>> 1;
      if (share.applyAsDouble(x[middle]) > edge) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  /**
   * For any curve, given by its coordinates in a unit box: points so that the chords stay within a
   * tolerance of it, by Ramer, Douglas and Peucker. The tolerance is doubled until at most so many
   * are left, not counting gaps.
   */
  public static int[] along(List<double[]> coordinates, double tolerance, int most) {
    int size = coordinates.get(0).length;
    BitSet gaps = new BitSet(size);
    coordinates.forEach(
        values ->
            IntStream.range(0, size).filter(i -> !Double.isFinite(values[i])).forEach(gaps::set));
    for (double allowed = tolerance; ; allowed *= 2) {
      BitSet kept = new BitSet(size);
      int inner = 0;
      for (int from = gaps.nextClearBit(0); from < size; ) {
        int gap = gaps.nextSetBit(from) < 0 ? size : gaps.nextSetBit(from);
        // Short stretches keep the method's worst case, which is quadratic, in bounds.
        int to = Math.min(gap - 1, from + 512);
        kept.set(from);
        kept.set(to, Math.min(size, to == gap - 1 ? gap + 1 : to + 1));
        inner += split(coordinates, from, to, allowed, kept);
        from = to == gap - 1 ? gaps.nextClearBit(gap) : to;
      }
      if (inner <= most) {
        return kept.stream().toArray();
      }
    }
  }

  private static int split(
      List<double[]> coordinates, int from, int to, double tolerance, BitSet kept) {
    double length = 0;
    for (double[] c : coordinates) {
      length += (c[to] - c[from]) * (c[to] - c[from]);
    }
    int furthest = -1;
    double largest = tolerance * tolerance;
    for (int i = from + 1; i < to; i++) {
      double along = 0;
      double squared = 0;
      for (double[] c : coordinates) {
        along += (c[i] - c[from]) * (c[to] - c[from]);
        squared += (c[i] - c[from]) * (c[i] - c[from]);
      }
      double share = length > 0 ? Math.max(0, Math.min(1, along / length)) : 0;
      double distance = squared - share * (2 * along - share * length);
      if (distance > largest) {
        largest = distance;
        furthest = i;
      }
    }
    if (furthest < 0) {
      return 0;
    }
    kept.set(furthest);
    return 1
        + split(coordinates, from, furthest, tolerance, kept)
        + split(coordinates, furthest, to, tolerance, kept);
  }
}
