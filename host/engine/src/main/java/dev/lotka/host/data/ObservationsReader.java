package dev.lotka.host.data;

import dev.lotka.api.option.Observations;
import dev.lotka.api.option.Observations.Cell;
import dev.lotka.api.plugin.Refusal;
import dev.lotka.host.data.DelimitedText.Row;
import dev.lotka.host.yaml.Source;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Reads a table of data as people save it, and never guesses where a number could mean two things.
 */
public final class ObservationsReader {
  /** A number or a date, in any notation: what a header is not. */
  private static final Pattern DATUM =
      Pattern.compile(
          "[-+−]?[.,]?\\d[\\d.,:/ T\\p{Z}-]*([eE][-+−]?\\d+)?|\\d{1,2}[ -]\\p{Alpha}{3,9}["
              + " -]\\d{2,4}");

  private static final Pattern COMMA_DECIMAL =
      Pattern.compile("[-+]?(\\d*|\\d{1,3}(\\.\\d{3})+),\\d+([eE][-+]?\\d+)?");
  private static final Pattern POINT_DECIMAL =
      Pattern.compile("[-+]?(\\d*|\\d{1,3}(,\\d{3})+)\\.\\d+([eE][-+]?\\d+)?");

  /** A number in which the one mark could be a decimal mark or could group thousands. */
  private static final Pattern EITHER = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");

  private final Source source;
  private final DelimitedText text;
  private final boolean commas;
  private final boolean points;

  private ObservationsReader(Source source) {
    this.source = source;
    text = DelimitedText.of(source);
    commas = shows(COMMA_DECIMAL);
    points = shows(POINT_DECIMAL);
  }

  /**
   * Reads a file's text.
   *
   * @throws Refusal if it is no table
   */
  public static Observations read(String option, Source source) {
    return new ObservationsReader(source).table(option);
  }

  /** Whether some cell can only be read with that decimal mark. */
  private boolean shows(Pattern decimal) {
    return text.rows().stream()
        .flatMap(row -> row.cells().stream())
        .map(ObservationsReader::plain)
        .anyMatch(cell -> decimal.matcher(cell).matches() && !EITHER.matcher(cell).matches());
  }

  private Observations table(String option) {
    List<Row> rows = text.rows();
    int first =
        IntStream.range(0, rows.size())
            .filter(i -> isData(i, rows))
            .findFirst()
            .orElseThrow(() -> new Refusal(source.name() + " has no row of numbers"));
    int at =
        IntStream.iterate(first - 1, i -> i >= 0, i -> i - 1)
            .filter(
                i ->
                    rows.get(i).cells().size() > 1
                        && !isUnits(rows.get(i))
                        && !hasDatum(rows.get(i)))
            .findFirst()
            .orElseThrow(
                () ->
                    new Refusal(
                        source.name() + " has no header; its first row should name the columns"));
    List<String> header = rows.get(at).cells();
    List<Row> data =
        rows.subList(at + 1, rows.size()).stream().filter(row -> !isUnits(row)).toList();
    for (Row row : data) {
      if (row.cells().size() > header.size()) {
        throw new Refusal(
            source.name()
                + ", row "
                + row.line()
                + ", column "
                + (header.size() + 1)
                + ": there are more cells than the header has names"
                + (text.delimiter() == ','
                    ? "; if the numbers have decimal commas, save the file with semicolons or with"
                        + " decimal points"
                    : ""));
      }
    }
    Map<String, List<Cell>> columns = new LinkedHashMap<>();
    for (int column = 0; column < header.size(); column++) {
      int index = column;
      String name = header.get(column).replaceFirst("^#\\s*", "");
      List<Cell> cells = data.stream().map(row -> cell(row.cell(index), row.line())).toList();
      columns.merge(
          name,
          cells,
          (earlier, again) ->
              again.stream()
                  .map(
                      cell ->
                          new Cell(
                              cell.text(), cell.row(), "stands in one of two columns of this name"))
                  .toList());
    }
    columns.remove("");
    return new Observations(option, source.name(), columns);
  }

  /** A title may hold a year, but the row after it is then the header. */
  private static boolean isData(int index, List<Row> rows) {
    return rows.get(index).cells().size() > 1
        && hasDatum(rows.get(index))
        && (index + 1 == rows.size()
            || hasDatum(rows.get(index + 1))
            || rows.get(index).cells().stream().allMatch(cell -> DATUM.matcher(cell).matches()));
  }

  private static boolean hasDatum(Row row) {
    return row.cells().stream().anyMatch(cell -> DATUM.matcher(cell).matches());
  }

  private static boolean isUnits(Row row) {
    return row.cells().stream().allMatch(cell -> cell.matches("-*|\\(.*\\)|\\[.*\\]"));
  }

  private static String plain(String cell) {
    String signed = cell.replace('−', '-');
    return signed.matches("[-+]?\\d{1,3}(['’\\p{Z}]\\d{3})+([.,]\\d+)?")
        ? signed.replaceAll("['’\\p{Z}]", "")
        : signed;
  }

  private Cell cell(String written, int line) {
    String cell = plain(written);
    if (EITHER.matcher(cell).matches()) {
      boolean comma = cell.contains(",");
      boolean decimal =
          comma
              ? !points && (commas || text.delimiter() == ';')
              : !commas && (points || text.delimiter() != ';' || !hasComma());
      if (!decimal) {
        return new Cell(
            cell,
            line,
            "could be "
                + cell.replace(',', '.')
                + " or "
                + cell.replaceAll("[.,]", "")
                + "; save the numbers with a decimal point and no mark between thousands");
      }
    }
    if (COMMA_DECIMAL.matcher(cell).matches()) {
      return new Cell(cell.replace(".", "").replace(',', '.'), line, "");
    }
    return new Cell(POINT_DECIMAL.matcher(cell).matches() ? cell.replace(",", "") : cell, line, "");
  }

  private boolean hasComma() {
    return source.text().matches("(?s).*\\d,\\d.*");
  }
}
