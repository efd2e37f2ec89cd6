package dev.lotka.api.text;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Aligns text for a terminal. */
public final class Columns {
  private Columns() {}

  /** One line per row, with the cells of each column starting under each other. */
  public static List<String> align(List<List<String>> rows) {
    int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
    for (List<String> row : rows) {
      for (int i = 0; i < row.size(); i++) {
        widths[i] = Math.max(widths[i], row.get(i).length());
      }
    }
    return rows.stream()
        .map(
            row ->
                IntStream.range(0, row.size())
                    .mapToObj(i -> row.get(i) + " ".repeat(widths[i] - row.get(i).length() + 2))
                    .collect(Collectors.joining())
                    .stripTrailing())
        .toList();
  }
}
