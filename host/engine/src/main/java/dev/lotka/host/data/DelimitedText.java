package dev.lotka.host.data;

import dev.lotka.api.plugin.Refusal;
import dev.lotka.host.yaml.Source;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Cuts a text into rows and cells at the delimiter that fits it best. */
record DelimitedText(char delimiter, List<DelimitedText.Row> rows) {
  /** In the order of preference: a file with semicolons may have commas in its numbers. */
  private static final String DELIMITERS = "\t;,| ";

  /** A row that is not empty, without its trailing empty cells. */
  record Row(int line, List<String> cells) {
    String cell(int column) {
      return column < cells.size() ? cells.get(column) : "";
    }
  }

  static DelimitedText of(Source source) {
    List<DelimitedText> readings =
        DELIMITERS
            .chars()
            .mapToObj(delimiter -> read(source, (char) delimiter))
            .flatMap(Optional::stream)
            .toList();
    return readings.stream()
        .filter(reading -> 2 * reading.wideRows() > reading.rows().size())
        .findFirst()
        .or(() -> readings.stream().filter(reading -> reading.wideRows() > 1).findFirst())
        .orElseThrow(
            () ->
                new Refusal(
                    source.name()
                        + " is not a table: it needs a header and rows, with commas, semicolons or"
                        + " tabs between the columns"));
  }

  private long wideRows() {
    return rows.stream().filter(row -> row.cells().size() > 1).count();
  }

  private static Optional<DelimitedText> read(Source source, char delimiter) {
    String text =
        delimiter == ' '
            ? source.text().replaceAll("(?m)^ +", "").replaceFirst("^# +", "").replaceAll(" +", " ")
            : source.text();
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(delimiter)
            .setIgnoreEmptyLines(false)
            .setIgnoreSurroundingSpaces(delimiter != ' ' && delimiter != '\t')
            .setTrailingData(true)
            .get();
    List<Row> rows = new ArrayList<>();
    try (CSVParser parser = CSVParser.parse(text, format)) {
      int line = 1;
      for (CSVRecord record : parser) {
        List<String> cells =
            new ArrayList<>(
                record.stream()
                    .map(
                        cell ->
                            cell.replaceAll(
                                "^[\\s\\p{Z}\\uFEFF\\u200B]+|[\\s\\p{Z}\\uFEFF\\u200B]+$", ""))
                    .toList());
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
          cells.remove(cells.size() - 1);
        }
        if (!cells.isEmpty()
            && (rows.isEmpty() || !cells.get(0).startsWith("#") || cells.get(0).equals("#N/A"))) {
          rows.add(new Row(line, cells));
        }
        line = (int) parser.getCurrentLineNumber() + 1;
      }
    } catch (IOException | UncheckedIOException unclosedQuote) {
      return Optional.empty();
    }
    return Optional.of(new DelimitedText(delimiter, rows));
  }
}
