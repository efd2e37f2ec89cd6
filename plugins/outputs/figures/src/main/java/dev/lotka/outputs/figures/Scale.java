package dev.lotka.outputs.figures;

import dev.lotka.api.figure.Axis;
import dev.lotka.api.model.Range;
import dev.lotka.api.text.Typography;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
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
  private final List<String> names;

  /** The power of ten that stands in the label, and not at each tick. */
  private final int exponent;

  private final double unit;
  private transient Optional<String> whole = Optional.empty();

  /** An axis that shows the given values, with a margin as a fraction of their range. */
  Scale(Axis axis, List<double[]> series, double margin) {
    logarithmic = axis.logarithmic();
    names = axis.names();
    Range fixed = axis.range();
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (double[] values :
        fixed == null ? series : List.of(new double[] {fixed.low(), fixed.high()})) {
      for (double value : values) {
        if (Double.isFinite(value) && (value > 0 || !logarithmic)) {
          low = value < low ? value : low;
          high = value > high ? value : high;
        }
      }
    }
    double size = low > high ? 0 : Math.max(-low, high);
    exponent =
        logarithmic || size < 1e-300 || (size >= 1e-3 && size < 1e5)
            ? 0
            : (int) Math.floor(Math.log10(size));
    unit = Math.pow(10, exponent);
    double from = low > high ? 0 : place(low);
    double to = low > high ? 1 : place(high);
    double reach = Math.max(-from, to);
    double pad =
        to - from > CONSTANT * reach + 1e-300
            ? (fixed == null ? margin * (to - from) : 0)
            : logarithmic || reach < 1e-300 ? 0.5 : 0.1 * reach;
    setRange(from - pad, to + pad);
    setLabel(
        Typography.of(axis.label())
            + (exponent == 0 ? "" : " (×" + Typography.powerOfTen(exponent) + ")"));
    setLabelFont(Theme.font(Theme.LABEL));
    setTickLabelFont(Theme.font(Theme.TICK));
    setLabelPaint(Theme.INK);
    setTickLabelPaint(Theme.INK);
    setTickMarkPaint(Theme.INK);
    setTickMarkStroke(Theme.HAIRLINE);
    setTickMarkOutsideLength(3);
    setAxisLineVisible(false);
  }

  private double place(double value) {
    return logarithmic ? Math.log10(value) : value / unit;
  }

  /** How far along the axis a value lies, from 0 to 1; NaN if it has no place. */
  double share(double value) {
    double share = (place(value) - getLowerBound()) / getRange().getLength();
    return Double.isFinite(share) ? share : Double.NaN;
  }

  double[] shares(double[] values) {
    return Arrays.stream(values).map(this::share).toArray();
  }

  /**
   * Sets a label that is longer than the axis in smaller type, and cuts it if that is not enough.
   */
  void fitLabel(Graphics2D g, double length) {
    for (int size : new int[] {Theme.LABEL, Theme.TICK}) {
      setLabelFont(Theme.font(size));
      if (g.getFontMetrics(getLabelFont()).stringWidth(getLabel()) <= length) {
        return;
      }
    }
    whole = whole.or(() -> Optional.of(getLabel()));
    setLabel(Sheet.shortened(getLabel(), (int) (length / 4.6)));
  }

  /** The label as it was, if it had to be cut. */
  Optional<String> cutLabel() {
    return whole;
  }

  @Override
  public List<NumberTick> refreshTicks(
      Graphics2D g, AxisState state, Rectangle2D area, RectangleEdge edge) {
    boolean across = RectangleEdge.isTopOrBottom(edge);
    TextAnchor anchor =
        across
            ? TextAnchor.TOP_CENTER
            : edge.equals(RectangleEdge.RIGHT) ? TextAnchor.CENTER_LEFT : TextAnchor.CENTER_RIGHT;
    return ticks(g, across ? area.getWidth() : area.getHeight(), across).entrySet().stream()
        .map(
            tick ->
                new NumberTick(
                    getLowerBound() + tick.getKey() * getRange().getLength(),
                    tick.getValue(),
                    anchor,
                    TextAnchor.CENTER,
                    0))
        .toList();
  }

  /**
   * The labels by their share of an axis of the given length, as many as stay clear of each other.
   */
  NavigableMap<Double, String> ticks(Graphics2D g, double length, boolean sideBySide) {
    FontMetrics metrics = g.getFontMetrics(getTickLabelFont());
    for (int most = (int) Math.max(6, length / (sideBySide ? 40 : 24)); ; most--) {
      NavigableMap<Double, String> ticks = new TreeMap<>();
      labels(most)
          .forEach(
              (place, label) ->
                  ticks.put(
                      Math.max(0, Math.min(1, (place - getLowerBound()) / getRange().getLength())),
                      label));
      double room =
          sideBySide
              ? 6 + ticks.values().stream().mapToInt(metrics::stringWidth).max().orElse(0)
              : Theme.TICK + 1;
      if (ticks.keySet().stream()
          .map(share -> Optional.ofNullable(ticks.higherKey(share)).orElse(9.0) - share)
          .allMatch(gap -> gap * length >= room)) {
        return ticks;
      }
      if (most <= 1) {
        return ticks.headMap(ticks.firstKey(), true);
      }
    }
  }

  /** At most so many round values. */
  double[] roundValues(int most) {
    return labels(most).keySet().stream()
        .mapToDouble(place -> logarithmic ? Math.pow(10, place) : place * unit)
        .toArray();
  }

  private Map<Double, String> labels(int most) {
    Map<Double, String> labels = new TreeMap<>();
    if (!names.isEmpty()) {
      int stride = most > 4 ? 1 : 6 - most;
      IntStream.range(0, names.size())
          .filter(i -> i % stride == 0)
          .forEach(i -> labels.put(0.0 - i, Sheet.shortened(Typography.of(names.get(i)), 24)));
    } else if (logarithmic && getRange().getLength() >= 2) {
      multiples(
              getLowerBound(),
              getUpperBound(),
              Math.max(1, roundStep(getRange().getLength() / most)))
          .forEach(power -> labels.put(power, Typography.powerOfTen((int) power)));
    } else if (logarithmic) {
      double low = Math.pow(10, getLowerBound());
      double high = Math.min(Double.MAX_VALUE, Math.pow(10, getUpperBound()));
      (high > 5 * low
              ? IntStream.range(0, 12)
                  .filter(i -> most > 3 || i % 3 == 0)
                  .mapToDouble(
                      i ->
                          new int[] {1, 2, 5}[i % 3]
                              * Math.pow(10, Math.floor(getLowerBound()) + Math.floorDiv(i, 3)))
                  .filter(tick -> low <= tick * (1 + 1e-9) && tick <= high * (1 + 1e-9))
              : multiples(low, high, roundStep((high - low) / most)))
          .forEach(tick -> labels.put(Math.log10(tick), Typography.number(tick, 13)));
    } else {
      double step = roundStep(getRange().getLength() / most);
      int decimals = (int) Math.max(0, -Math.floor(Math.log10(step) + 1e-9));
      multiples(getLowerBound(), getUpperBound(), step)
          .forEach(
              tick ->
                  labels.put(
                      tick,
                      BigDecimal.valueOf(tick)
                          .setScale(decimals, RoundingMode.HALF_UP)
                          .toPlainString()
                          .replace('-', '−')));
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
    return DoubleStream.of(1, 2, 5)
        .map(digit -> digit * power)
        .filter(step -> step >= least * (1 - 1e-9))
        .findFirst()
        .orElse(10 * power);
  }
}
