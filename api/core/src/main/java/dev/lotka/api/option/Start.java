package dev.lotka.api.option;

import dev.lotka.api.model.Model;
import dev.lotka.api.model.Problem;
import java.util.HashMap;
import java.util.Map;

/**
 * Other initial values: {@code {x: 2}} for some states, or {@code [2, 1]} for all in their order.
 */
public record Start(Map<String, Double> values) {
  public Start {
    values = Map.copyOf(values);
  }

  /** The problem from this start. */
  public Problem of(Problem problem) {
    Map<String, Double> inputs = new HashMap<>();
    values.forEach((state, value) -> inputs.put(Model.INITIAL + state, value));
    return problem.with(inputs);
  }
}
