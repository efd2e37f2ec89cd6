package dev.lotka.outputs.report;

import dev.lotka.api.expr.Typesetting;
import dev.lotka.api.model.Model;
import dev.lotka.api.output.Destination;
import dev.lotka.api.output.Run;
import dev.lotka.api.result.Outcome;
import dev.lotka.api.result.Result;
import dev.lotka.api.result.Value;
import dev.lotka.api.text.Latex;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * What the report shows, in the form in which its templates take it. They escape all of it but the
 * assets.
 */
public record Page(Run run, List<Subject> models, List<Section> sections) {
  /** A model with its equations as LaTeX. */
  public record Subject(String step, Model.Identity identity, String equations, Excerpt inputs) {}

  /**
   * One step.
   *
   * @param status {@code ok}, {@code failed} or {@code skipped}
   * @param sentence its finding, or why it has none
   * @param formulas its values that are LaTeX, by name
   */
  public record Section(
      Run.Step step,
      String status,
      String sentence,
      List<String> warnings,
      Map<String, String> formulas,
      List<Picture> pictures,
      List<Excerpt> tables,
      Excerpt values) {
    /** Only a step's main table is shown unasked, and only if it is whole. */
    public boolean unfolds(Excerpt table) {
      return table.equals(tables.get(0)) && table.note().isEmpty() && table.header().size() > 1;
    }

    public String heading() {
      return step.title().isEmpty() ? step.id() : step.title();
    }
  }

  static Page of(Run run, Destination destination) throws IOException {
    Gallery gallery = new Gallery(run, destination);
    List<Section> sections = new ArrayList<>();
    for (Run.Step step : run.steps()) {
      Result result =
          step.result()
              .orElseGet(
                  () ->
                      new Result.Builder()
                          .finding(
                              step.outcome() instanceof Outcome.Failed failed
                                  ? "It failed: " + failed.reason()
                                  : "It was skipped: "
                                      + ((Outcome.Skipped) step.outcome()).reason()));
      Map<String, String> formulas = new LinkedHashMap<>();
      result
          .values()
          .forEach(
              (name, value) -> {
                if (value instanceof Value.Typeset formula) {
                  formulas.put(name, formula.latex());
                } else if (value instanceof Value.Real real
                    && real.formula() != null
                    && !real.formula().variables().isEmpty()) {
                  formulas.put(name, Latex.name(name) + " = " + Typesetting.of(real.formula()));
                }
              });
      Map<String, List<String>> files = destination.files(step, Destination.Kind.TABLE);
      sections.add(
          new Section(
              step,
              step.outcome().getClass().getSimpleName().toLowerCase(Locale.ROOT),
              result.finding(),
              destination.warnings(step),
              formulas,
              gallery.of(step),
              result.tables().entrySet().stream()
                  .map(
                      table ->
                          Excerpt.of(
                              table.getKey(),
                              table.getValue(),
                              files.getOrDefault(table.getKey(), List.of())))
                  .toList(),
              Excerpt.ofValues(result.values())));
    }
    return new Page(
        run,
        run.models().stream()
            .map(
                subject ->
                    new Subject(
                        subject.step(),
                        subject.problem().model().identity(),
                        Typesetting.equations(subject.problem().model(), subject.calculus()),
                        Excerpt.of(
                            "parameters and initial values",
                            subject.problem().inputTable(),
                            List.of())))
            .toList(),
        sections);
  }

  public String title() {
    return run.title().isEmpty() ? "Lotka report" : run.title();
  }

  /** The steps that the reader must know about before trusting the rest. */
  public List<Section> troubled() {
    return sections.stream()
        .filter(section -> section.status().equals("failed") || !section.warnings().isEmpty())
        .toList();
  }

  public String versions() {
    return run.plugins().entrySet().stream()
        .map(plugin -> plugin.getKey() + " " + plugin.getValue())
        .collect(Collectors.joining(", "));
  }

  /** A path in the results folder as a relative address. */
  public static String link(String path) {
    return java.net.URLEncoder.encode(path, StandardCharsets.UTF_8)
        .replace("%2F", "/")
        .replace("+", "%20");
  }
}
