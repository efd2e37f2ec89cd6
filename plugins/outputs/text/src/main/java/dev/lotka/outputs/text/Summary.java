package dev.lotka.outputs.text;

import dev.lotka.api.output.Destination;
import dev.lotka.api.output.Output;
import dev.lotka.api.output.Run;
import dev.lotka.api.plugin.Offer;
import dev.lotka.api.result.Column;
import dev.lotka.api.result.Outcome;
import dev.lotka.api.result.Table;
import dev.lotka.api.text.Columns;
import dev.lotka.api.text.Digits;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pf4j.Extension;

/** Prints each step's finding and warnings, and its first table if that is short. */
@Extension
@Offer(name = "summary", help = "a short account in the terminal")
public final class Summary implements Output {
  private static final int ROWS = 12;
  private static final int WIDTH = 110;

  @Override
  public Stage stage() {
    return Stage.CONSOLE;
  }

  @Override
  public void write(Run run, Destination destination) {
    List<String> lines = new ArrayList<>();
    if (!run.title().isEmpty()) {
      lines.addAll(List.of(run.title(), ""));
    }
    for (Run.Step step : run.steps()) {
      lines.add(
          step.id()
              + " ("
              + step.use()
              + ")"
              + (step.title().isEmpty() ? "" : ": " + step.title()));
      if (step.outcome() instanceof Outcome.Ok ok) {
        lines.addAll(wrapped(ok.result().finding()));
        ok.result().tables().values().stream()
            .findFirst()
            .filter(table -> table.rows() > 0 && table.rows() <= ROWS)
            .ifPresent(table -> lines.addAll(aligned(table)));
      } else if (step.outcome() instanceof Outcome.Failed failed) {
        lines.addAll(wrapped("failed: " + failed.reason()));
      } else if (step.outcome() instanceof Outcome.Skipped skipped) {
        lines.addAll(wrapped("skipped: " + skipped.reason()));
      }
      destination.warnings(step).forEach(warning -> lines.addAll(wrapped("warning: " + warning)));
      lines.add("");
    }
    lines.add("Results are in " + destination.folder());
    // A title must not be able to send commands to the terminal.
    lines.forEach(line -> destination.console().println(line.replaceAll("\\p{Cc}", " ")));
  }

  private static List<String> wrapped(String text) {
    return Pattern.compile("\\S.{0," + (WIDTH - 3) + "}(?=\\s|$)|\\S+")
        .matcher(text)
        .results()
        .map(line -> "  " + line.group())
        .toList();
  }

  /** The columns that are not empty, as many as fit. */
  private static List<String> aligned(Table table) {
    List<List<String>> columns = new ArrayList<>();
    int width = 0;
    for (Column column : table.columns()) {
      List<String> cells =
          Stream.concat(
                  Stream.of(column.name()),
                  IntStream.range(0, table.rows())
                      .mapToObj(row -> column.get(row).text(Digits::brief)))
              .toList();
      if (cells.stream().skip(1).anyMatch(cell -> !cell.isEmpty())) {
        width += 2 + cells.stream().mapToInt(String::length).max().orElse(0);
        if (width > WIDTH) {
          columns.add(Collections.nCopies(cells.size(), "…"));
          break;
        }
        columns.add(cells);
      }
    }
    return Columns.align(
            IntStream.rangeClosed(0, table.rows())
                .mapToObj(row -> columns.stream().map(cells -> cells.get(row)).toList())
                .toList())
        .stream()
        .map(line -> "    " + line)
        .toList();
  }
}
