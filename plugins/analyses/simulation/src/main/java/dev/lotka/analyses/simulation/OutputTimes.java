package dev.lotka.analyses.simulation;

import dev.lotka.api.plugin.Limits;
import dev.lotka.api.plugin.Refusal;
import dev.lotka.api.solver.Resolution;
import dev.lotka.api.solver.Scheme;
import dev.lotka.api.text.Digits;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The times of a table's rows, from the options {@code until}, {@code every} and {@code times}. */
record OutputTimes(double until, @Nullable Double every, @Nullable List<Double> times) {
  static final String UNTIL = "the time at which the run ends";
  static final String EVERY = "the time between rows; by default a thousandth of until";
  static final String TIMES = "the times of the rows, in place of every";

  private static final int DEFAULT_INTERVALS = 1000;

  OutputTimes {
    Refusal.unlessPositive("until", until);
    Refusal.unlessPositive("every", every);
    if (every != null && times != null) {
      throw new Refusal("times", "give 'every' or 'times', not both");
    }
    if (every != null) {
      Limits.check("every", until / every, Limits.ROWS, "row");
    }
    if (times != null && times.isEmpty()) {
      throw new Refusal("times", "the list of times is empty");
    }
    for (double t : times == null ? List.<Double>of() : times) {
      if (t < 0 || t > until) {
        throw new Refusal(
            "times",
            "the time "
                + Digits.brief(t)
                + " lies outside the run, from 0 to until = "
                + Digits.brief(until));
      }
    }
  }

  /** The times asked for, ascending. A regular grid ends with {@code until}. */
  double[] asked() {
    if (times != null) {
      return times.stream().mapToDouble(t -> t + 0.0).sorted().distinct().toArray();
    }
    double spacing = every != null ? every : until / DEFAULT_INTERVALS;
    double[] grid = new double[(int) Math.ceil(until / spacing * (1 - 1e-12)) + 1];
    Arrays.setAll(grid, i -> i == grid.length - 1 ? until : Digits.tidy(i * spacing, i * spacing));
    return grid;
  }

  /**
   * The times at which the scheme has a state: for a map, the last iterate at or before each time.
   */
  double[] of(Scheme scheme) {
    if (!(scheme.resolution() instanceof Resolution.Exact)) {
      return asked();
    }
    double[] iterates = Arrays.stream(asked()).map(t -> atOrBefore(t, scheme)).toArray();
    return IntStream.range(0, iterates.length)
        .filter(i -> i == 0 || iterates[i] > iterates[i - 1])
        .mapToDouble(i -> iterates[i])
        .toArray();
  }

  static double atOrBefore(double t, Scheme scheme) {
    return scheme.resolution() instanceof Resolution.Exact map
        ? Digits.tidy(Math.floor(t / map.interval() * (1 + 1e-14)) * map.interval(), t)
        : t;
  }

  /** A warning where rows are not at the times that the user gave. */
  List<String> warnings(Scheme scheme) {
    boolean moved =
        (every != null || times != null)
            && scheme.resolution() instanceof Resolution.Exact
            && !Arrays.equals(asked(), of(scheme));
    return moved
        ? List.of(
            "A map has no state between its iterates, so some rows are at the last iterate before"
                + " the time asked for.")
        : List.of();
  }
}
