package dev.lotka.analyses.sensitivity;

import dev.lotka.api.figure.Axis;
import dev.lotka.api.figure.Figure;
import dev.lotka.api.figure.Layer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The parameters and initial values that an option may name. */
final class Inputs {
  static final String OF = "the result to study: an expression over parameters and step.value";

  private Inputs() {}

  /** The values {@code PREFIX.name} for each prefix and name, after some plain ones. */
  static Optional<List<String>> values(
      List<String> plain, List<String> prefixes, Collection<String> names) {
    return Optional.of(
        Stream.concat(
                plain.stream(),
                prefixes.stream()
                    .flatMap(prefix -> names.stream().map(name -> prefix + "." + name)))
            .toList());
  }

  /** A tornado chart: a bar per name and series, the longest at the top. */
  static Figure bars(String axis, List<String> names, Map<String, double[][]> series) {
    int shown = 25;
    double[] lengths = List.copyOf(series.values()).get(series.size() - 1)[0];
    int[] order =
        IntStream.range(0, names.size())
            .filter(i -> Double.isFinite(lengths[i]))
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -Math.abs(lengths[i])))
            .limit(shown)
            .mapToInt(i -> i)
            .toArray();
    double thickness = 0.7 / series.size();
    List<Layer> layers = new ArrayList<>();
    series.forEach(
        (label, columns) -> {
          double offset = 0.35 - thickness * (layers.size() + 0.5);
          List<double[]> sorted =
              Arrays.stream(columns)
                  .map(column -> Arrays.stream(order).mapToDouble(i -> column[i]).toArray())
                  .toList();
          layers.add(
              new Layer.Bars(
                  label,
                  sorted.get(0),
                  IntStream.range(0, order.length).mapToDouble(k -> offset - k).toArray(),
                  thickness,
                  sorted.get(1),
                  sorted.get(2)));
        });
    return Figure.of(
        Axis.linear(axis), Axis.named(Arrays.stream(order).mapToObj(names::get).toList()), layers);
  }
}
