package dev.lotka.host.run;

import dev.lotka.api.figure.Axis;
import dev.lotka.api.figure.Figure;
import dev.lotka.api.figure.Layer;
import dev.lotka.api.figure.Panel;
import dev.lotka.api.result.Column;
import dev.lotka.api.result.Table;
import dev.lotka.host.pipeline.Sweep;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The figures of a sweep: the points' own figures overlaid if they are few, or else the values as
 * curves or heat maps.
 */
final class SweepFigures {
  /** More lines than this cannot be told apart. */
  static final int OVERLAID = 8;

  /** More panels than this do not fit a page. */
  private static final int PANELS = 12;

  private static final int MAPS = 3;

  /** A grid with fewer values on a side is clearer as curves. */
  private static final int MAP_SIDE = 5;

  private record Place(int panel, String label) {}

  private final Sweep sweep;
  private final Map<String, Double> thresholds;
  private final Map<String, Map<Place, Panel>> overlays = new LinkedHashMap<>();

  SweepFigures(Sweep sweep, Map<String, Double> thresholds) {
    this.thresholds = thresholds;
    this.sweep = sweep;
  }

  /** Gives each labelled line a panel, in which it is drawn once per point. */
  void add(String name, int point, Figure figure) {
    for (int i = 0; i < figure.panels().size(); i++) {
      Panel panel = figure.panels().get(i);
      for (Layer layer : panel.layers()) {
        if (layer instanceof Layer.Line line) {
          Axis y =
              line.label().isEmpty()
                  ? panel.y()
                  : new Axis(line.label(), panel.y().logarithmic(), null);
          overlays
              .computeIfAbsent(name, unused -> new LinkedHashMap<>())
              .merge(
                  new Place(i, line.label()),
                  new Panel(
                      panel.x(),
                      y,
                      List.of(new Layer.Line(sweep.label(point), line.x(), line.y()))),
                  (old, more) ->
                      new Panel(
                          old.x(),
                          old.y(),
                          Stream.concat(old.layers().stream(), more.layers().stream()).toList()));
        }
      }
    }
  }

  Map<String, Figure> finish(Table values) {
    Map<String, Figure> figures = new LinkedHashMap<>();
    overlays.forEach(
        (name, panels) ->
            figures.put(name, new Figure(panels.values().stream().limit(PANELS).toList())));
    if (figures.isEmpty()) {
      List<Panel> panels =
          values.columns().stream()
              .skip(sweep.dimensions().size())
              .filter(SweepFigures::varies)
              .filter(column -> thresholds.isEmpty() || thresholds.containsKey(column.name()))
              .limit(isMap() ? MAPS : PANELS)
              .map(isMap() ? this::map : this::curves)
              .toList();
      if (!panels.isEmpty()) {
        figures.put("sweep", new Figure(panels));
      }
    }
    return figures;
  }

  private static boolean varies(Column column) {
    return Arrays.stream(column.numbers()).filter(Double::isFinite).distinct().limit(2).count()
        == 2;
  }

  private boolean isMap() {
    return sweep.dimensions().size() == 2
        && sweep.dimensions().stream().allMatch(dimension -> dimension.values().length >= MAP_SIDE);
  }

  private Panel map(Column column) {
    List<Axis> axes =
        sweep.dimensions().stream()
            .map(dimension -> new Axis(dimension.name(), dimension.logarithmic(), null))
            .toList();
    return new Panel(
        axes.get(0),
        axes.get(1),
        List.of(
            new Layer.Field(
                column.name(),
                sweep.dimensions().get(0).values(),
                sweep.dimensions().get(1).values(),
                column.numbers(),
                Stream.ofNullable(thresholds.get(column.name()))
                    .mapToDouble(Double::doubleValue)
                    .toArray())));
  }

  /** A value along the longest dimension, for some evenly chosen values of the others. */
  private Panel curves(Column column) {
    List<Sweep.Dimension> dimensions = sweep.dimensions();
    Sweep.Dimension along =
        Collections.max(
            dimensions, Comparator.comparingInt(dimension -> dimension.values().length));
    int position = dimensions.indexOf(along);
    int stride = new Sweep(dimensions.subList(position + 1, dimensions.size())).size();
    int length = along.values().length;
    Sweep others =
        new Sweep(dimensions.stream().filter(dimension -> !dimension.equals(along)).toList());
    int lines = Math.min(OVERLAID, others.size());
    List<Layer> layers =
        new ArrayList<>(
            Stream.ofNullable(thresholds.get(column.name())).map(Layer.Rule::new).toList());
    for (int line = 0; line < lines; line++) {
      int other = lines == 1 ? 0 : line * (others.size() - 1) / (lines - 1);
      int first = other / stride * stride * length + other % stride;
      layers.add(
          new Layer.Line(
              others.label(other),
              along.values(),
              IntStream.range(0, length)
                  .mapToDouble(i -> column.numbers()[first + i * stride])
                  .toArray()));
    }
    return new Panel(
        new Axis(along.name(), along.logarithmic(), null), Axis.linear(column.name()), layers);
  }
}
