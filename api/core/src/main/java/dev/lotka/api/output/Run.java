package dev.lotka.api.output;

import dev.lotka.api.plugin.Refusal;
import dev.lotka.api.result.Outcome;
import dev.lotka.api.result.Result;
import dev.lotka.api.text.Spelling;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * A finished run.
 *
 * @param version that of Lotka
 * @param plugins the version of each plugin that the run used, by its id
 */
public record Run(String title, String version, Map<String, String> plugins, List<Step> steps) {
  public Run {
    plugins = Collections.unmodifiableMap(new TreeMap<>(plugins));
    steps = List.copyOf(steps);
  }

  /**
   * One step of the run.
   *
   * @param use the name of its analysis
   * @param title empty if it has none
   */
  public record Step(String id, String use, String title, Outcome outcome) {
    public Optional<Result> result() {
      return outcome instanceof Outcome.Ok ok ? Optional.of(ok.result()) : Optional.empty();
    }
  }

  public Step step(String id) {
    return steps.stream()
        .filter(step -> step.id().equals(id))
        .findFirst()
        .orElseThrow(
            () -> new Refusal(Spelling.unknown("step", id, steps.stream().map(Step::id).toList())));
  }

  public boolean failed() {
    return steps.stream().anyMatch(step -> step.outcome() instanceof Outcome.Failed);
  }
}
