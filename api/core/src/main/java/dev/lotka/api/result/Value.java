package dev.lotka.api.result;

import dev.lotka.api.expr.Expr;
import java.io.Serializable;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** One named result, or one cell of a table. */
public sealed interface Value extends Serializable {
  /**
   * A number.
   *
   * @param error an estimate of its absolute error; 0 where none is stated
   * @param formula the same in parameters and {@code initial.x}, where that is known
   */
  record Real(double value, double error, @Nullable Expr formula) implements Value {
    public Real(double value, double error) {
      this(value, error, null);
    }

    /**
     * An expression in some numbers, whose errors add up to first order, and in exact parameters.
     */
    public static Real of(Expr expr, Map<String, Real> parts, ToDoubleFunction<String> parameters) {
      ToDoubleFunction<String> values =
          name ->
              parts.containsKey(name) ? parts.get(name).value() : parameters.applyAsDouble(name);
      double error =
          parts.entrySet().stream()
              .filter(part -> part.getValue().error() > 0)
              .mapToDouble(
                  part ->
                      Math.abs(expr.derivative(part.getKey()).evaluate(values))
                          * part.getValue().error())
              .sum();
      Map<String, Expr> formulas = new HashMap<>();
      parts.forEach(
          (name, part) ->
              Optional.ofNullable(part.formula())
                  .ifPresent(formula -> formulas.put(name, formula)));
      return new Real(
          expr.evaluate(values),
          error,
          formulas.size() == parts.size() ? expr.substitute(formulas) : null);
    }
  }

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
