package dev.lotka.outputs.figures;

import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;

/** Drops the points of a long series that no picture could show, and keeps its peaks. */
final class Thinning {
  /** About the pixels across a panel at 300 dpi. */
  private static final int BUCKETS = 1500;

  private Thinning() {}

  /** The indices to draw: of each run of points, the first and last, the extremes, and one gap. */
  static int[] kept(double[] x, double[] y) {
    if (x.length <= 4 * BUCKETS) {
      return IntStream.range(0, x.length).toArray();
    }
    BitSet kept = new BitSet(x.length);
    for (int bucket = 0; bucket < BUCKETS; bucket++) {
      int from = (int) ((long) bucket * x.length / BUCKETS);
      int to = (int) ((bucket + 1L) * x.length / BUCKETS);
      kept.set(from);
      kept.set(to - 1);
      keepExtremes(x, from, to, kept);
      keepExtremes(y, from, to, kept);
    }
    return kept.stream().toArray();
  }

  /** Of points that would fall on the same speck, the first. */
  static int[] distinct(double[] x, double[] y) {
    int side = 600;
    DoubleSummaryStatistics across = Arrays.stream(x).filter(Double::isFinite).summaryStatistics();
    DoubleSummaryStatistics up = Arrays.stream(y).filter(Double::isFinite).summaryStatistics();
    Set<Long> taken = new HashSet<>();
    return IntStream.range(0, x.length)
        .filter(
            i ->
                x.length <= 4 * BUCKETS
                    || taken.add(
                        (side + 1L)
                                * Math.round(
                                    side
                                        * (x[i] - across.getMin())
                                        / (across.getMax() - across.getMin()))
                            + Math.round(
                                side * (y[i] - up.getMin()) / (up.getMax() - up.getMin()))))
        .toArray();
  }

  private static void keepExtremes(double[] values, int from, int to, BitSet kept) {
    int lowest = from;
    int highest = from;
    int gap = from;
    for (int i = from; i < to; i++) {
      if (!Double.isFinite(values[i])) {
        gap = i;
      } else {
        lowest = values[i] >= values[lowest] && Double.isFinite(values[lowest]) ? lowest : i;
        highest = values[i] <= values[highest] && Double.isFinite(values[highest]) ? highest : i;
      }
    }
    kept.set(lowest);
    kept.set(highest);
    kept.set(gap);
  }
}
