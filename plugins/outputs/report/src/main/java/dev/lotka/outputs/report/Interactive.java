package dev.lotka.outputs.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.lotka.api.figure.Axis;
import dev.lotka.api.figure.Figure;
import dev.lotka.api.figure.Layer;
import dev.lotka.api.figure.Panel;
import dev.lotka.api.text.Digits;
import dev.lotka.api.text.Typography;
import dev.lotka.numerics.curve.Thinning;
import java.io.IOException;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * The data of the figures that the page's script can zoom or turn: series over one ascending axis,
 * and orbits in space.
 */
final class Interactive {
  /** More lines than this cannot be followed with a pointer. */
  private static final int LINES = 24;

  private Interactive() {}

  static boolean suits(Figure figure) {
    List<Panel> panels = figure.panels();
    return !panels.isEmpty()
        && (panels.stream().allMatch(Interactive::isSeries)
            || (panels.size() == 1
                && panels.get(0) instanceof Panel.Space space
                && space.layers().stream().allMatch(Layer.Raised.class::isInstance)));
  }

  private static List<Layer> series(Panel panel) {
    return panel.layers().stream().filter(layer -> !(layer instanceof Layer.Rule)).toList();
  }

  private static boolean isSeries(Panel panel) {
    List<Layer> series = series(panel);
    return panel instanceof Panel.Plane plane
        && series.stream()
            .allMatch(layer -> hasOrdinarySize(layer.x()) && hasOrdinarySize(layer.y()))
        && series.size() <= LINES
        && series.stream().anyMatch(Layer.Line.class::isInstance)
        && series.get(0).x().length > 2
        && Thinning.ascends(series.get(0).x())
        && !(plane.x().logarithmic() && series.get(0).x()[0] <= 0)
        && series.stream()
            .allMatch(
                layer ->
                    (layer instanceof Layer.Points
                            || (layer instanceof Layer.Line line && line.dash() == Layer.Dash.ANY))
                        && Arrays.equals(layer.x(), series.get(0).x()));
  }

  /** The chart library finds no ticks for sizes beyond these. */
  private static boolean hasOrdinarySize(double[] values) {
    double size = Arrays.stream(values).filter(Double::isFinite).map(Math::abs).max().orElse(0);
    return size > 1e-12 && size < 1e15;
  }

  /** The figure's panels, thinned to about so many numbers in all. */
  static String json(Figure figure, int numbers) throws IOException {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
      json.writeStartArray();
      for (Panel panel : figure.panels()) {
        json.writeStartObject();
        json.writeStringField("title", Typography.of(panel.title()));
        json.writeArrayFieldStart("axes");
        for (Axis axis : panel.axes()) {
          axis(axis, json);
        }
        json.writeEndArray();
        if (panel instanceof Panel.Space) {
          space(panel, numbers, json);
        } else {
          plane(panel, numbers / figure.panels().size(), json);
        }
        json.writeEndObject();
      }
      json.writeEndArray();
    }
    return text.toString();
  }

  private static void axis(Axis axis, JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeStringField("label", Typography.of(axis.label()));
    json.writeBooleanField("log", axis.logarithmic());
    if (axis.range() != null) {
      numbers("range", new double[] {axis.range().low(), axis.range().high()}, 12, json);
    }
    json.writeEndObject();
  }

  private static void plane(Panel panel, int numbers, JsonGenerator json) throws IOException {
    List<Layer> series = series(panel);
    double[] x = series.get(0).x();
    int rows = numbers / (series.size() + 1);
    Axis axis = panel.axes().get(0);
    DoubleUnaryOperator place = axis.logarithmic() ? Math::log : value -> value;
    double low = place.applyAsDouble(axis.range() != null ? axis.range().low() : x[0]);
    double high = place.applyAsDouble(axis.range() != null ? axis.range().high() : x[x.length - 1]);
    int[] kept = IntStream.range(0, Math.min(x.length, rows + 1)).toArray();
    // Smooth series keep two points a column; those that oscillate keep more, and get fewer
    // columns.
    for (int columns = Math.max(8, rows / 2 - 8);
        kept.length > rows && columns >= 8;
        columns = columns * 2 / 3) {
      int count = columns;
      kept =
          series.stream()
              .flatMapToInt(
                  layer ->
                      Arrays.stream(
                          Thinning.peaks(
                              x,
                              layer.y(),
                              value -> (place.applyAsDouble(value) - low) / (high - low),
                              count)))
              .distinct()
              .sorted()
              .toArray();
    }
    json.writeBooleanField("thinned", kept.length < x.length);
    numbers("x", Thinning.pick(x, kept), 12, json);
    numbers(
        "rules",
        panel.layers().stream()
            .filter(Layer.Rule.class::isInstance)
            .mapToDouble(rule -> rule.y()[0])
            .toArray(),
        12,
        json);
    json.writeArrayFieldStart("layers");
    for (Layer layer : series) {
      begin(layer, json);
      numbers("y", Thinning.pick(layer.y(), kept), 6, json);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void space(Panel panel, int numbers, JsonGenerator json) throws IOException {
    long curves = panel.layers().stream().filter(layer -> layer.x().length > 1).count();
    int most = (int) Math.max(10, numbers / 3 / Math.max(1, curves));
    json.writeArrayFieldStart("layers");
    for (Layer layer : panel.layers()) {
      Layer.Raised raised = (Layer.Raised) layer;
      List<double[]> coordinates = List.of(raised.x(), raised.y(), raised.z());
      int[] kept =
          raised.flat() instanceof Layer.Line
              ? Thinning.along(coordinates.stream().map(Thinning::scaled).toList(), 5e-4, most)
              : IntStream.range(Math.max(0, raised.z().length - most), raised.z().length).toArray();
      begin(raised.flat(), json);
      for (int i = 0; i < 3; i++) {
        numbers("xyz".substring(i, i + 1), Thinning.pick(coordinates.get(i), kept), 6, json);
      }
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void begin(Layer layer, JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeStringField("label", Typography.of(layer.label()));
    json.writeStringField(
        "mark",
        layer instanceof Layer.Points points
            ? points.mark().name().toLowerCase(Locale.ROOT)
            : "line");
  }

  private static void numbers(String name, double[] values, int digits, JsonGenerator json)
      throws IOException {
    json.writeArrayFieldStart(name);
    for (double value : values) {
      if (Double.isFinite(value)) {
        json.writeNumber(Digits.rounded(value, digits));
      } else {
        json.writeNull();
      }
    }
    json.writeEndArray();
  }
}
