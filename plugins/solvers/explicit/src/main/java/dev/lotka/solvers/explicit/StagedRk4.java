package dev.lotka.solvers.explicit;

import dev.lotka.api.compile.Evaluator;
import dev.lotka.api.compile.Iteration;
import java.util.Arrays;

/**
 * RK4 as four calls of the compiled rates, for a model so large that four copies of them in one
 * step would overflow the processor's cache of instructions. Its constants are those of {@link
 * CompiledRun}.
 */
record StagedRk4(Evaluator rates) implements Iteration {
  /** The operations of a right-hand side from which on this is the faster form. */
  static final int LARGE = 1000;

  @Override
  public long advance(
      double[] x, double[] constants, double[] low, double[] high, long from, long to) {
    double h = constants[0];
    double[] p = Arrays.copyOfRange(constants, 2, constants.length);
    double[][] k = new double[4][x.length];
    double[] y = new double[x.length];
    long step = from;
    for (boolean inside = true; inside && step < to; step++) {
      double t = constants[1] + step * h;
      rates.evaluate(t, x, p, k[0]);
      for (int stage = 1; stage < 4; stage++) {
        double offset = stage < 3 ? h / 2 : h;
        double[] slope = k[stage - 1];
        for (int i = 0; i < x.length; i++) {
          y[i] = x[i] + offset * slope[i];
        }
        rates.evaluate(t + offset, y, p, k[stage]);
      }
      for (int i = 0; i < x.length; i++) {
        x[i] += h / 6 * (k[0][i] + 2 * (k[1][i] + k[2][i]) + k[3][i]);
        inside &= low[i] <= x[i] && x[i] <= high[i];
      }
    }
    return step;
  }
}
