package dev.lotka.api.executor;

import dev.lotka.api.expr.Expr;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One step at some points: plain data, complete for any process that has the same plugins.
 *
 * @param pipeline the resolved pipeline, as YAML
 * @param names the parameters and initial values that the points set
 * @param quantity if not null, the step is not run, and each outcome has only this expression's
 *     value
 * @param figures whether the outcomes keep their figures
 */
public record Work(
    String pipeline,
    String step,
    List<String> names,
    double[][] points,
    @Nullable Expr quantity,
    boolean figures)
    implements Serializable {
  public Work {
    names = List.copyOf(names);
  }
}
