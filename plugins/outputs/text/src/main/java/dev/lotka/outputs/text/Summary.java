package dev.lotka.outputs.text;

import dev.lotka.api.output.Destination;
import dev.lotka.api.output.Output;
import dev.lotka.api.output.Run;
import dev.lotka.api.plugin.Offer;
import dev.lotka.api.result.Column;
import dev.lotka.api.result.Outcome;
import dev.lotka.api.result.Table;
import dev.lotka.api.text.Digits;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pf4j.Extension;

/**
 * Prints each step's finding and warnings, and its first table if that is short; then the claims,
 * and where the report is.
 */
@Extension
@Offer(name = "summary", help = "a short account in the terminal")
public final class Summary implements Output {
  private static final int ROWS = 12;
  private static final int WIDTH = 100;

  /** ANSI's codes for a kind of text. */
  private enum Ink {
    PLAIN(0),
    BOLD(1),
    FAINT(2),
    RED(31),
    GREEN(32),
    YELLOW(33);

    private final int code;

    Ink(int code) {
      this.code = code;
    }
  }

  private record Console(PrintWriter out, boolean colours) {
    /** A title must not be able to send commands to the terminal. */
    String inked(Ink ink, String text) {
      String inert = text.replaceAll("\\p{Cc}", " ");
      return colours && ink != Ink.PLAIN ? "\033[" + ink.code + "m" + inert + "\033[0m" : inert;
    }

    void line(Ink ink, String text) {
      out.println(inked(ink, text));
    }

    void wrapped(Ink ink, int indent, String text) {
      Pattern.compile("\\S.{0," + (WIDTH - indent - 1) + "}(?=\\s|$)|\\S+")
          .matcher(text)
          .results()
          .forEach(line -> line(ink, " ".repeat(indent) + line.group()));
    }
  }

  @Override
  public Stage stage() {
    return Stage.CONSOLE;
  }

  @Override
  public void write(Run run, Destination destination) {
    Console console = new Console(destination.console(), destination.colours());
    if (!run.title().isEmpty()) {
      console.line(Ink.BOLD, run.title());
      console.out().println();
    }
    for (Run.Step step : run.steps()) {
      console.line(
          Ink.BOLD,
          step.id()
              + " ("
              + step.use()
              + ")"
              + (step.title().isEmpty() ? "" : ": " + step.title()));
      if (step.outcome() instanceof Outcome.Ok ok) {
        console.wrapped(Ink.PLAIN, 2, ok.result().finding());
        ok.result().tables().values().stream()
            .findFirst()
            .filter(table -> table.rows() > 0 && table.columns().size() > 1 && table.rows() <= ROWS)
            .ifPresent(table -> print(table, console));
      } else if (step.outcome() instanceof Outcome.Failed failed) {
        console.wrapped(Ink.RED, 2, "failed: " + failed.reason());
      } else if (step.outcome() instanceof Outcome.Skipped skipped) {
        console.wrapped(Ink.FAINT, 2, "skipped: " + skipped.reason());
      }
      destination
          .warnings(step)
          .forEach(warning -> console.wrapped(Ink.YELLOW, 2, "warning: " + warning));
      console.out().println();
    }
    claims(run, console);
    console.line(Ink.PLAIN, "Results are in " + destination.folder());
    destination.files().stream()
        .filter(path -> path.endsWith(".html"))
        .forEach(path -> console.line(Ink.BOLD, "Report: " + Path.of(destination.folder(), path)));
  }

  private static void claims(Run run, Console console) {
    if (run.claims().isEmpty()) {
      return;
    }
    console.line(Ink.BOLD, "Claims: " + run.tally());
    for (Run.Claim claim : run.claims()) {
      Ink ink =
          claim.verdict() == Run.Verdict.HOLDS
              ? Ink.GREEN
              : claim.verdict() == Run.Verdict.REFUTED ? Ink.RED : Ink.YELLOW;
      console
          .out()
          .println(
              "  "
                  + console.inked(ink, String.format(Locale.ROOT, "%-11s", claim.verdict().word()))
                  + console.inked(Ink.PLAIN, claim.id()));
      console.wrapped(Ink.PLAIN, 13, claim.says());
      console.wrapped(
          Ink.FAINT,
          13,
          "Checked: "
              + claim.value()
              + " "
              + claim.expected()
              + ". Found: "
              + claim.reason()
              + ".");
    }
    console.out().println();
  }

  /** The columns that are not empty, as many as fit. */
  private static void print(Table table, Console console) {
    List<List<String>> columns = new ArrayList<>();
    int width = 2;
    for (Column column : table.columns()) {
      List<String> cells =
          IntStream.range(0, table.rows())
              .mapToObj(row -> column.get(row).text(Digits::brief))
              .toList();
      if (cells.stream().anyMatch(cell -> !cell.isEmpty())) {
        List<String> aligned =
            aligned(
                column.name(),
                Arrays.stream(column.numbers()).allMatch(Double::isNaN)
                    ? cells
                    : onThePoint(cells));
        width += 2 + aligned.get(0).length();
        columns.add(
            width > WIDTH
                ? Stream.concat(Stream.of("…"), cells.stream().map(cell -> "")).toList()
                : aligned);
        if (width > WIDTH) {
          break;
        }
      }
    }
    for (int row = 0; row <= table.rows(); row++) {
      int at = row;
      console.line(
          row == 0 ? Ink.FAINT : Ink.PLAIN,
          columns.stream()
              .map(cells -> cells.get(at))
              .collect(Collectors.joining("  ", "    ", ""))
              .stripTrailing());
    }
  }

  /** Numbers with their units' digits under each other. */
  private static List<String> onThePoint(List<String> cells) {
    Function<String, Integer> whole = cell -> cell.split("[.e]", 2)[0].length();
    int widest = cells.stream().map(whole).reduce(0, Math::max);
    return cells.stream().map(cell -> " ".repeat(widest - whole.apply(cell)) + cell).toList();
  }

  private static List<String> aligned(String name, List<String> cells) {
    int width = cells.stream().mapToInt(String::length).reduce(name.length(), Math::max);
    return Stream.concat(Stream.of(name), cells.stream())
        .map(cell -> cell + " ".repeat(width - cell.length()))
        .toList();
  }
}
