package dev.lotka.api.analysis;

import dev.lotka.api.result.Result;

/** What a running analysis can reach. */
public interface Context extends Setting {
  /** The result, at this run's parameters, of a step that the options refer to. */
  Result resultOf(String step);
}
