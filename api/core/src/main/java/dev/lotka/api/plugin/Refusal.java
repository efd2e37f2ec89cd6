package dev.lotka.api.plugin;

import dev.lotka.api.text.Digits;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Says that what the user asked for cannot be done, and why. Thrown while a pipeline is checked, it
 * becomes an input error at the option's line; thrown later, it fails the step or the sweep point.
 */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;
  private final @Nullable String option;

  public Refusal(String message) {
    this(null, message);
  }

  /** A refusal that an option, a parameter or {@code initial.x} is to blame for. */
  public Refusal(@Nullable String option, String message) {
    super(message);
    this.option = option;
  }

  public Optional<String> option() {
    return Optional.ofNullable(option);
  }

  /** Refuses an option that is given but is not a finite number above zero. */
  public static void unlessPositive(String option, @Nullable Double value) {
    if (value != null && !(value > 0 && Double.isFinite(value))) {
      throw new Refusal(option, option + " must be above 0, but is " + Digits.brief(value));
    }
  }
}
