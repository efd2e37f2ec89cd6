package dev.lotka.analyses.sensitivity;

import dev.lotka.api.analysis.Context;
import dev.lotka.api.compile.Lanes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Screens many points of the unit cube, and descends from the best. Both are parts for the
 * executor, whose input begins with what is to be done.
 */
final class MultiStart {
  /** Points that are tried for each start that is taken. */
  static final int SCREENED = 20;

  /** An adaptive solver's tolerance. */
  private static final double ROUGH = 1e-6;

  /** A descent ends when a step gains less than this share. */
  private static final double GAIN = 1e-5;

  private static final double SCREEN = 0;
  private static final double DESCEND = 1;

  private MultiStart() {}

  /** Where each start ends, the best first. The model's own values are one of the starts. */
  static List<LevenbergMarquardt.Minimum> minima(
      Objective objective, int starts, int seed, Context context) {
    int k = objective.names().size();
    List<double[]> points =
        Stream.generate(SobolIndices.sequence(k, new SplittableRandom(seed)))
            .limit(SCREENED * (starts - 1L))
            .toList();
    DoubleStream.Builder screened = DoubleStream.builder();
    context.parts(
        IntStream.iterate(0, from -> from < points.size(), from -> from + Lanes.WIDTH)
            .mapToObj(
                from ->
                    input(
                        SCREEN, points.subList(from, Math.min(points.size(), from + Lanes.WIDTH))))
            .toArray(double[][]::new),
        sums -> Arrays.stream(sums).forEach(screened));
    double[] sums = screened.build().toArray();
    Stream<double[]> best =
        IntStream.range(0, sums.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> sums[i]))
            .map(points::get);
    List<LevenbergMarquardt.Minimum> minima = new ArrayList<>();
    context.parts(
        Stream.concat(Stream.of(objective.guess()), best)
            .limit(starts)
            .map(start -> input(DESCEND, List.of(start)))
            .toArray(double[][]::new),
        end -> minima.add(new LevenbergMarquardt.Minimum(Arrays.copyOf(end, k), end[k])));
    minima.sort(Comparator.comparingDouble(LevenbergMarquardt.Minimum::sum));
    return minima;
  }

  /** The sums at the screened points, or the end of a descent followed by its sum. */
  static double[] part(Objective objective, double[] input) {
    int k = objective.names().size();
    List<double[]> points =
        IntStream.range(0, (input.length - 1) / k)
            .mapToObj(i -> Arrays.copyOfRange(input, 1 + i * k, 1 + (i + 1) * k))
            .toList();
    if (input[0] == SCREEN) {
      return objective.sums(points, ROUGH);
    }
    LevenbergMarquardt.Minimum end = objective.search(ROUGH, false).descend(points.get(0), GAIN);
    return DoubleStream.concat(Arrays.stream(end.point()), DoubleStream.of(end.sum())).toArray();
  }

  private static double[] input(double task, List<double[]> points) {
    return DoubleStream.concat(
            DoubleStream.of(task), points.stream().flatMapToDouble(Arrays::stream))
        .toArray();
  }
}
