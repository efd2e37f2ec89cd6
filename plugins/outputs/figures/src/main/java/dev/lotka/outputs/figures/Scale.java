package dev.lotka.outputs.figures;

import dev.lotka.api.figure.Axis;
import dev.lotka.api.model.Range;
import dev.lotka.api.text.Digits;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;

/**
 * An axis with round ticks that never collide. It draws in coordinates of its own (logarithms, or
 * values divided by a power of ten), because the chart library fails on very large and small
 * ranges.
 */
final class Scale extends NumberAxis {
  private static final long serialVersionUID = 1;

  /** A range narrower than this, relative to its place, is rounding noise around a constant. */
  private static final double CONSTANT = 1e-11;

  private final boolean logarithmic;
  private final double unit;
  private final List<String> names;

  /** An axis that shows the given values, with a margin as a fraction of their range. */
  Scale(Axis axis, List<double[]> series, double margin) {
    super(Typography.of(axis.label()));
    logarithmic = axis.logarithmic();
    names = axis.names();
    Range fixed = axis.range();
    double[] values =
        (fixed == null
                ? series.stream().flatMapToDouble(Arrays::stream)
                : DoubleStream.of(fixed.low(), fixed.high()))
            .map(value -> logarithmic ? Math.log10(value) : value)
            .filter(Double::isFinite)
            .toArray();
    double low = Arrays.stream(values).min().orElse(0);
    double high = Arrays.stream(values).max().orElse(1);
    double size = Math.max(Math.abs(low), Math.abs(high));
    unit = logarithmic || size < 1e-300 ? 1 : Math.pow(10, Math.floor(Math.log10(size)));
    double span = high / unit - low / unit;
    double pad = span <= CONSTANT * size / unit + 1e-300 ? 0.5 : fixed == null ? margin * span : 0;
    setRange(low / unit - pad, high / unit + pad);
    setLabelFont(Theme.font(10));
    setTickLabelFont(Theme.font(8));
    setLabelPaint(Theme.INK);
    setTickLabelPaint(Theme.INK);
    setTickMarkPaint(Theme.INK);
    setTickMarkStroke(Theme.HAIRLINE);
    setTickMarkOutsideLength(3);
    setAxisLineVisible(false);
  }

  /** Where a value is drawn; NaN if it cannot be. */
  double place(double value) {
    double place = logarithmic ? Math.log10(value) : value / unit;
    return Double.isFinite(place) ? place : Double.NaN;
  }

  @Override
  public List<NumberTick> refreshTicks(
      Graphics2D g, AxisState state, Rectangle2D area, RectangleEdge edge) {
    boolean across = RectangleEdge.isTopOrBottom(edge);
    double length = across ? area.getWidth() : area.getHeight();
    for (int most = (int) Math.max(5, length / (across ? 40 : 24)); ; most--) {
      Map<Double, String> labels = labels(most);
      double widest =
          labels.values().stream()
              .mapToDouble(label -> g.getFontMetrics(getTickLabelFont()).stringWidth(label))
              .max()
              .orElse(0);
      if (!across || most <= 2 || (widest + 10) * labels.size() <= length) {
        return labels.entrySet().stream()
            .map(
                tick ->
                    new NumberTick(
                        tick.getKey(),
                        tick.getValue(),
                        across
                            ? TextAnchor.TOP_CENTER
                            : edge.equals(RectangleEdge.RIGHT)
                                ? TextAnchor.CENTER_LEFT
                                : TextAnchor.CENTER_RIGHT,
                        TextAnchor.CENTER,
                        0))
            .toList();
      }
    }
  }

  /** At most so many round values on a linear axis. */
  double[] roundValues(int most) {
    return labels(most).keySet().stream().mapToDouble(place -> place * unit).toArray();
  }

  private Map<Double, String> labels(int most) {
    Map<Double, String> labels = new TreeMap<>();
    if (!names.isEmpty()) {
      names.forEach(name -> labels.put(place(-labels.size()), Typography.of(name)));
    } else if (logarithmic && getRange().getLength() >= 2) {
      multiples(
              getLowerBound(),
              getUpperBound(),
              Math.max(1, roundStep(getRange().getLength() / most)))
          .forEach(power -> labels.put(power, powerOfTen((int) power)));
    } else {
      double low = logarithmic ? Math.pow(10, getLowerBound()) : getLowerBound();
      double high = logarithmic ? Math.pow(10, getUpperBound()) : getUpperBound();
      DoubleStream ticks =
          logarithmic && high > 5 * low
              ? IntStream.range(0, 12)
                  .mapToDouble(
                      i ->
                          new int[] {1, 2, 5}[i % 3]
                              * Math.pow(10, Math.floor(getLowerBound()) + Math.floorDiv(i, 3)))
                  .filter(tick -> low <= tick && tick <= high)
              : multiples(low, high, roundStep((high - low) / most));
      ticks.forEach(tick -> labels.put(logarithmic ? Math.log10(tick) : tick, number(tick * unit)));
    }
    return labels;
  }

  private static DoubleStream multiples(double low, double high, double step) {
    return DoubleStream.iterate(
            Math.ceil(low / step - 1e-9), k -> k <= high / step + 1e-9, k -> k + 1)
        .map(k -> k * step + 0.0);
  }

  /** The least of 1, 2 and 5 times a power of ten that is at least the given size. */
  private static double roundStep(double least) {
    double power = Math.pow(10, Math.floor(Math.log10(least)));
    return DoubleStream.of(1, 2, 5, 10)
        .map(digit -> digit * power)
        .filter(step -> step >= least * (1 - 1e-9))
        .findFirst()
        .orElseThrow();
  }

  private static String number(double value) {
    String[] parts = Digits.rounded(value, 13).split("e", 2);
    return parts[0].replace('-', '−')
        + (parts.length > 1 ? "×" + powerOfTen(Integer.parseInt(parts[1])) : "");
  }

  private static String powerOfTen(int exponent) {
    return Integer.toString(exponent)
        .chars()
        .mapToObj(c -> c == '-' ? "⁻" : "⁰¹²³⁴⁵⁶⁷⁸⁹".substring(c - '0', c - '0' + 1))
        .collect(Collectors.joining("", "10", ""));
  }
}
