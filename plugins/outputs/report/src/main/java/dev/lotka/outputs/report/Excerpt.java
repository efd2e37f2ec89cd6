package dev.lotka.outputs.report;

import dev.lotka.api.result.Column;
import dev.lotka.api.result.Table;
import dev.lotka.api.result.Value;
import dev.lotka.api.text.Digits;
import dev.lotka.api.text.Latex;
import dev.lotka.api.text.Typography;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * As much of a table as is worth reading on a page.
 *
 * @param rows a row without cells stands for those left out
 * @param note what was left out; empty if nothing was
 * @param files where all of it is
 */
public record Excerpt(
    String name, List<Cell> header, List<List<Cell>> rows, String note, List<String> files) {
  /** A longer table is cut to its first and last rows. */
  private static final int ROWS = 30;

  private static final int FIRST = 8;
  private static final int LAST = 3;
  private static final int COLUMNS = 24;
  private static final int DIGITS = 6;

  /** A parameter is shown as it was typed. */
  private static final int TYPED_DIGITS = 12;

  /** A table that is in no file is cut later. */
  private static final int UNFILED_ROWS = 200;

  /** A cell for the page and for LaTeX. */
  public record Cell(String text, String latex, boolean numeric) {
    static Cell of(Value value, int digits) {
      return value instanceof Value.Real real
          ? new Cell(
              Typography.number(real.value(), digits),
              "$" + Latex.number(Digits.rounded(real.value(), digits)) + "$",
              true)
          : new Cell(value.text(Digits::brief), Latex.text(value.text(Digits::brief)), false);
    }

    /** A short name is a symbol; any other is a word. */
    static Cell name(String name, boolean numeric) {
      String shown = Typography.of(name);
      return new Cell(
          shown,
          shown.matches("\\p{L}[₀-₉]*(\\(0\\))?")
              ? "$" + Latex.name(name) + "$"
              : Latex.text(shown),
          numeric);
    }
  }

  static Excerpt of(String name, Table table, List<String> files) {
    int most = files.isEmpty() ? UNFILED_ROWS : ROWS;
    boolean cut = table.rows() > most;
    int first = files.isEmpty() ? most - LAST : FIRST;
    int[] shown =
        (cut
                ? IntStream.concat(
                    IntStream.range(0, first), IntStream.range(table.rows() - LAST, table.rows()))
                : IntStream.range(0, table.rows()))
            .toArray();
    List<Column> filled =
        table.columns().stream()
            .filter(
                column ->
                    shown.length == 0
                        || Arrays.stream(shown)
                            .anyMatch(row -> !(column.get(row) instanceof Value.Empty)))
            .toList();
    List<Column> columns = filled.stream().limit(COLUMNS).toList();
    List<List<Cell>> rows =
        new ArrayList<>(
            Arrays.stream(shown)
                .mapToObj(
                    row ->
                        columns.stream()
                            .map(
                                column ->
                                    column.name().equals("name")
                                            && column.get(row) instanceof Value.Text text
                                        ? Cell.name(text.value(), false)
                                        : Cell.of(
                                            column.get(row),
                                            column.name().equals("value")
                                                    && table.names().contains("name")
                                                ? TYPED_DIGITS
                                                : column.name().matches("residual|error")
                                                    ? 3
                                                    : DIGITS))
                            .toList())
                .toList());
    if (cut) {
      rows.add(first, List.of());
    }
    String note =
        Stream.of(
                cut ? shown.length + " of " + Digits.count(table.rows(), "row") : "",
                filled.size() > COLUMNS
                    ? COLUMNS + " of " + Digits.count(filled.size(), "column")
                    : "")
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining(", "));
    return new Excerpt(
        name,
        columns.stream()
            .map(
                column ->
                    Cell.name(
                        column.name(),
                        Arrays.stream(shown)
                            .anyMatch(row -> column.get(row) instanceof Value.Real)))
            .toList(),
        rows,
        note,
        files);
  }

  /** Values under the names by which a pipeline refers to them, with their errors. */
  static Excerpt ofValues(Map<String, Value> values) {
    Table.Builder table = new Table.Builder();
    values.forEach(
        (name, value) -> {
          if (!(value instanceof Value.Typeset || value instanceof Value.Empty)) {
            table.row().set("result", Value.of(name)).set("value", value);
            if (value instanceof Value.Real real && real.error() != 0) {
              table.set(
                  "estimated error",
                  Double.isFinite(real.error())
                      ? Value.of(Double.parseDouble(Digits.rounded(real.error(), 2)))
                      : Value.of("unknown"));
            }
          }
        });
    return of("values", table.build(), List.of());
  }

  /** The rows shown, as a {@code tabular} that needs no package. */
  public String latex() {
    Function<List<Cell>, String> line =
        cells ->
            (cells.isEmpty()
                    ? "$\\vdots$"
                    : cells.stream().map(Cell::latex).collect(Collectors.joining(" & ")))
                + " \\\\\n";
    return "\\begin{tabular}{"
        + header.stream().map(cell -> cell.numeric() ? "r" : "l").collect(Collectors.joining())
        + "}\n\\hline\n"
        + line.apply(header)
        + "\\hline\n"
        + rows.stream().map(line).collect(Collectors.joining())
        + "\\hline\n\\end{tabular}";
  }
}
