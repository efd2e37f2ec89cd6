package dev.lotka.host.option;

import dev.lotka.api.plugin.Refusal;
import java.util.function.ToDoubleFunction;

/** An option that has been read, and that takes its value once the parameters have theirs. */
@FunctionalInterface
public interface Binding<T> {
  /**
   * The value.
   *
   * @param values of the parameters, and of names such as {@code step.value}
   * @throws Refusal if the option does not allow it
   */
  T at(ToDoubleFunction<String> values);
}
