package dev.lotka.api.executor;

import java.io.Serializable;
import java.util.List;

/**
 * One step at some points: plain data, complete for any process that has the same plugins.
 *
 * @param pipeline the resolved pipeline, as YAML
 * @param names the parameters and initial values that the points set
 * @param figures whether the outcomes keep their figures
 */
public record Work(
    String pipeline, String step, List<String> names, double[][] points, boolean figures)
    implements Serializable {
  public Work {
    names = List.copyOf(names);
  }
}
