package dev.lotka.api.plugin;

import dev.lotka.api.model.Range;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares a component of an options record. Validation and {@code lotka describe} come from this
 * declaration. The key is the component's name in snake case. An option is required unless it has a
 * default or is {@code @Nullable}.
 *
 * <p>A component may be a {@code double} or {@code int} (which users may write as an expression in
 * parameters), a {@code boolean}, {@code String} or enum, a {@code List} or a {@code Map} from
 * names, a {@link Range}, or one of the types of the package {@code dev.lotka.api.option}. To
 * reject a value, throw a {@link Refusal} from the record's constructor.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Option {
  /** One line of help. */
  String value();

  /** The default, as a user would write it. */
  String byDefault() default "";

  /**
   * Further names that a {@code Formula} may use, which the extension gives their meaning. In one,
   * {@code {state}} stands for the name of any state.
   */
  String[] names() default {};

  /** The key, where the component cannot have its name, as for {@code new}. */
  String key() default "";
}
