package dev.lotka.host.plot;

import dev.lotka.api.expr.Expr;
import dev.lotka.api.figure.Axis;
import dev.lotka.api.figure.Figure;
import dev.lotka.api.figure.Layer;
import dev.lotka.api.figure.Panel;
import dev.lotka.api.model.Range;
import dev.lotka.api.plugin.Refusal;
import dev.lotka.api.result.Column;
import dev.lotka.api.result.Result;
import dev.lotka.api.result.Table;
import dev.lotka.api.text.Spelling;
import dev.lotka.host.pipeline.Plot;
import dev.lotka.host.pipeline.Sweep;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Gives a step's result the figures that its {@code plot} asks for. What cannot be done is a
 * warning: it costs no number.
 */
public final class Plotting {
  private final Plot plot;
  private final Sweep sweep;
  private final SweepFigures swept;
  private final Set<String> names = new LinkedHashSet<>();
  private final Set<String> warnings = new LinkedHashSet<>();

  /** For a step without a sweep, the sweep has no dimensions. */
  public Plotting(Plot plot, Sweep sweep, Map<String, Double> thresholds) {
    this.plot = plot;
    this.sweep = sweep;
    swept = new SweepFigures(sweep, thresholds);
  }

  public Result apply(Result result) {
    warnings.addAll(result.warnings());
    Map<String, Figure> figures = new LinkedHashMap<>(result.figures());
    Map<String, Figure> chosen = ownPanels(figures);
    try {
      if (!chosen.isEmpty()) {
        figures = chosen;
      } else if (!plot.columns().isEmpty()) {
        String name = tableOfColumns(result.tables());
        figures = new LinkedHashMap<>(Map.of(name, fromTable(name, result.table(name))));
      }
    } catch (Refusal e) {
      warn(String.valueOf(e.getMessage()));
    }
    figures.replaceAll(
        (name, figure) ->
            new Figure(
                arranged(figure).panels().stream().map(this::styled).toList(),
                plot.size().orElse(figure.size())));
    Stream.of(plot.labels().keySet(), plot.ranges().keySet(), plot.logarithmic().keySet())
        .flatMap(Set::stream)
        .distinct()
        .filter(name -> !names.contains(name))
        .forEach(name -> warn(Spelling.unknown("axis or line", name, names)));
    if (plot.surface()
        && figures.values().stream()
            .flatMap(figure -> figure.panels().stream())
            .noneMatch(Panel.Space.class::isInstance)) {
      warn("a surface needs a sweep over two names, with five values or more of each");
    }
    return new Result(
        result.finding(), result.values(), result.tables(), figures, List.copyOf(warnings));
  }

  private void warn(String clause) {
    warnings.add("In plot: " + clause.replaceFirst("(?<![?.])$", "."));
  }

  /**
   * Where a figure already has a panel for each column, those panels: they show more than the table
   * could.
   */
  private Map<String, Figure> ownPanels(Map<String, Figure> figures) {
    Map<String, Figure> chosen = new LinkedHashMap<>();
    figures.forEach(
        (name, figure) -> {
          List<Panel> panels =
              plot.columns().keySet().stream()
                  .flatMap(
                      column ->
                          figure.panels().stream()
                              .filter(
                                  panel ->
                                      panel instanceof Panel.Plane plane
                                          && plane.y().label().equals(column)
                                          && plot.against()
                                              .map(plane.x().label()::equals)
                                              .orElse(figure.panels().size() > 1))
                              .limit(1))
                  .toList();
          if (!panels.isEmpty() && panels.size() == plot.columns().size()) {
            chosen.put(name, new Figure(panels));
          }
        });
    return chosen;
  }

  /** The first table that has every column named. */
  private String tableOfColumns(Map<String, Table> tables) {
    List<String> wanted =
        Stream.concat(
                plot.columns().values().stream().flatMap(column -> column.variables().stream()),
                plot.against().stream())
            .distinct()
            .toList();
    List<String> all =
        tables.values().stream().flatMap(table -> table.names().stream()).distinct().toList();
    return tables.entrySet().stream()
        .filter(table -> table.getValue().names().containsAll(wanted))
        .map(Map.Entry::getKey)
        .findFirst()
        .orElseThrow(
            () ->
                new Refusal(
                    wanted.stream()
                        .filter(name -> !all.contains(name))
                        .findFirst()
                        .map(name -> Spelling.unknown("column", name, all))
                        .orElse("no one table has all of the columns " + Spelling.list(wanted))));
  }

