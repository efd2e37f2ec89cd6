package dev.lotka.host.plot;

import dev.lotka.api.figure.Axis;
import dev.lotka.api.figure.Layer;
import dev.lotka.api.figure.Panel;
import dev.lotka.api.result.Column;
import dev.lotka.api.text.Digits;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Draws columns of a table against another, with a line for each of some points of a sweep. */
final class Curves {
  private Curves() {}

  /**
   * One panel per column.
   *
   * @param by the swept columns that tell the lines apart
   * @param ordered whether rows that follow each other are joined even where {@code x} turns back,
   *     as along an orbit
   */
  static List<Panel> of(Axis axis, Column x, List<Column> ys, List<Column> by, boolean ordered) {
    Map<List<Double>, IntStream.Builder> groups = new LinkedHashMap<>();
    for (int row = 0; row < x.size(); row++) {
      int at = row;
      groups
          .computeIfAbsent(
              by.isEmpty() ? List.of() : by.stream().map(column -> column.numbers()[at]).toList(),
              unused -> IntStream.builder())
          .add(row);
    }
    List<IntStream.Builder> all = List.copyOf(groups.values());
    int lines = Math.min(SweepFigures.OVERLAID, all.size());
    List<int[]> chosen =
        IntStream.range(0, lines)
            .mapToObj(
                line ->
                    all.get(lines == 1 ? 0 : (int) (line * (all.size() - 1L) / (lines - 1)))
                        .build()
                        .toArray())
            .toList();
    return ys.stream()
        .<Panel>map(
            y ->
                new Panel.Plane(
                    axis,
                    Axis.linear(y.name()),
                    chosen.stream()
                        .map(
                            rows ->
                                layer(
                                    by.isEmpty() ? y.name() : label(by, rows[0]),
                                    x,
                                    y,
                                    rows,
                                    ordered))
                        .toList()))
        .toList();
  }

  private static String label(List<Column> by, int row) {
    return by.stream()
        .map(column -> column.name() + " = " + Digits.brief(column.numbers()[row]))
        .collect(Collectors.joining(", "));
  }

  private static Layer layer(String label, Column x, Column y, int[] rows, boolean ordered) {
    int[] sorted =
        ordered
            ? rows
            : Arrays.stream(rows)
                .boxed()
                .sorted(Comparator.comparingDouble(row -> x.numbers()[row]))
                .mapToInt(row -> row)
                .toArray();
    double[] across = Arrays.stream(sorted).mapToDouble(row -> x.numbers()[row]).toArray();
    double[] up = Arrays.stream(sorted).mapToDouble(row -> y.numbers()[row]).toArray();
    boolean joined =
        ordered || IntStream.range(1, across.length).allMatch(i -> across[i] > across[i - 1]);
    return joined ? new Layer.Line(label, across, up) : new Layer.Points(label, across, up);
  }
}
