package dev.lotka.api.figure;

import java.io.Serializable;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A figure as data: what it shows, not how it looks.
 *
 * @param size null to leave that to whoever draws it
 */
public record Figure(List<Panel> panels, @Nullable Size size) implements Serializable {
  /** More panels than this do not fit a page. */
  public static final int PANELS = 12;

  /** Lines whose sizes differ by more than this factor cannot share a linear axis. */
  private static final double SHARED_AXIS = 30;

  /** A size on paper, in millimetres. */
  public record Size(double width, double height) implements Serializable {}

  public Figure {
    panels = List.copyOf(panels);
  }

  public Figure(List<Panel> panels) {
    this(panels, null);
  }

  /** A figure of one panel. */
  public static Figure of(Axis x, Axis y, List<Layer> layers) {
    return new Figure(List.of(new Panel.Plane(x, y, layers)));
  }

  /**
   * Labelled series on one axis if their sizes are alike; else in a panel each or, if they are too
   * many, on a log axis.
   */
  public static Figure ofSeries(Axis x, List<Layer> series) {
    DoubleSummaryStatistics sizes =
        series.stream()
            .mapToDouble(
                layer ->
                    Arrays.stream(layer.y())
                        .filter(Double::isFinite)
                        .map(Math::abs)
                        .max()
                        .orElse(0))
            .filter(size -> size > 0)
            .summaryStatistics();
    boolean alike = sizes.getCount() == 0 || sizes.getMax() <= SHARED_AXIS * sizes.getMin();
    if (!alike && series.size() <= PANELS) {
      return apart(x, series);
    }
    return together(
        x,
        series,
        !alike
            && series.stream()
                .allMatch(layer -> Arrays.stream(layer.y()).noneMatch(value -> value < 0)));
  }

  /** Labelled series in a panel each. */
  public static Figure apart(Axis x, List<Layer> series) {
    return new Figure(
        series.stream()
            .<Panel>map(layer -> new Panel.Plane(x, Axis.linear(layer.label()), List.of(layer)))
            .toList());
  }

  /** Labelled series on one axis. */
  public static Figure together(Axis x, List<Layer> series, boolean logarithmic) {
    String names = series.stream().map(Layer::label).collect(Collectors.joining(", "));
    return of(
        x,
        new Axis(series.size() == 1 || names.length() <= 20 ? names : "value", logarithmic, null),
        series);
  }
}