  private Figure fromTable(String name, Table table) {
    List<Column> columns =
        plot.columns().entrySet().stream()
            .map(column -> computed(column.getKey(), column.getValue(), table))
            .toList();
    boolean isSwept = !sweep.dimensions().isEmpty();
    List<Panel> panels;
    if (isSwept && name.equals(SweepFigures.NAME) && plot.against().isEmpty()) {
      panels = swept.panels(table, columns);
    } else {
      Optional<Column> first =
          table.columns().stream()
              .skip(sweep.dimensions().size())
              .findFirst()
              .filter(Plotting::isNumeric);
      Column x =
          plot.against()
              .map(table::column)
              .or(() -> first)
              .or(
                  () ->
                      isSwept
                          ? Optional.of(table.column(swept.longest().name()))
                          : Optional.empty())
              .orElseThrow(
                  () ->
                      new Refusal(
                          "say in 'against' which column of the table "
                              + name
                              + " is on the horizontal axis"));
      Curves curves =
          new Curves(
              table,
              sweep.dimensions().stream()
                  .filter(
                      other ->
                          !other.name().equals(x.name())
                              && (!name.equals(SweepFigures.NAME)
                                  || sweep.names().contains(x.name())))
                  .toList());
      curves.omission().ifPresent(this::warn);
      panels =
          curves.panels(
              swept.axis(x.name()),
              x,
              columns,
              first.filter(
                  column -> column.name().equals(Expr.TIME) && !sweep.names().contains(x.name())));
    }
    boolean single =
        panels.stream()
            .allMatch(
                panel ->
                    panel.layers().size() == 1
                        && !(panel.layers().get(0) instanceof Layer.Field)
                        && panel.layers().get(0).label().equals(panel.axes().get(1).label()));
    return single
        ? Figure.ofSeries(
            panels.get(0).axes().get(0),
            panels.stream().map(panel -> panel.layers().get(0)).toList())
        : new Figure(panels);
  }

  private static boolean isNumeric(Column column) {
    return Arrays.stream(column.numbers()).anyMatch(Double::isFinite);
  }

  private static Column computed(String text, Expr expr, Table table) {
    Map<String, double[]> used =
        expr.variables().stream()
            .collect(Collectors.toMap(name -> name, name -> table.column(name).numbers()));
    Column column =
        expr instanceof Expr.Var name
            ? table.column(name.name())
            : Column.of(
                text,
                IntStream.range(0, table.rows())
                    .mapToDouble(
                        row -> expr.evaluate(name -> Objects.requireNonNull(used.get(name))[row]))
                    .toArray());
    if (!isNumeric(column)) {
      throw new Refusal("the column " + text + " holds no numbers");
    }
    return column;
  }

  /** Series on one axis or in a panel each, if that was asked for. */
  private Figure arranged(Figure figure) {
    List<Panel> panels = figure.panels();
    boolean plain =
        !panels.isEmpty()
            && panels.stream()
                .allMatch(
                    panel ->
                        panel instanceof Panel.Plane
                            && panel.axes().get(0).equals(panels.get(0).axes().get(0))
                            && panel.layers().stream()
                                .allMatch(
                                    layer ->
                                        layer instanceof Layer.Rule
                                            || layer instanceof Layer.Points
                                            || (layer instanceof Layer.Line line
                                                && line.dash() == Layer.Dash.ANY)));
    if (plot.panels().isEmpty() || (panels.size() > 1) == plot.panels().get()) {
      return figure;
    }
    if (!plain) {
      warn("this figure is more than series, so 'panels' does not apply");
      return figure;
    }
    List<Layer> series =
        panels.stream()
            .flatMap(
                panel ->
                    panel.layers().stream()
                        .filter(layer -> !(layer instanceof Layer.Rule))
                        .map(
                            layer -> {
                              String column = panel.axes().get(1).label();
                              return layer.labelled(
                                  layer.label().isEmpty()
                                      ? column
                                      : panels.size() == 1 || layer.label().equals(column)
                                          ? layer.label()
                                          : column + ", " + layer.label());
                            }))
            .toList();
    Axis x = panels.get(0).axes().get(0);
    return plot.panels().get() ? Figure.apart(x, series) : Figure.together(x, series, false);
  }

