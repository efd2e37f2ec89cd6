package dev.lotka.analyses.overview;

import dev.lotka.api.model.Problem;
import dev.lotka.api.plugin.Breakdown;
import dev.lotka.api.solver.Integration;
import dev.lotka.api.solver.Resolution;
import dev.lotka.api.solver.Scheme;
import dev.lotka.api.text.Digits;
import dev.lotka.numerics.curve.Thinning;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A solution at the points that show its shape.
 *
 * @param states a column per state
 * @param failure why it ends early, if it does
 */
record Orbit(
    double[] times, List<double[]> states, Optional<String> failure, List<String> warnings) {
  private static final int FIRST_SAMPLES = 4_000;
  private static final int MOST_SAMPLES = 256_000;

  /** How far a chord may lie from the orbit, as a share of the orbit's extent. */
  private static final double TOLERANCE = 2e-4;

  /**
   * Samples ever more finely, until few of the samples are needed to draw the curve. A map gives
   * its last iterates.
   */
  static Orbit of(Problem problem, Scheme scheme, double until) {
    if (scheme.resolution() instanceof Resolution.Exact map) {
      long last = (long) Math.floor(until / map.interval() * (1 + 1e-14));
      return sampled(
          problem,
          scheme,
          until,
          java.util.stream.LongStream.rangeClosed(Math.max(0, last - MOST_SAMPLES), last)
              .mapToDouble(
                  k -> Math.min(until, Digits.tidy(k * map.interval(), k * map.interval())))
              .toArray());
    }
    for (int samples = FIRST_SAMPLES; ; samples *= 8) {
      Orbit orbit = sampled(problem, scheme, until, times(until, samples));
      if (orbit.failure().isPresent()) {
        return orbit;
      } // its extent says nothing of what will be seen
      int[] kept =
          Thinning.along(
              orbit.states().stream().map(Thinning::scaled).toList(), TOLERANCE, MOST_SAMPLES / 4);
      long unresolved =
          IntStream.range(1, kept.length).filter(k -> kept[k] - kept[k - 1] == 1).count();
      if (unresolved <= 4 + kept.length / 20 || samples >= MOST_SAMPLES) {
        return new Orbit(
            Thinning.pick(orbit.times(), kept),
            orbit.states().stream().map(column -> Thinning.pick(column, kept)).toList(),
            orbit.failure(),
            orbit.warnings());
      }
    }
  }

  /** Evenly spaced, but for the start, where transients and fractional solutions are fastest. */
  private static double[] times(double until, int samples) {
    double spacing = until / samples;
    return DoubleStream.concat(
            DoubleStream.iterate(1e-6 * spacing, t -> t < 20 * spacing, t -> 1.05 * t),
            DoubleStream.concat(
                DoubleStream.of(0),
                IntStream.rangeClosed(21, samples)
                    .mapToDouble(k -> k == samples ? until : Digits.tidy(k * spacing, until))))
        .sorted()
        .toArray();
  }

  private static Orbit sampled(Problem problem, Scheme scheme, double until, double[] times) {
    double[][] columns = new double[problem.size()][times.length];
    double[] row = new double[problem.size() + scheme.extraColumns().size()];
    Integration run = scheme.start(until);
    Optional<String> failure = Optional.empty();
    int rows = 0;
    try {
      for (; rows < times.length; rows++) {
        run.advanceTo(times[rows], row);
        for (int i = 0; i < columns.length; i++) {
          columns[i][rows] = row[i];
        }
      }
    } catch (Breakdown e) {
      if (rows == 0) {
        throw e;
      }
      failure = Optional.of(String.valueOf(e.getMessage()));
    }
    int reached = rows;
    return new Orbit(
        Arrays.copyOf(times, rows),
        Arrays.stream(columns).map(column -> Arrays.copyOf(column, reached)).toList(),
        failure,
        run.warnings());
  }
}
