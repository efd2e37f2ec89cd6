package dev.lotka.host.run;

import dev.lotka.api.plugin.Breakdown;
import dev.lotka.api.result.Column;
import dev.lotka.api.result.Outcome;
import dev.lotka.api.result.Result;
import dev.lotka.api.result.Table;
import dev.lotka.api.result.Value;
import dev.lotka.api.text.Digits;
import dev.lotka.host.pipeline.Sweep;
import dev.lotka.host.plot.SweepFigures;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Gathers the outcomes of a sweep's points, in their order, into one result. */
final class SweepResult {
  private static final String FAILURE = "failure";

  /** Warnings of further points are counted, not listed. */
  private static final int LISTED_WARNINGS = 8;

  private final String step;
  private final Sweep sweep;
  private final List<String> names;
  private final Table.Builder values = new Table.Builder();
  private final Map<String, Table.Builder> tables = new LinkedHashMap<>();
  private final List<String> warnings = new ArrayList<>();
  private final SweepFigures figures;
  private String firstFailure = "";
  private long unlistedWarnings;
  private int failures;
  private int index;

  SweepResult(String step, Sweep sweep, Map<String, Double> thresholds) {
    this.step = step;
    this.sweep = sweep;
    names = sweep.names();
    figures = new SweepFigures(sweep, thresholds);
  }

  void add(Outcome outcome) {
    double[] point = sweep.point(index);
    values.row().set(names, point);
    if (outcome instanceof Outcome.Failed failed) {
      values.set(FAILURE, Value.of(failed.reason()));
      firstFailure = failures++ == 0 ? sweep.label(index) + ": " + failed.reason() : firstFailure;
    } else if (outcome instanceof Outcome.Ok ok) {
      Result result = ok.result();
      result.values().forEach((name, value) -> values.set(column(name), value));
      result
          .tables()
          .forEach(
              (name, table) ->
                  append(
                      tables.computeIfAbsent(name, unused -> new Table.Builder()), point, table));
      result.figures().forEach((name, figure) -> figures.add(name, index, figure));
      for (String warning : result.warnings()) {
        if (warnings.size() < LISTED_WARNINGS) {
          warnings.add("At " + sweep.label(index) + ": " + warning);
        } else {
          unlistedWarnings++;
        }
      }
    }
    index++;
  }

  private void append(Table.Builder all, double[] point, Table table) {
    List<String> columns = table.names().stream().map(this::column).toList();
    all.columns(names).columns(columns);
    for (int row = 0; row < table.rows(); row++) {
      all.row().set(names, point);
      for (int i = 0; i < columns.size(); i++) {
        all.set(columns.get(i), table.columns().get(i).get(row));
      }
    }
  }

  /** A swept name keeps its column, and a result of the same name is told apart by the step's. */
  private String column(String name) {
    return names.contains(name) || name.equals(FAILURE) ? step + "." + name : name;
  }

  Result finish(boolean drawn) {
    if (failures == index) {
      throw new Breakdown("every point of the sweep failed; the first, at " + firstFailure);
    }
    Table unordered = values.columns(FAILURE).build();
    Table table =
        new Table(
            unordered.columns().stream()
                .sorted(Comparator.comparing(column -> column.name().equals(FAILURE)))
                .toList());
    Result.Builder result = new Result.Builder().table(SweepFigures.NAME, table);
    tables.forEach((name, rows) -> result.table(name, rows.build()));
    if (drawn) {
      figures.finish(table).forEach(result::figure);
    }
    if (failures > 0) {
      result.warning(
          failures
              + " of "
              + Digits.count(index, "point")
              + " failed; the first, at "
              + firstFailure);
    }
    result.warnings(warnings);
    if (unlistedWarnings > 0) {
      result.warning("Other points gave " + Digits.count(unlistedWarnings, "more warning") + ".");
    }
    return result.finding(
        "Over "
            + Digits.count(index, "point")
            + " of "
            + String.join(" and ", names)
            + trend(table)
            + ".");
  }

  /** What the first verdict and the first number that changes do. */
  private String trend(Table table) {
    List<Column> own = table.columns().stream().skip(names.size()).toList();
    Stream<String> verdicts =
        own.stream()
            .filter(column -> column.name().equals("verdict"))
            .map(
                column ->
                    IntStream.range(0, column.size())
                        .mapToObj(row -> column.get(row).text(Digits::brief))
                        .filter(word -> !word.isEmpty())
                        .collect(
                            Collectors.groupingBy(
                                word -> word, LinkedHashMap::new, Collectors.counting()))
                        .entrySet()
                        .stream()
                        .map(count -> count.getKey().replace('_', ' ') + " at " + count.getValue())
                        .collect(Collectors.joining(" and ", ", the verdict is ", "")));
    Stream<String> ranges =
        own.stream()
            .filter(SweepFigures::varies)
            .limit(1)
            .map(
                column -> {
                  DoubleSummaryStatistics range =
                      Arrays.stream(column.numbers()).filter(Double::isFinite).summaryStatistics();
                  return ", "
                      + column.name()
                      + " ranges from "
                      + Digits.brief(range.getMin())
                      + " to "
                      + Digits.brief(range.getMax());
                });
    String trend = Stream.concat(verdicts, ranges).collect(Collectors.joining());
    return trend.isEmpty() ? ", the tables have rows for each" : trend;
  }
}