  /** Warns of data that the axes hide. */
  private void checkShown(Axis asked, Axis own, List<double[]> values) {
    Range range = asked.range();
    if (asked.logarithmic()
        && !own.logarithmic()
        && values.stream().flatMapToDouble(Arrays::stream).anyMatch(value -> value < 0)) {
      warn("the log scale of " + own.label() + " leaves out its negative values");
    }
    if (range != null
        && !range.equals(own.range())
        && values.stream().flatMapToDouble(Arrays::stream).noneMatch(range::contains)) {
      warn("no value of " + own.label() + " lies in " + range);
    }
  }

  private Panel styled(Panel given) {
    Panel panel =
        plot.surface()
                && given instanceof Panel.Plane plane
                && plane.layers().size() == 1
                && plane.layers().get(0) instanceof Layer.Field field
            ? new Panel.Space(plane.title(), plane.x(), plane.y(), field.scale(), plane.layers())
            : given;
    List<String> lines =
        panel.layers().stream()
            .filter(layer -> !(layer instanceof Layer.Field))
            .map(Layer::label)
            .filter(label -> !label.isEmpty())
            .toList();
    panel.axes().forEach(axis -> names.add(axis.label()));
    panel.layers().stream().map(Layer::label).filter(label -> !label.isEmpty()).forEach(names::add);
    List<Axis> axes =
        IntStream.range(0, panel.axes().size())
            .mapToObj(
                i ->
                    styled(
                        panel.axes().get(i),
                        i == 1 && panel instanceof Panel.Plane ? lines : List.of()))
            .toList();
    for (int i = 0; i < Math.min(2, axes.size()); i++) {
      checkShown(
          axes.get(i),
          panel.axes().get(i),
          panel.layers().stream().map(i == 0 ? Layer::x : Layer::y).toList());
    }
    return panel.with(
        axes,
        panel.layers().stream()
            .map(
                layer ->
                    layer instanceof Layer.Field field
                        ? new Layer.Field(
                            styled(field.scale(), List.of()),
                            field.x(),
                            field.y(),
                            field.z(),
                            field.marked())
                        : layer.labelled(plot.labels().getOrDefault(layer.label(), layer.label())))
            .toList());
  }

  /** An axis that several lines share answers to the name of each, and to {@code value}. */
  private Axis styled(Axis axis, List<String> lines) {
    boolean shared =
        lines.size() > 1
            && (axis.label().equals("value") || axis.label().equals(String.join(", ", lines)));
    List<String> keys =
        shared
            ? Stream.concat(Stream.of("value", axis.label()), lines.stream()).toList()
            : List.of(axis.label());
    names.addAll(keys);
    String label =
        !shared
            ? plot.labels().getOrDefault(axis.label(), axis.label())
            : first(plot.labels(), keys.subList(0, 2))
                .orElse(
                    lines.stream().anyMatch(plot.labels()::containsKey) ? "value" : axis.label());
    boolean logarithmic =
        first(plot.logarithmic(), keys).orElse(axis.logarithmic()) && axis.names().isEmpty();
    return new Axis(
        label,
        logarithmic,
        first(plot.ranges(), keys)
            .or(() -> Optional.ofNullable(axis.range()))
            .filter(range -> !logarithmic || range.low() > 0)
            .orElse(null),
        axis.names());
  }

  private static <T> Optional<T> first(Map<String, T> settings, List<String> keys) {
    return keys.stream().flatMap(key -> Stream.ofNullable(settings.get(key))).findFirst();
  }
}
