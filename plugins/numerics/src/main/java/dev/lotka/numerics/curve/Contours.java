package dev.lotka.numerics.curve;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.DoubleStream;

/** Level lines of values on a grid, by marching squares. */
public final class Contours {
  private Contours() {}

  /**
   * The lines on which z has a level, each joined from end to end so that it can be dashed.
   *
   * @param z the value at x[i] and y[j] is z[i · y.length + j]
   */
  public static Polyline of(double[] x, double[] y, double[] z, double level) {
    int rows = y.length;
    // An edge is 2k from grid point k upwards, or 2k + 1 from it to the right.
    Map<Integer, Deque<Integer>> neighbours = new TreeMap<>();
    for (int cell = 0; cell < (x.length - 1) * rows; cell++) {
      if (cell % rows == rows - 1
          || !Double.isFinite(
              z[cell] / 4 + z[cell + 1] / 4 + z[cell + rows] / 4 + z[cell + rows + 1] / 4)) {
        continue;
      }
      int open = -1;
      for (int edge : new int[] {2 * cell + 1, 2 * (cell + rows), 2 * (cell + 1) + 1, 2 * cell}) {
        if ((z[edge / 2] < level) == (z[end(edge, rows)] < level)) {
          continue;
        }
        if (open >= 0) {
          neighbours.computeIfAbsent(open, unused -> new ArrayDeque<>()).add(edge);
          neighbours.computeIfAbsent(edge, unused -> new ArrayDeque<>()).add(open);
        }
        open = open < 0 ? edge : -1;
      }
    }
    DoubleStream.Builder across = DoubleStream.builder();
    DoubleStream.Builder up = DoubleStream.builder();
    // Open lines are begun at their ends; what is left then are loops.
    for (int start :
        neighbours.entrySet().stream()
            .sorted(Comparator.comparingInt(entry -> entry.getValue().size()))
            .map(Map.Entry::getKey)
            .toList()) {
      if (Objects.requireNonNull(neighbours.get(start)).isEmpty()) {
        continue;
      }
      for (Integer edge = start; edge != null; ) {
        int a = edge / 2;
        int b = end(edge, rows);
        double share = (level - z[a]) / (z[b] - z[a]);
        across.add(x[a / rows] + share * (x[b / rows] - x[a / rows]));
        up.add(y[a % rows] + share * (y[b % rows] - y[a % rows]));
        Integer next = Objects.requireNonNull(neighbours.get(edge)).poll();
        if (next != null) {
          Objects.requireNonNull(neighbours.get(next)).remove(edge);
        }
        edge = next;
      }
      across.add(Double.NaN);
      up.add(Double.NaN);
    }
    return new Polyline(across.build().toArray(), up.build().toArray());
  }

  private static int end(int edge, int rows) {
    return edge / 2 + (edge % 2 == 0 ? 1 : rows);
  }
}
