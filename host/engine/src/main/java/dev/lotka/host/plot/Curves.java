package dev.lotka.host.plot;

import dev.lotka.api.figure.Axis;
import dev.lotka.api.figure.Layer;
import dev.lotka.api.figure.Panel;
import dev.lotka.api.result.Column;
import dev.lotka.api.result.Table;
import dev.lotka.api.text.Digits;
import dev.lotka.host.pipeline.Sweep;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Draws columns of a table against another, with a line for each of some points of a sweep. */
final class Curves {
  private final Table table;
  private final List<Sweep.Dimension> by;
  private final List<int[]> lines;
  private final int groups;

  /** Rows are told apart by some swept columns. */
  Curves(Table table, List<Sweep.Dimension> by) {
    this.table = table;
    this.by = by;
    List<double[]> keys =
        by.stream().map(dimension -> table.column(dimension.name()).numbers()).toList();
    Map<List<Double>, IntStream.Builder> rows = new LinkedHashMap<>();
    IntStream.range(0, table.rows())
        .forEach(
            row ->
                rows.computeIfAbsent(
                        keys.stream().map(key -> key[row]).toList(), unused -> IntStream.builder())
                    .add(row));
    List<IntStream.Builder> all = List.copyOf(rows.values());
    groups = all.size();
    int count = Math.min(SweepFigures.OVERLAID, groups);
    lines =
        IntStream.range(0, count)
            .mapToObj(
                line ->
                    all.get(count == 1 ? 0 : (int) (line * (all.size() - 1L) / (count - 1)))
                        .build()
                        .toArray())
            .toList();
  }

  /** Says so if some lines are left out. */
  Optional<String> omission() {
    return groups > lines.size()
        ? Optional.of(
            "of "
                + Digits.count(groups, "line")
                + ", "
                + lines.size()
                + " evenly chosen ones are drawn")
        : Optional.empty();
  }

  /**
   * One panel per column.
   *
   * @param time if there is one, rows are joined while it grows, even where {@code x} turns back
   */
  List<Panel> panels(Axis axis, Column x, List<Column> ys, Optional<Column> time) {
    return ys.stream()
        .<Panel>map(
            y ->
                new Panel.Plane(
                    axis,
                    Axis.linear(y.name()),
                    lines.stream()
                        .map(
                            rows ->
                                layer(by.isEmpty() ? y.name() : label(rows[0]), x, y, rows, time))
                        .toList()))
        .toList();
  }

  private String label(int row) {
    return by.stream()
        .map(dimension -> dimension.label(table.column(dimension.name()).numbers()[row]))
        .collect(Collectors.joining(", "));
  }

  private static Layer layer(String label, Column x, Column y, int[] rows, Optional<Column> time) {
    int gap = -1;
    int[] order =
        time.map(Column::numbers)
            .map(
                t ->
                    IntStream.range(0, rows.length)
                        .flatMap(
                            k ->
                                k > 0 && t[rows[k]] < t[rows[k - 1]]
                                    ? IntStream.of(gap, rows[k])
                                    : IntStream.of(rows[k])))
            .orElseGet(
                () ->
                    Arrays.stream(rows)
                        .boxed()
                        .sorted(Comparator.comparingDouble(row -> x.numbers()[row]))
                        .mapToInt(row -> row))
            .toArray();
    double[] across =
        Arrays.stream(order)
            .mapToDouble(row -> row == gap ? Double.NaN : x.numbers()[row])
            .toArray();
    double[] up =
        Arrays.stream(order)
            .mapToDouble(row -> row == gap ? Double.NaN : y.numbers()[row])
            .toArray();
    boolean joined =
        time.isPresent()
            || IntStream.range(1, across.length).allMatch(i -> across[i] > across[i - 1]);
    return joined ? new Layer.Line(label, across, up) : new Layer.Points(label, across, up);
  }
}
