package dev.lotka.api.option;

import dev.lotka.api.plugin.Refusal;
import dev.lotka.api.text.Spelling;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * A table of data. Users name a file, or write the columns out: {@code {t: [1, 2], x: [3.8, 3.7]}}.
 * Cells stay text until they are asked for, so a column that is not used cannot be wrong.
 *
 * @param option the key that gave it, which refusals blame
 * @param origin what messages call it
 */
public record Observations(
    String option, String origin, Map<String, List<Observations.Cell>> columns) {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
  private static final Pattern MISSING = Pattern.compile("(?i)|NA|N/A|#N/A|NaN|null|[-–—.]");

  /**
   * One cell.
   *
   * @param text with a decimal point, whatever the file has
   * @param row its line in the file
   * @param doubt why it cannot be read as one number; empty if there is no such reason
   */
  public record Cell(String text, int row, String doubt) {
    public boolean isMissing() {
      return MISSING.matcher(text).matches();
    }

    public boolean isNumber() {
      return NUMBER.matcher(text).matches();
    }
  }

  /** The column of that name, in any letter case if no other matches. */
  public Optional<String> find(String name) {
    if (columns.containsKey(name)) {
      return Optional.of(name);
    }
    List<String> alike =
        columns.keySet().stream().filter(header -> plain(header).equals(plain(name))).toList();
    if (alike.size() > 1) {
      throw new Refusal(
          option,
          "'" + name + "' could be any of the columns " + Spelling.list(alike) + " of " + origin);
    }
    return alike.stream().findFirst();
  }

  private static String plain(String header) {
    return header.strip().toLowerCase(Locale.ROOT).replaceAll("[\\s_]+", "_");
  }

  /** A column's numbers, with NaN for each cell that is empty or {@code NA}. */
  public double[] numbers(String name) {
    return cells(name).stream()
        .mapToDouble(
            cell -> {
              if (cell.isMissing()) {
                return Double.NaN;
              }
              if (!cell.doubt().isEmpty()) {
                throw wrong(name, cell, cell.doubt());
              }
              if (!cell.isNumber() || Double.isInfinite(Double.parseDouble(cell.text()))) {
                throw wrong(name, cell, "is not a number");
              }
              return Double.parseDouble(cell.text());
            })
        .toArray();
  }

  public List<Cell> cells(String name) {
    return Objects.requireNonNull(
        columns.get(
            find(name)
                .orElseThrow(
                    () ->
                        new Refusal(
                            option,
                            origin
                                + " has no column '"
                                + name
                                + "'; its columns are "
                                + Spelling.list(columns.keySet())))));
  }

  /** A refusal that names the cell's row and column. */
  public Refusal wrong(String column, Cell cell, String why) {
    return new Refusal(
        option,
        origin + ", row " + cell.row() + ", column '" + column + "': '" + cell.text() + "' " + why);
  }
}
