package dev.lotka.numerics.flow;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;

/**
 * The times to which lags carry a kink or a jump. Each passage makes it smoother, so after some it
 * no longer disturbs a step.
 */
public final class BreakingPoints {
  /** With many lags their sums are countless; past this many, the error control takes over. */
  private static final int PENDING_LIMIT = 5000;

  /** Sums of lags in another order differ by rounding, and are the same time. */
  private static final double SAME = 1e-13;

  private final double[] lags;
  private final int passages;
  private final TreeMap<Double, Integer> pending = new TreeMap<>();

  /** Begins with the kink at t = 0. */
  public BreakingPoints(double[] lags, int passages) {
    this.lags = Arrays.stream(lags).distinct().toArray();
    this.passages = passages;
    addKink(0);
  }

  /** Notes that the solution is not smooth at this time. */
  public void addKink(double t) {
    carry(t, passages);
  }

  /** The next breaking point; infinity if there is none. */
  public double next() {
    return pending.isEmpty() ? Double.POSITIVE_INFINITY : pending.firstKey();
  }

  /** Moves past this time, and says whether it is a breaking point. */
  public boolean pass(double t) {
    boolean found = false;
    while (next() <= t * (1 + SAME)) {
      Map.Entry<Double, Integer> point = pending.pollFirstEntry();
      carry(point.getKey(), point.getValue());
      found = true;
    }
    return found;
  }

  private void carry(double t, int left) {
    for (int k = 0; left > 0 && k < lags.length && pending.size() < PENDING_LIMIT; k++) {
      pending.merge(t + lags[k], left - 1, Math::max);
    }
  }
}
