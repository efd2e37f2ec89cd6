package dev.lotka.api.result;

import java.io.Serializable;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;

/** One named result, or one cell of a table. */
public sealed interface Value extends Serializable {
  /** A number, with an estimate of its absolute error; 0 where none is stated. */
  record Real(double value, double error) implements Value {}

  /** Yes or no. */
  record Flag(boolean value) implements Value {}

  /** A verdict, a name or a formula. */
  record Text(String value) implements Value {}

  /** There is no such value here. */
  record Empty() implements Value {}

  static Value of(double value) {
    return new Real(value, 0);
  }

  static Value of(boolean value) {
    return new Flag(value);
  }

  static Value of(String value) {
    return new Text(value);
  }

  /** The constant's name in lower case. */
  static Value of(Enum<?> value) {
    return new Text(value.name().toLowerCase(Locale.ROOT));
  }

  static Value of(OptionalDouble value) {
    return value.isPresent() ? of(value.getAsDouble()) : empty();
  }

  static Value empty() {
    return new Empty();
  }

  /** The value as text, with numbers written by the given function. */
  default String text(DoubleFunction<String> numbers) {
    if (this instanceof Real real) {
      return numbers.apply(real.value());
    }
    if (this instanceof Flag flag) {
      return Boolean.toString(flag.value());
    }
    return this instanceof Text text ? text.value() : "";
  }
}
