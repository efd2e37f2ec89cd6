package dev.lotka.solvers.explicit;

import dev.lotka.api.compile.Evaluator;
import dev.lotka.api.model.Problem;
import dev.lotka.api.solver.DomainWatch;
import dev.lotka.api.solver.Integration;
import dev.lotka.numerics.flow.Grid;
import dev.lotka.numerics.flow.Past;
import dev.lotka.numerics.linear.Vectors;
import java.util.List;

/**
 * The Euler map with delays. A lag between grid points reads the straight line between two
 * iterates.
 */
final class DelayedEulerMap implements Integration {
  private record Chord(double end, double step, double[] from, double[] to) implements Past.Piece {
    @Override
    public double value(int state, double t) {
      return to[state] + (t - end) / step * (to[state] - from[state]);
    }
  }

  private final Evaluator rates;
  private final double[] parameters;
  private final double[] variables;
  private final Grid grid;
  private final Past past;
  private final DomainWatch watch;
  private double[] x;
  private long steps;

  DelayedEulerMap(Problem problem, Grid grid) {
    this.grid = grid;
    rates = problem.equations().evaluator();
    parameters = problem.parameters();
    variables = new double[problem.equations().variables().size()];
    past = new Past(problem);
    watch = new DomainWatch(problem);
    x = problem.initial();
  }

  @Override
  public void advanceTo(double t, double[] row) {
    double[] slope = new double[x.length];
    for (long target = grid.before(t); steps < target; ) {
      double now = grid.time(steps);
      double end = grid.time(++steps);
      System.arraycopy(x, 0, variables, 0, x.length);
      past.fill(now, end, variables);
      rates.evaluate(now, variables, parameters, slope);
      Chord chord = new Chord(end, grid.step(), x, Vectors.plus(x, grid.step(), slope));
      x = chord.to();
      watch.check(end, x);
      past.add(chord);
      past.forgetBefore(end);
    }
    System.arraycopy(x, 0, row, 0, x.length);
  }

  @Override
  public long steps() {
    return steps;
  }

  @Override
  public List<String> warnings() {
    return watch.warnings();
  }
}
