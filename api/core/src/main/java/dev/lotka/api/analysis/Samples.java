package dev.lotka.api.analysis;

import java.util.Arrays;

/**
 * A quantity at some points.
 *
 * @param values NaN where a point failed
 * @param firstFailure the first such point with its reason; empty if there is none
 */
public record Samples(double[] values, String firstFailure) {
  public long failures() {
    return Arrays.stream(values).filter(Double::isNaN).count();
  }
}
