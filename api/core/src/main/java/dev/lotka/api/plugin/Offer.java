package dev.lotka.api.plugin;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Gives an extension the name by which pipelines use it. Put it beside pf4j's {@code @Extension}.
 * The host creates the class when it is first needed, once (through Guice if it has an
 * {@code @Inject}), and calls it from many threads.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Offer {
  /** The name, in lower case with hyphens. */
  String name();

  /** One line on what it is. */
  String help();

  /**
   * For a solver or an analysis: how it computes and where its errors come from, in a sentence or
   * two for the report.
   */
  String method() default "";

  /** For a solver or an executor: whether it serves where the user names none. */
  boolean byDefault() default false;
}
