package dev.lotka.api.model;

import dev.lotka.api.plugin.Refusal;
import dev.lotka.api.text.Digits;
import java.io.Serializable;
import java.util.stream.IntStream;

/** A closed interval; an end may be infinite. As an option it is written {@code [low, high]}. */
public record Range(double low, double high) implements Serializable {
  public Range {
    if (!(low <= high)) {
      throw new Refusal(
          "the range ["
              + Digits.brief(low)
              + ", "
              + Digits.brief(high)
              + "] is empty; the lower end comes first");
    }
  }

  public boolean contains(double value) {
    return low <= value && value <= high;
  }

  public boolean isBounded() {
    return Double.isFinite(low) && Double.isFinite(high);
  }

  /** So many evenly spaced values, the ends included, without rounding noise. */
  public double[] grid(int points) {
    return IntStream.range(0, points)
        .mapToDouble(
            k ->
                k == 0
                    ? low
                    : k == points - 1
                        ? high
                        : Digits.tidy(
                            (low * (points - 1 - k) + high * k) / (points - 1),
                            Math.max(-low, high)))
        .toArray();
  }

  /** Refuses an option's range that is a single point or has no end. */
  public void requireWidth(String option) {
    if (!isBounded() || low == high) {
      throw new Refusal(
          option,
          "the range "
              + this
              + " is "
              + (low == high ? "empty" : "unbounded")
              + "; it needs two different, finite ends");
    }
  }

  @Override
  public String toString() {
    return "[" + Digits.brief(low) + ", " + Digits.brief(high) + "]";
  }
}
