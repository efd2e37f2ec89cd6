package dev.lotka.api.result;

import dev.lotka.api.expr.Expr;
import dev.lotka.api.expr.Fold;
import dev.lotka.api.expr.Op;
import java.io.Serializable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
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
     * An expression in some numbers and in exact parameters. Its error is the sum of the changes as
     * each number moves by its own, so that a comparison or a kink within reach shows.
     */
    public static Real of(Expr expr, Map<String, Real> parts, ToDoubleFunction<String> parameters) {
      ToDoubleFunction<String> values =
          name ->
              parts.containsKey(name) ? parts.get(name).value() : parameters.applyAsDouble(name);
      double value = expr.evaluate(values);
      double error = 0;
      for (Map.Entry<String, Real> part : parts.entrySet()) {
        Real given = part.getValue();
        DoubleFunction<ToDoubleFunction<String>> at =
            moved -> name -> name.equals(part.getKey()) ? moved : values.applyAsDouble(name);
        if (given.error() == 0) {
          continue;
        }
        List<ToDoubleFunction<String>> ends =
            List.of(
                at.apply(given.value() - given.error()), at.apply(given.value() + given.error()));
        boolean pole =
            Fold.order(List.of(expr)).stream()
                .anyMatch(
                    node ->
                        node.is(Op.DIVIDE)
                            && node.operand(1).evaluate(ends.get(0))
                                    * node.operand(1).evaluate(ends.get(1))
                                <= 0);
        error +=
            pole
                ? Double.POSITIVE_INFINITY
                : ends.stream()
                    .mapToDouble(end -> Math.abs(expr.evaluate(end) - value))
                    .filter(change -> !Double.isNaN(change))
                    .max()
                    .orElse(Double.POSITIVE_INFINITY);
      }
      Map<String, Expr> formulas = new HashMap<>();
      parts.forEach(
          (name, part) ->
              Optional.ofNullable(part.formula())
                  .ifPresent(formula -> formulas.put(name, formula)));
      return new Real(
          value,
          expr instanceof Expr.Var name && parts.containsKey(name.name())
              ? parts.get(name.name()).error()
              : error,
          formulas.size() == parts.size() ? expr.substitute(formulas) : null);
    }
  }

  /** Yes or no. */
  record Flag(boolean value) implements Value {}

  /**
   * A verdict, a name or a formula.
   *
   * @param choices all the words that it could have been, where they are few; else empty
   */
  record Text(String value, List<String> choices) implements Value {}

  /** A formula as LaTeX, which the report typesets. */
  record Typeset(String latex) implements Value {}

  /** There is no such value here. */
  record Empty() implements Value {}

  static Value of(double value) {
    return new Real(value, 0);
  }

  static Value of(boolean value) {
    return new Flag(value);
  }

  static Value of(String value) {
    return new Text(value, List.of());
  }

  /** The constant's name in lower case. */
  static Value of(Enum<?> value) {
    List<String> words =
        Arrays.stream(value.getDeclaringClass().getEnumConstants())
            .map(constant -> constant.name().toLowerCase(Locale.ROOT))
            .toList();
    return new Text(value.name().toLowerCase(Locale.ROOT), words);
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
    return this instanceof Text text
        ? text.value()
        : this instanceof Typeset formula ? formula.latex() : "";
  }

  /** The value as a number, if it is one; yes is 1, and no is 0. */
  default Optional<Real> number() {
    return this instanceof Real real
        ? Optional.of(real)
        : this instanceof Flag flag
            ? Optional.of(new Real(flag.value() ? 1 : 0, 0))
            : Optional.empty();
  }
}
