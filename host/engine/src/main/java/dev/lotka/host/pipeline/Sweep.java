package dev.lotka.host.pipeline;

import dev.lotka.api.text.Digits;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A grid of values of parameters and initial values. The last name varies fastest. */
public record Sweep(List<Dimension> dimensions) {
  /** One name with its values. */
  public record Dimension(String name, double[] values, boolean logarithmic) {}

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
    String bracketed = Digits.point(names(), point(index));
    return bracketed.substring(1, bracketed.length() - 1);
  }
}
