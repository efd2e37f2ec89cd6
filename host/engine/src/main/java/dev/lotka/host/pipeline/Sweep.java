package dev.lotka.host.pipeline;

import dev.lotka.api.text.Digits;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A grid of values of parameters and initial values. The last name varies fastest. */
public record Sweep(List<Dimension> dimensions) {
  /** One name with its values. */
  public record Dimension(String name, double[] values, boolean logarithmic) {
    /** {@code a = 1}, with enough digits to tell the value from the others. */
    public String label(double value) {
      double gap =
          Arrays.stream(values)
              .map(other -> Math.abs(other - value))
              .filter(distance -> distance > 0)
              .min()
              .orElse(1);
      return name
          + " = "
          + Digits.rounded(
              value,
              (int) Math.max(6, Math.min(17, Math.ceil(Math.log10(Math.abs(value) / gap)) + 1)));
    }
  }

  public List<String> names() {
    return dimensions.stream().map(Dimension::name).toList();
  }

  public int size() {
    return dimensions.stream()
        .mapToInt(dimension -> dimension.values().length)
        .reduce(1, Math::multiplyExact);
  }

  public double[] point(int index) {
    double[] point = new double[dimensions.size()];
    int rest = index;
    for (int i = point.length - 1; i >= 0; i--) {
      double[] values = dimensions.get(i).values();
      point[i] = values[rest % values.length];
      rest /= values.length;
    }
    return point;
  }

  public static Map<String, Double> named(List<String> names, double[] point) {
    Map<String, Double> named = new HashMap<>();
    for (int i = 0; i < names.size(); i++) {
      named.put(names.get(i), point[i]);
    }
    return named;
  }

  /** A point for people: {@code a = 1, b = 2}. */
  public String label(int index) {
    double[] point = point(index);
    return IntStream.range(0, point.length)
        .mapToObj(i -> dimensions.get(i).label(point[i]))
        .collect(Collectors.joining(", "));
  }
}
