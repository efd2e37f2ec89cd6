package dev.lotka.api.option;

import dev.lotka.api.model.Range;
import dev.lotka.api.plugin.Refusal;

/** A range to draw from: {@code [low, high]}, or {@code {from: low, to: high, scale: log}}. */
public record Spread(Range range, boolean logarithmic) {
  public Spread {
    range.requireWidth("range");
    if (logarithmic && range.low() <= 0) {
      throw new Refusal("on a log scale, the range " + range + " must lie above 0");
    }
  }

  /** The value at a share of the way, from 0 to 1. */
  public double at(double share) {
    double value =
        logarithmic
            ? range.low() * Math.pow(range.high() / range.low(), share)
            : range.low() + share * (range.high() - range.low());
    return share >= 1 ? range.high() : Math.min(value, range.high());
  }

  /** The inverse of {@link #at}, for the nearest value in the range. */
  public double share(double value) {
    double inside = Math.max(range.low(), Math.min(range.high(), value));
    return logarithmic
        ? Math.log(inside / range.low()) / Math.log(range.high() / range.low())
        : (inside - range.low()) / (range.high() - range.low());
  }

  /** On a log scale if the range is positive and its ends differ by more than the factor. */
  public static Spread logarithmicBeyond(double factor, Range range) {
    return new Spread(range, range.low() > 0 && range.high() > factor * range.low());
  }
}
