package dev.lotka.host.compile;

import dev.lotka.api.compile.Iteration;
import dev.lotka.api.compile.Lanes;
import dev.lotka.api.compile.Program;
import dev.lotka.api.expr.Fold;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * Decides when a step goes on lanes. Vector code is very slow until the JIT has compiled it, so
 * once a job is large, a thread exercises it aside while the scalar loop goes on, and it is handed
 * out when it has become the faster of the two.
 */
final class WarmUp {
  /** Operations that take the scalar loop about half a second, which is what the warm-up costs. */
  private static final double WORTHWHILE = 1e9;

  /** A larger step has so many pieces that the JIT takes too long over them. */
  private static final int LARGEST = 3000;

  private static final long PATIENCE_NANOS = 20_000_000_000L;
  private static final int TRIAL_STEPS = 200;

  private final Program step;
  private final int size;
  private double announced;
  private volatile Optional<Lanes> ready = Optional.empty();

  WarmUp(Program step) {
    this.step = step;
    size = Fold.order(step.outputs()).size();
  }

  synchronized Optional<Lanes> after(double steps) {
    if (announced < WORTHWHILE && size <= LARGEST) {
      announced += steps * size;
      if (announced >= WORTHWHILE) {
        Thread thread = new Thread(this::exercise, "lotka-warm-up");
        thread.setDaemon(true);
        thread.start();
      }
    }
    return ready;
  }

  private void exercise() {
    if (VectorModule.LENGTH < 2) {
      return;
    }
    Lanes lanes = new VectorLanes(step);
    Iteration scalar = WholeMethod.iteration(step).orElseGet(() -> new Chunks(step));
    double[][] x = filled(step.variables().size(), 0.5);
    double[][] p = filled(step.constants().size(), 0.25);
    double[][] low = filled(step.variables().size(), Double.NEGATIVE_INFINITY);
    double[][] high = filled(step.variables().size(), Double.POSITIVE_INFINITY);
    double alone = Double.POSITIVE_INFINITY;
    for (long end = System.nanoTime() + PATIENCE_NANOS, round = 0;
        System.nanoTime() < end && ready.isEmpty();
        round++) {
      long start = System.nanoTime();
      long taken = 0;
      while (taken < 10 * TRIAL_STEPS) {
        taken += scalar.advance(x[0].clone(), p[0], low[0], high[0], 0, TRIAL_STEPS);
      }
      long middle = System.nanoTime();
      lanes.start(x, p, low, high).advance(0, TRIAL_STEPS);
      alone = Math.min(alone, (double) (middle - start) / taken);
      if (round > 100
          && (double) (System.nanoTime() - middle) / (TRIAL_STEPS * Lanes.WIDTH) < 0.8 * alone) {
        ready = Optional.of(lanes);
      }
    }
  }

  private static double[][] filled(int length, double value) {
    return Stream.generate(() -> DoubleStream.generate(() -> value).limit(length).toArray())
        .limit(Lanes.WIDTH)
        .toArray(double[][]::new);
  }
}
