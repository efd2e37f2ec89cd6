package dev.lotka.numerics.roots;

import dev.lotka.numerics.interval.Interval;
import java.util.stream.IntStream;

/**
 * A root of a system.
 *
 * @param enclosure a box that holds it; where it is not certified, an estimate
 * @param certified whether it is proved that the enclosure holds a root
 */
public record Root(double[] point, Interval[] enclosure, boolean certified) {
  boolean overlaps(Root other) {
    return IntStream.range(0, point.length)
        .noneMatch(i -> enclosure[i].intersect(other.enclosure[i]).isEmpty());
  }
}
