package dev.lotka.api.figure;

import dev.lotka.api.model.Range;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * An axis of a panel.
 *
 * @param range what it shows; null to fit the lines and points
 */
public record Axis(String label, boolean logarithmic, @Nullable Range range)
    implements Serializable {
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
