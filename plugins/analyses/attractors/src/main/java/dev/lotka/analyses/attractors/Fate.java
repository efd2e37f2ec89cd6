package dev.lotka.analyses.attractors;

import dev.lotka.api.analysis.Setting;
import dev.lotka.api.expr.Functions;
import dev.lotka.api.plugin.Breakdown;
import dev.lotka.api.solver.Integration;
import dev.lotka.api.solver.Scheme;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Follows one start, and tells where it ends. */
final class Fate {
  static final int UNRESOLVED = -1;
  static final int ESCAPED = -2;
  static final int SADDLE = -3;

  /**
   * It stays in a box, whose least and largest states follow this code, and then how much they
   * wobble.
   */
  static final int RECURRENT = -4;

  private static final int WINDOWS = 6;
  private static final int SAMPLES = 96;
  private static final int EARLY_LOOKS = 16;

  /**
   * In the states' scales: so near to a stable equilibrium, an orbit without memory has arrived.
   */
  private static final double ARRIVED = 1e-4;

  /**
   * So near, it has if it is still closing in; with memory the approach is algebraic, and this is
   * wider.
   */
  private static final double NEAR = 1e-2;

  private static final double NEAR_WITH_MEMORY = 0.25;

  /**
   * So near to an unstable equilibrium, an orbit that seems to move off shows only the solver's
   * error.
   */
  private static final double NOISE = 1e-6;

  private static final double FAR = 1e8;

  private final List<double[]> equilibria;
  private final int stable;
  private final double[] scales;
  private final double until;
  private final boolean fractional;
  private final boolean local;

  /** The stable equilibria come first, and a start that ends at one has its index as its code. */
  Fate(List<double[]> equilibria, int stable, double[] scales, double until, Setting setting) {
    this.equilibria = equilibria;
    this.stable = stable;
    this.scales = scales;
    this.until = until;
    fractional = setting.isFractional();
    local = !fractional && setting.problem().equations().delays().isEmpty();
  }

  double[] of(Scheme scheme) {
    int n = scales.length;
    double[] row = new double[n + scheme.extraColumns().size()];
    double[][] boxes = new double[WINDOWS][2 * n];
    try {
      Integration run = scheme.start(until);
      for (int look = 1; look <= EARLY_LOOKS; look++) {
        run.advanceTo(until / 2 * look / EARLY_LOOKS, row);
        int nearest = nearest(row);
        if (local
            && nearest >= 0
            && nearest < stable
            && distance(row, equilibria.get(nearest)) < ARRIVED) {
          return new double[] {nearest};
        }
      }
      for (int k = 0; k < WINDOWS * SAMPLES; k++) {
        // Uneven times cannot fall in step with a cycle.
        run.advanceTo(
            Math.min(
                until,
                until / 2 * (1 + (k + Functions.mod(k * k * 0.618034, 1)) / (WINDOWS * SAMPLES))),
            row);
        double[] box = boxes[k / SAMPLES];
        for (int i = 0; i < n; i++) {
          box[i] = k % SAMPLES == 0 ? row[i] : Math.min(box[i], row[i]);
          box[n + i] = k % SAMPLES == 0 ? row[i] : Math.max(box[n + i], row[i]);
        }
      }
    } catch (Breakdown e) {
      return new double[] {ESCAPED};
    }
    return distance(row, new double[n]) > FAR ? new double[] {ESCAPED} : judge(row, boxes);
  }

  private double[] judge(double[] end, double[][] boxes) {
    int n = scales.length;
    int nearest = nearest(end);
    if (nearest >= 0) {
      double[] point = equilibria.get(nearest);
      double[] away =
          Arrays.stream(boxes)
              .mapToDouble(
                  box ->
                      Math.max(
                          distance(box, point), distance(Arrays.copyOfRange(box, n, 2 * n), point)))
              .toArray();
      double room =
          equilibria.stream()
              .mapToDouble(other -> distance(other, point))
              .filter(gap -> gap > 0)
              .min()
              .orElse(1);
      boolean closing =
          falls(away)
              && away[WINDOWS - 1] < 0.98 * away[0]
              && away[WINDOWS - 1] < (fractional ? NEAR_WITH_MEMORY * Math.min(1, room) : NEAR);
      if (nearest < stable && (closing || away[WINDOWS - 1] < ARRIVED)) {
        return new double[] {nearest};
      }
      if (nearest >= stable && away[WINDOWS - 1] < (fractional ? NEAR : ARRIVED)) {
        return new double[] {away[WINDOWS - 1] <= Math.max(away[0], NOISE) ? SADDLE : UNRESOLVED};
      }
    }
    double[] whole =
        IntStream.range(0, 2 * n)
            .mapToDouble(
                at ->
                    (at < n ? -1 : 1)
                        * Arrays.stream(boxes)
                            .skip(WINDOWS / 2)
                            .mapToDouble(box -> (at < n ? -1 : 1) * box[at])
                            .max()
                            .orElseThrow())
            .toArray();
    double size = distance(whole, Arrays.copyOfRange(whole, n, 2 * n));
    double wobble = 0;
    for (int at = 0; at < 2 * n; at++) {
      int side = at;
      double[] edge =
          Arrays.stream(boxes).mapToDouble(box -> box[side] / scales[side % n]).toArray();
      double change = Math.abs(edge[WINDOWS - 1] - edge[0]);
      boolean drifts =
          (falls(edge) || falls(Arrays.stream(edge).map(value -> -value).toArray()))
              && change > 0.02 * size + 1e-9;
      if (drifts) {
        return new double[] {UNRESOLVED};
      }
      wobble =
          Math.max(
              wobble,
              Math.max(
                  Math.abs(edge[WINDOWS - 1] - edge[WINDOWS - 2]),
                  Math.abs(edge[WINDOWS - 2] - edge[WINDOWS - 3])));
    }
    return DoubleStream.concat(
            DoubleStream.of(RECURRENT),
            DoubleStream.concat(Arrays.stream(whole), DoubleStream.of(wobble + 0.02 * size + 1e-5)))
        .toArray();
  }

  private static boolean falls(double[] values) {
    return IntStream.range(1, values.length).allMatch(k -> values[k] < values[k - 1]);
  }

  private int nearest(double[] state) {
    int best = -1;
    for (int k = 0; k < equilibria.size(); k++) {
      best =
          best < 0 || distance(state, equilibria.get(k)) < distance(state, equilibria.get(best))
              ? k
              : best;
    }
    return best;
  }

  private double distance(double[] a, double[] b) {
    double largest = 0;
    for (int i = 0; i < scales.length; i++) {
      largest = Math.max(largest, Math.abs(a[i] - b[i]) / scales[i]);
    }
    return largest;
  }
}
