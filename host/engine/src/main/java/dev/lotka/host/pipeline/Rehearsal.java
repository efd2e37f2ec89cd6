package dev.lotka.host.pipeline;

import dev.lotka.api.model.Model;
import dev.lotka.api.plugin.Refusal;
import dev.lotka.host.option.Use;
import dev.lotka.host.yaml.Mistakes;
import dev.lotka.host.yaml.Node;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Sets a step up without computing, and turns a refusal into a mistake at the line to blame.
 *
 * @param values the mappings that give the step's parameters and initial values, the most specific
 *     first
 */
record Rehearsal(Step step, Node.Mapping node, Node solver, List<Node.Mapping> values) {
  /** Ends the rehearsal of a step that needs a value that is not yet computed. */
  private static final class NotYetKnown extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  /** A sweep is wrong only if its ends and its middle are: a single point may fail. */
  void check(Mistakes mistakes) {
    List<Map<String, Double>> points =
        step.sweep()
            .map(
                sweep ->
                    Stream.of(0, sweep.size() / 2, sweep.size() - 1)
                        .map(index -> Sweep.named(sweep.names(), sweep.point(index)))
                        .toList())
            .orElse(List.of(Map.of()));
    List<Refusal> refusals = points.stream().flatMap(point -> refusal(point).stream()).toList();
    if (refusals.size() == points.size()) {
      Refusal first = refusals.get(0);
      mistakes.add(
          first.option().flatMap(this::place).orElse(node.get(Use.KEY).orElse(node)),
          String.valueOf(first.getMessage()));
    }
  }

  private Optional<Refusal> refusal(Map<String, Double> point) {
    try {
      step.prepare(
          point,
          name -> {
            throw new NotYetKnown();
          });
      return Optional.empty();
    } catch (Refusal refusal) {
      return Optional.of(refusal);
    } catch (RuntimeException | LinkageError e) {
      return Optional
          .empty(); // Not the user's mistake; if it happens again, it fails this step alone.
    }
  }

  private Optional<Node> place(String key) {
    boolean initial = key.startsWith(Model.INITIAL);
    Optional<Node> input =
        values.stream()
            .flatMap(
                owner ->
                    owner
                        .section(initial ? "initial" : "parameters")
                        .get(initial ? key.substring(Model.INITIAL.length()) : key)
                        .stream())
            .findFirst();
    Optional<Node> rate =
        values.stream().flatMap(owner -> owner.section("equations").get(key).stream()).findFirst();
    return node.get(key)
        .or(() -> solver instanceof Node.Mapping options ? options.get(key) : Optional.empty())
        .or(() -> input)
        .or(() -> rate);
  }
}
