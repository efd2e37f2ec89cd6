package dev.lotka.solvers.fractional;

import dev.lotka.api.compile.Evaluator;
import dev.lotka.api.model.Problem;
import dev.lotka.api.solver.DomainWatch;
import dev.lotka.api.solver.Integration;
import dev.lotka.numerics.flow.Grid;
import dev.lotka.numerics.flow.Past;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A run of a fractional scheme on a uniform grid. Between grid points, for outputs and for delays,
 * it interpolates the last four by a cubic in t^ν, because solutions start as power series in t^ν.
 */
abstract class GridRun implements Integration {
  private static final int POINTS = 4;

  /** Past this grid point t^ν is so smooth that a cubic in t does as well, at less cost. */
  private static final int SMOOTH_FROM = 64;

  /** The interpolant through some rows, the last of which is at the given grid point. */
  private record Cubic(Grid grid, long last, double[][] rows, double[] orders)
      implements Past.Piece {
    @Override
    public double end() {
      return grid.time(last);
    }

    @Override
    public double value(int column, double t) {
      double order = orders[column % orders.length];
      double[] nodes = new double[rows.length];
      for (int j = 0; j < rows.length; j++) {
        nodes[j] = warp((double) (last - rows.length + 1 + j), order);
      }
      double at = warp(t / grid.step(), order);
      double value = 0;
      for (int j = 0; j < rows.length; j++) {
        double basis = 1;
        for (int k = 0; k < rows.length; k++) {
          basis *= k == j ? 1 : (at - nodes[k]) / (nodes[j] - nodes[k]);
        }
        value += basis * (rows[j][column] - rows[0][column]);
      }
      return rows[0][column] + value;
    }

    private double warp(double index, double order) {
      return last > SMOOTH_FROM ? index : Math.pow(index, order);
    }
  }

  final Problem problem;
  final Memory.Lane memory;
  final double[] initial;

  private final Evaluator evaluator;
  private final double[] parameters;
  private final double[] variables;
  private final double[] orders;
  private final Grid grid;
  private final long total;
  private final DomainWatch watch;
  private final @Nullable Past past;
  private final boolean looksIntoStep;
  private final double[][] recent;
  private final double[] rates;
  private long steps;
  private double now;

  /** A row holds the states, then any further columns with one entry per state. */
  GridRun(
      Problem problem,
      List<Double> orders,
      double step,
      double until,
      int columns,
      Memory.Lane memory) {
    this.problem = problem;
    this.orders = orders.stream().mapToDouble(Double::doubleValue).toArray();
    grid = Grid.reaching(until, step);
    total = grid.after(until);
    this.memory = memory;
    initial = problem.initial();
    evaluator = problem.equations().evaluator();
    parameters = problem.parameters();
    variables = new double[problem.equations().variables().size()];
    watch = new DomainWatch(problem);
    past = variables.length > initial.length ? new Past(problem) : null;
    looksIntoStep = past != null && past.shortestLag() < step;
    recent = new double[POINTS][columns];
    rates = new double[initial.length];
  }

  /** Writes the row of the next grid point, whose time {@link #now} is, given the row before it. */
  abstract void step(double[] previous, double[] next);

  final double now() {
    return now;
  }

  /** Sets the row just after t = 0. */
  final void begin(double[] row) {
    System.arraycopy(row, 0, recent[0], 0, row.length);
    watch.check(0, row);
    rates(row, rates);
    memory.add(rates);
  }

  /** The rates at the present grid point, were its states those given. */
  final void rates(double[] states, double[] out) {
    evaluator.evaluate(now, variables(states), parameters, out);
  }

  final double[][] slopes(double[] states) {
    return problem.equations().jacobian().at(now, variables(states), parameters);
  }

  private double[] variables(double[] states) {
    if (past == null) {
      return states;
    }
    System.arraycopy(states, 0, variables, 0, initial.length);
    boolean provisional = looksIntoStep && steps > 0;
    if (provisional) {
      past.add(cubic(states));
    }
    past.fill(now, now + grid.step(), variables);
    if (provisional) {
      past.removeLast();
    }
    return variables;
  }

  private double[] row(long index) {
    return recent[(int) (index % POINTS)];
  }

  private Cubic cubic(double[] newest) {
    double[][] rows = new double[(int) Math.min(POINTS, steps + 1)][];
    Arrays.setAll(
        rows, j -> (j == rows.length - 1 ? newest : row(steps - rows.length + 1 + j)).clone());
    return new Cubic(grid, steps, rows, orders);
  }

  /** The steps that the row at a time needs. */
  final long target(double t) {
    return Math.max(grid.after(t), grid.holds(t) ? 0 : Math.min(POINTS - 1, total));
  }

  final void takeStep() {
    now = grid.time(++steps);
    double[] next = row(steps);
    step(row(steps - 1), next);
    watch.check(now, next);
    rates(next, rates);
    memory.add(rates);
    if (past != null) {
      past.add(cubic(next));
      past.forgetBefore(now);
    }
  }

  @Override
  public final void advanceTo(double t, double[] out) {
    if (t == 0) {
      Arrays.setAll(out, column -> initial[column % initial.length]);
      return;
    }
    for (long target = target(t); steps < target; ) {
      takeStep();
    }
    if (grid.holds(t)) {
      System.arraycopy(row(grid.before(t)), 0, out, 0, out.length);
    } else {
      Cubic cubic = cubic(row(steps));
      Arrays.setAll(out, column -> cubic.value(column, t));
    }
  }

  @Override
  public final long steps() {
    return steps;
  }

  @Override
  public List<String> warnings() {
    return watch.warnings();
  }
}
