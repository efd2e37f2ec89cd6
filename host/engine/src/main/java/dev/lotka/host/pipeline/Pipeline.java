package dev.lotka.host.pipeline;

import dev.lotka.api.model.Definitions;
import dev.lotka.api.output.Run;
import dev.lotka.api.plugin.Refusal;
import dev.lotka.api.text.Spelling;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * A pipeline that has been read and checked.
 *
 * @param steps in the order in which they are written
 * @param resolved its YAML with the settings applied and the model files written in
 */
public record Pipeline(
    String title,
    List<Run.Subject> models,
    List<Step> steps,
    List<Claim> claims,
    List<ForeignModel> imported,
    String resolved) {
  public Step step(String id) {
    return steps.stream()
        .filter(step -> step.id().equals(id))
        .findFirst()
        .orElseThrow(
            () -> new Refusal(Spelling.unknown("step", id, steps.stream().map(Step::id).toList())));
  }

  /** What formats have noted on the model files. */
  public List<String> warnings() {
    return imported.stream().flatMap(model -> model.notes().stream()).distinct().toList();
  }

  /** The given steps and all that they refer to, each after those that it needs. */
  public List<Step> needed(Collection<String> ids) {
    Set<String> wanted = new LinkedHashSet<>();
    Deque<String> pending = new ArrayDeque<>(ids);
    while (!pending.isEmpty()) {
      Step step = step(pending.removeFirst());
      if (wanted.add(step.id())) {
        pending.addAll(step.references());
      }
    }
    return Definitions.order(wanted, id -> step(id).references()).stream().map(this::step).toList();
  }
}
