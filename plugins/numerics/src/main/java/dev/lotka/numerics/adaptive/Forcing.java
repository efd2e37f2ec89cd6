package dev.lotka.numerics.adaptive;

import dev.lotka.numerics.interval.Interval;
import dev.lotka.numerics.interval.IntervalProgram;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Keeps a step from passing over a smooth pulse in time. Each part of the rates that depends on
 * time alone must stay, on the whole step, near its values at the two ends; interval arithmetic
 * tells.
 */
final class Forcing {
  /** How far a part may stray inside a step, as a share of its range over the run. */
  private static final double STRAY = 0.05;

  private final IntervalProgram parts;
  private final Interval[] box;
  private final double[] allowed;

  Forcing(Flow flow, double until) {
    parts = flow.pieces.forcing();
    box =
        Interval.of(
            DoubleStream.concat(DoubleStream.of(0), Arrays.stream(flow.parameters)).toArray());
    allowed = Arrays.stream(on(0, until)).mapToDouble(range -> STRAY * range.width()).toArray();
  }

  /** The given step, halved until it hides no pulse or is the shortest possible. */
  double limit(double t, double step, double shortest) {
    double h = step;
    Interval[] start = on(t, t);
    while (h > 2 * shortest && hidesPulse(start, on(t, t + h), on(t + h, t + h))) {
      h /= 2;
    }
    return h;
  }

  private boolean hidesPulse(Interval[] start, Interval[] whole, Interval[] end) {
    return IntStream.range(0, whole.length)
        .anyMatch(
            k ->
                whole[k].continuous()
                    && whole[k].width() - start[k].hull(end[k]).width()
                        > allowed[k] + 1e-12 * whole[k].magnitude());
  }

  private Interval[] on(double from, double to) {
    box[0] = Interval.of(from, to);
    return parts.evaluate(box);
  }
}
