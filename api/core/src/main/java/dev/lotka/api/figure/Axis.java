package dev.lotka.api.figure;

import dev.lotka.api.model.Range;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An axis of a panel.
 *
 * @param range what it shows; null to fit the lines and points
 * @param names if not empty, what stands at 0, −1, −2 and so on, in place of numbers
 */
public record Axis(String label, boolean logarithmic, @Nullable Range range, List<String> names)
    implements Serializable {
  public Axis(String label, boolean logarithmic, @Nullable Range range) {
    this(label, logarithmic, range, List.of());
  }

  /** An axis of categories, the first at the top. */
  public static Axis named(List<String> names) {
    return new Axis("", false, new Range(0.4 - Math.max(1, names.size()), 0.6), List.copyOf(names));
  }

  public static Axis linear(String label) {
    return new Axis(label, false, null);
  }

  public static Axis log(String label) {
    return new Axis(label, true, null);
  }

  public Axis showing(Range shown) {
    return new Axis(label, logarithmic, shown);
  }
}
