package dev.lotka.numerics.adaptive;

import dev.lotka.api.plugin.Breakdown;
import dev.lotka.api.text.Digits;
import dev.lotka.numerics.interval.Interval;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Finds where a mode of the piecewise rates changes. */
final class Switches {
  /** Where intervals cannot settle a switch, as for t − t > 0, the search ends after this many. */
  private static final int INTERVALS = 5000;

  /**
   * A clean switch takes about 60 intervals. After this many, stretches narrower than the zone are
   * judged by their ends.
   */
  private static final int PATIENCE = 200;

  private static final double ZONE = 1e-8;

  /** Points of a step at which switches that depend on the states are looked at. */
  private static final int SAMPLES = 8;

  /** A time just after a switch, and the modes there. */
  record Event(double time, double[] modes) {}

  private final Flow flow;
  private final int count;
  private final BitSet timed;
  private final BitSet ofStates = new BitSet();
  private final Interval[] box;
  private int budget;

  Switches(Flow flow) {
    this.flow = flow;
    count = flow.pieces.switches().size();
    timed = flow.pieces.timed();
    ofStates.set(0, count);
    ofStates.andNot(timed);
    box =
        count == 0
            ? new Interval[0]
            : Interval.of(
                DoubleStream.concat(DoubleStream.of(0), Arrays.stream(flow.parameters)).toArray());
  }

  boolean dependOnStates() {
    return !ofStates.isEmpty();
  }

  /**
   * The first switch among the given ones whose mode differs from the one held; −1 if there is
   * none.
   */
  private int changed(double[] modes, BitSet among) {
    for (int k = among.nextSetBit(0); k >= 0; k = among.nextSetBit(k + 1)) {
      if (modes[k] != flow.mode(k) && !Double.isNaN(modes[k])) {
        return k;
      }
    }
    return -1;
  }

  boolean differ(double[] modes) {
    return changed(modes, ofStates) >= 0;
  }

  String name(Event event) {
    return flow.pieces.switches().get(Math.max(0, changed(event.modes(), ofStates))).toString();
  }

  /**
   * The next switch that depends on time alone; infinity if there is none. Interval arithmetic
   * clears each stretch, so no dose is too short to be seen.
   */
  double nextTimed(double from, double until, double resolution, double[] anyState) {
    budget = INTERVALS;
    return timed.isEmpty()
        ? Double.POSITIVE_INFINITY
        : firstChange(from, until, resolution, anyState);
  }

  private double firstChange(double from, double to, double resolution, double[] anyState) {
    box[0] = Interval.of(from, to);
    Interval[] enclosures = flow.pieces.schedule().evaluate(box);
    int[] switches = timed.stream().toArray();
    if (IntStream.range(0, switches.length)
        .allMatch(
            k ->
                enclosures[k].isEmpty()
                    || (enclosures[k].width() == 0
                        && enclosures[k].contains(flow.mode(switches[k]))))) {
      return Double.POSITIVE_INFINITY;
    }
    double middle = from + (to - from) / 2;
    if (middle <= from || middle >= to || to - from <= resolution) {
      return changed(flow.watch(to, anyState), timed) >= 0 ? to : Double.POSITIVE_INFINITY;
    }
    // Near a shallow crossing, outward rounding leaves a zone that intervals cannot clear; points
    // do.
    if (budget < INTERVALS - PATIENCE
        && to - from < ZONE * to
        && changed(flow.watch(to, anyState), timed) < 0) {
      return Double.POSITIVE_INFINITY;
    }
    if (--budget < 0) {
      throw new Breakdown(
          "near t = "
              + Digits.brief(from)
              + " it cannot be told where "
              + flow.pieces.switches().get(switches[0])
              + " switches; write the condition with t only once");
    }
    double first = firstChange(from, middle, resolution, anyState);
    return Double.isFinite(first) ? first : firstChange(middle, to, resolution, anyState);
  }

  /** The first switch inside a step that depends on the states. */
  Optional<Event> inStep(double from, double to, Curve curve) {
    double spacing = (to - from) / SAMPLES;
    double[][] seen = new double[SAMPLES + 1][];
    TreeMap<Double, double[]> samples = new TreeMap<>();
    for (int j = 0; j <= SAMPLES; j++) {
      double t = j == SAMPLES ? to : from + j * spacing;
      seen[j] = at(t, curve);
      samples.put(t, seen[j]);
    }
    // A brief crossing hides at a turning point between samples.
    for (int j = 1; j < SAMPLES; j++) {
      for (int k = count; k < 2 * count; k++) {
        double offset =
            (seen[j - 1][k] - seen[j + 1][k])
                / (2 * (seen[j - 1][k] - 2 * seen[j][k] + seen[j + 1][k]));
        if (Math.abs(offset) < 1) {
          samples.computeIfAbsent(from + (j + offset) * spacing, t -> at(t, curve));
        }
      }
    }
    double before = from;
    for (Map.Entry<Double, double[]> sample : samples.tailMap(from, false).entrySet()) {
      if (differ(sample.getValue())) {
        return Optional.of(
            bisect(before, new Event(sample.getKey(), sample.getValue()), curve, Math.ulp(to)));
      }
      before = sample.getKey();
    }
    return Optional.empty();
  }

  private Event bisect(double start, Event past, Curve curve, double resolution) {
    double before = start;
    Event after = past;
    while (after.time() - before > 2 * resolution) {
      double middle = before + (after.time() - before) / 2;
      double[] modes = at(middle, curve);
      if (differ(modes)) {
        after = new Event(middle, modes);
      } else {
        before = middle;
      }
    }
    return after;
  }

  private double[] at(double t, Curve curve) {
    return flow.watch(t, curve.all(flow.size, t));
  }
}
