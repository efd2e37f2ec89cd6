package dev.lotka.numerics.proof;

import dev.lotka.api.expr.Expr;
import dev.lotka.numerics.interval.Interval;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;

/**
 * Encloses the largest value of an expression on a region, by always halving the most promising
 * box.
 */
public final class Supremum {
  private static final int BOXES = 50_000;
  private static final int SAMPLES = 200;

  private record Candidate(Interval[] box, double bound) {}

  private Supremum() {}

  /**
   * The upper end is always a bound, and the lower end a value that is taken. They lie within the
   * relative gap of each other unless the search was cut short.
   */
  public static Interval of(Expr expr, Region region, double gap) {
    UnaryOperator<Interval[]> encloser = region.encloser(List.of(expr));
    ToDoubleFunction<Interval[]> bound =
        box ->
            encloser.apply(box)[0].isEmpty()
                ? Double.POSITIVE_INFINITY
                : encloser.apply(box)[0].high();
    ToDoubleFunction<double[]> value =
        point ->
            Optional.of(encloser.apply(Interval.of(point))[0])
                .filter(range -> !range.isEmpty())
                .map(Interval::low)
                .orElse(Double.NEGATIVE_INFINITY);
    int[] used = region.used(List.of(expr));
    double taken = region.samples(SAMPLES).mapToDouble(value).max().orElseThrow();
    PriorityQueue<Candidate> queue =
        new PriorityQueue<>(Comparator.comparingDouble(candidate -> -candidate.bound()));
    queue.add(new Candidate(region.box(), bound.applyAsDouble(region.box())));
    for (int count = 0;
        count < BOXES && !(queue.element().bound() - taken <= gap * Math.abs(taken));
        count++) {
      Candidate best = queue.element();
      List<Interval[]> halves = region.halves(best.box(), used);
      if (halves.isEmpty()) {
        break;
      }
      queue.remove();
      for (Interval[] half : halves) {
        taken = Math.max(taken, value.applyAsDouble(region.inside(half)));
        queue.add(new Candidate(half, Math.min(best.bound(), bound.applyAsDouble(half))));
      }
    }
    return Interval.of(taken, Math.max(taken, queue.element().bound()));
  }
}
