package dev.lotka.host.run;

import dev.lotka.api.compile.Lanes;
import dev.lotka.api.executor.Work;
import java.util.Iterator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Cuts many points into units of work, in the same way whatever the number of threads. */
final class Units {
  /** Enough units to keep all cores busy to the end. */
  private static final int COUNT = 256;

  /** A unit's outcomes are held in memory together. */
  private static final int LARGEST = 256;

  /** A unit is widened to fill the lanes only if that leaves this many. */
  private static final int FEWEST = 8;

  private Units() {}

  /** Points that can run side by side come in whole sets of lanes. */
  static Iterator<Work> of(
      int points,
      boolean sideBySide,
      IntFunction<double[]> point,
      Function<double[][], Work> work) {
    int even = (points + COUNT - 1) / COUNT;
    int size =
        !sideBySide || points < FEWEST * Lanes.WIDTH
            ? Math.min(LARGEST, even)
            : Lanes.WIDTH * Math.max(1, Math.min(LARGEST, even) / Lanes.WIDTH);
    return IntStream.iterate(0, from -> from < points, from -> from + size)
        .mapToObj(
            from ->
                work.apply(
                    IntStream.range(from, Math.min(points, from + size))
                        .mapToObj(point)
                        .toArray(double[][]::new)))
        .iterator();
  }
}
