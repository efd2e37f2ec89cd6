package dev.lotka.api.executor;

import dev.lotka.api.expr.Expr;
import java.io.Serializable;
import java.util.List;

/**
 * One step at some points: plain data, complete for any process that has the same plugins.
 *
 * @param pipeline the resolved pipeline, as YAML
 * @param names the parameters and initial values that each point begins with
 */
public record Work(
    String pipeline, String step, List<String> names, double[][] points, Work.Task task)
    implements Serializable {
  public Work {
    names = List.copyOf(names);
  }

  /** What is computed at each point. */
  public sealed interface Task extends Serializable {}

  /** The step's result, with or without its figures. */
  public record Whole(boolean figures) implements Task {}

  /** Only the value of an expression that an option of the step holds. */
  public record Sample(Expr quantity) implements Task {}

  /** A part of the step's analysis, whose input is the rest of the point. */
  public record Part() implements Task {}
}
