package dev.lotka.api.output;

import dev.lotka.api.model.Problem;
import dev.lotka.api.plugin.Refusal;
import dev.lotka.api.result.Outcome;
import dev.lotka.api.result.Result;
import dev.lotka.api.result.Value;
import dev.lotka.api.solver.Calculus;
import dev.lotka.api.text.Spelling;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * A finished run.
 *
 * @param version that of Lotka
 * @param plugins the version of each plugin that the run used, by its id
 * @param models each distinct model, that of the pipeline first
 * @param warnings those that belong to no step, such as a format's notes on a model file
 */
public record Run(
    String title,
    String version,
    Map<String, String> plugins,
    List<Subject> models,
    List<String> warnings,
    List<Step> steps,
    List<Claim> claims) {
  public Run {
    plugins = Collections.unmodifiableMap(new TreeMap<>(plugins));
    models = List.copyOf(models);
    warnings = List.copyOf(warnings);
    steps = List.copyOf(steps);
    claims = List.copyOf(claims);
  }

  /**
   * A model at its own values, with the meaning of its derivative where a step does not change
   * that.
   *
   * @param step the first step that brings it; empty for the pipeline's own
   */
  public record Subject(String step, Problem problem, Calculus calculus) {}

  /**
   * One step of the run.
   *
   * @param use the name of its analysis
   * @param title empty if it has none
   * @param method sentences on how its analysis and its solver work
   * @param source the step as YAML
   */
  public record Step(
      String id, String use, String title, List<String> method, String source, Outcome outcome) {
    /** Its result, unless it failed or was skipped. */
    public Optional<Result> result() {
      return outcome instanceof Outcome.Ok ok ? Optional.of(ok.result()) : Optional.empty();
    }
  }

  /**
   * A claim that has been judged.
   *
   * @param value the expression that it is about
   * @param expected what it says of that, such as {@code above 3}
   * @param reason why the verdict is what it is, as a clause
   * @param steps those whose values it uses
   */
  public record Claim(
      String id,
      String says,
      String value,
      String expected,
      Value computed,
      Verdict verdict,
      String reason,
      List<String> steps) {}

  /** What became of a claim. */
  public enum Verdict {
    HOLDS,
    REFUTED,
    UNDECIDED;

    /** The word that users see. */
    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * The step of that identifier.
   *
   * @throws Refusal if there is none
   */
  public Step step(String id) {
    return steps.stream()
        .filter(step -> step.id().equals(id))
        .findFirst()
        .orElseThrow(
            () -> new Refusal(Spelling.unknown("step", id, steps.stream().map(Step::id).toList())));
  }

  /**
   * The claim of that identifier.
   *
   * @throws Refusal if there is none
   */
  public Claim claim(String id) {
    return claims.stream()
        .filter(claim -> claim.id().equals(id))
        .findFirst()
        .orElseThrow(
            () ->
                new Refusal(
                    Spelling.unknown("claim", id, claims.stream().map(Claim::id).toList())));
  }

  /** Whether some step failed. */
  public boolean failed() {
    return steps.stream().anyMatch(step -> step.outcome() instanceof Outcome.Failed);
  }

  /** How many claims have each verdict, such as {@code 3 hold, 1 refuted}. */
  public String tally() {
    Map<Verdict, Long> counts =
        claims.stream()
            .collect(Collectors.groupingBy(Claim::verdict, TreeMap::new, Collectors.counting()));
    return counts.entrySet().stream()
        .map(
            count ->
                count.getValue()
                    + " "
                    + (count.getKey() == Verdict.HOLDS && count.getValue() > 1
                        ? "hold"
                        : count.getKey().word()))
        .collect(Collectors.joining(", "));
  }
}
