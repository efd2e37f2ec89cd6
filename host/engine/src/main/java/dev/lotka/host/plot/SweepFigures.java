package dev.lotka.host.plot;

import dev.lotka.api.figure.Axis;
import dev.lotka.api.figure.Figure;
import dev.lotka.api.figure.Layer;
import dev.lotka.api.figure.Panel;
import dev.lotka.api.result.Column;
import dev.lotka.api.result.Table;
import dev.lotka.host.pipeline.Sweep;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The figures of a sweep: the points' own figures overlaid if they are few, or else the values as
 * curves or heat maps.
 */
public final class SweepFigures {
  /** More lines than this cannot be told apart. */
  public static final int OVERLAID = 8;

  /** The table of a sweep's values, and their figure. */
  public static final String NAME = "sweep";

  /** How many of the values are drawn unasked. */
  private static final int SHOWN = 6;

  /** A grid with fewer values on a side is clearer as curves. */
  private static final int MAP_SIDE = 5;

  /** A value that changes by less than this share of its size shows only rounding. */
  private static final double CONSTANT = 1e-12;

  private final Sweep sweep;
  private final Map<String, Double> thresholds;
  private final Map<String, Overlay> overlays = new LinkedHashMap<>();

  public SweepFigures(Sweep sweep, Map<String, Double> thresholds) {
    this.thresholds = thresholds;
    this.sweep = sweep;
  }

  public void add(String name, int point, Figure figure) {
    overlays.computeIfAbsent(name, unused -> new Overlay()).add(sweep.label(point), figure);
  }

  /**
   * The figures, given the table of values. Values named {@code kind.x} are drawn for the first
   * such kind only.
   */
  public Map<String, Figure> finish(Table values) {
    Map<String, Figure> figures = new LinkedHashMap<>();
    overlays.forEach((name, overlay) -> figures.put(name, overlay.figure()));
    List<Column> varying =
        values.columns().stream()
            .skip(sweep.dimensions().size())
            .filter(SweepFigures::varies)
            .filter(column -> thresholds.isEmpty() || thresholds.containsKey(column.name()))
            .toList();
    if (figures.isEmpty() && !varying.isEmpty()) {
      String kind = varying.get(0).name().replaceFirst("[^.]*$", "");
      figures.put(
          NAME,
          new Figure(
              panels(
                  values,
                  varying.stream()
                      .filter(column -> column.name().startsWith(kind))
                      .limit(SHOWN)
                      .toList())));
    }
    return figures;
  }

  /** Whether a column holds different numbers. */
  public static boolean varies(Column column) {
    DoubleSummaryStatistics range =
        Arrays.stream(column.numbers()).filter(Double::isFinite).summaryStatistics();
    return range.getMax() - range.getMin() > CONSTANT * Math.max(range.getMax(), -range.getMin())
        && range.getCount() > 0;
  }

  /** A panel for each of some columns with a row per point. */
  List<Panel> panels(Table values, List<Column> columns) {
    if (sweep.dimensions().size() == 2
        && sweep.dimensions().stream()
            .allMatch(dimension -> dimension.values().length >= MAP_SIDE)) {
      return columns.stream().map(this::map).toList();
    }
    String along = longest().name();
    return new Curves(
            values,
            sweep.dimensions().stream().filter(other -> !other.name().equals(along)).toList())
        .panels(axis(along), values.column(along), columns, Optional.empty()).stream()
            .map(
                panel ->
                    panel.with(
                        panel.axes(),
                        Stream.<Layer>concat(
                                Stream.ofNullable(thresholds.get(panel.axes().get(1).label()))
                                    .map(Layer.Rule::new),
                                panel.layers().stream())
                            .toList()))
            .toList();
  }

  Sweep.Dimension longest() {
    return Collections.max(
        sweep.dimensions(), Comparator.comparingInt(dimension -> dimension.values().length));
  }

  /** The axis of a column, on the sweep's scale if it is swept. */
  Axis axis(String name) {
    return new Axis(
        name,
        sweep.dimensions().stream()
            .anyMatch(dimension -> dimension.name().equals(name) && dimension.logarithmic()),
        null);
  }

  private Panel map(Column column) {
    double[] x = sweep.dimensions().get(0).values();
    double[] y = sweep.dimensions().get(1).values();
    int[] across = ascending(x);
    int[] up = ascending(y);
    return new Panel.Plane(
        axis(sweep.names().get(0)),
        axis(sweep.names().get(1)),
        List.of(
            new Layer.Field(
                Axis.linear(column.name()),
                Arrays.stream(x).sorted().toArray(),
                Arrays.stream(y).sorted().toArray(),
                IntStream.range(0, column.size())
                    .mapToDouble(
                        k -> column.numbers()[across[k / y.length] * y.length + up[k % y.length]])
                    .toArray(),
                Stream.ofNullable(thresholds.get(column.name()))
                    .mapToDouble(Double::doubleValue)
                    .toArray())));
  }

  private static int[] ascending(double[] values) {
    return IntStream.range(0, values.length)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> values[i]))
        .mapToInt(i -> i)
        .toArray();
  }
}
