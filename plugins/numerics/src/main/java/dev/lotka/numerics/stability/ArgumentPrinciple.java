package dev.lotka.numerics.stability;

import dev.lotka.numerics.linear.Complex;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/**
 * The number of characteristic roots right of a vertical line, from the turning of det Δ along the
 * upper half of a rectangle that holds them all. Each step is so short that Δ stays regular and its
 * phase moves by less than π.
 *
 * @param count empty if a root lies on the line as far as can be told, or the way is too long
 * @param nearMisses the points of the way that were nearest to roots
 */
record ArgumentPrinciple(OptionalInt count, List<Complex> nearMisses) {
  private static final int STEP_LIMIT = 300_000;

  /** A step this short, relative to its place, has met a root. */
  private static final double BLOCKED = 1e-13;

  private static final int NEAR_MISSES = 60;

  static ArgumentPrinciple rightOf(double line, Characteristic delta) {
    List<Complex> misses = new ArrayList<>();
    double radius = Math.max(delta.radius(line).orElse(Double.NaN), 2 * Math.abs(line));
    Characteristic.Point at = Double.isNaN(radius) ? null : delta.at(Complex.of(line)).orElse(null);
    double allowed = Math.min(0.5, 2.0 / delta.size);
    double turned = 0;
    double step = radius;
    int steps = 0;
    for (Complex corner :
        List.of(new Complex(line, radius), new Complex(radius, radius), Complex.of(radius))) {
      boolean shrinking = false;
      while (at != null && !at.s().equals(corner)) {
        Complex rest = corner.minus(at.s());
        Complex next = step >= rest.abs() ? corner : at.s().plus(rest.times(step / rest.abs()));
        double change = delta.change(at, next);
        if (++steps > STEP_LIMIT || step <= BLOCKED * at.s().abs() || step < Double.MIN_NORMAL) {
          misses.add(at.s());
          return new ArgumentPrinciple(OptionalInt.empty(), misses);
        } else if (!(change <= allowed)) {
          step /= 2;
          shrinking = true;
          continue;
        } else if (change < allowed / 2) {
          step *= 1.9;
          if (shrinking && misses.size() < NEAR_MISSES) {
            misses.add(at.s());
          }
          shrinking = false;
        }
        double before = at.phase();
        at = delta.at(next).orElse(null);
        turned += at == null ? 0 : Math.IEEEremainder(at.phase() - before, 2 * Math.PI);
      }
    }
    return new ArgumentPrinciple(
        at == null ? OptionalInt.empty() : OptionalInt.of((int) Math.round(-turned / Math.PI)),
        misses);
  }
}
