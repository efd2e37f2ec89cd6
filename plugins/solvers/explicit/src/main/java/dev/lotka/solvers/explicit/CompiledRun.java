package dev.lotka.solvers.explicit;

import dev.lotka.api.compile.Iteration;
import dev.lotka.api.compile.Program;
import dev.lotka.api.expr.Expr;
import dev.lotka.api.expr.Fold;
import dev.lotka.api.model.Equations;
import dev.lotka.api.model.Problem;
import dev.lotka.api.solver.DomainWatch;
import dev.lotka.api.solver.Integration;
import dev.lotka.numerics.flow.Grid;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A run whose steps are taken by one compiled loop. */
final class CompiledRun implements Integration {
  /** The size of a step, for use in its expressions. No model can have this name. */
  static final Expr STEP = Expr.variable("the step");

  private static final Expr ORIGIN = Expr.variable("the origin");

  /**
   * The loop is entered anew after this many steps, so that the JIT's best version of it gets to
   * run.
   */
  private static final int BATCH = 1 << 14;

  /** A step as a loop for one trajectory, and as expressions where it has that form. */
  record Compiled(Optional<Program> program, Iteration iteration) {}

  private final Iteration iteration;
  private final Grid grid;
  private final boolean betweenPoints;
  private final DomainWatch watch;
  private final double[] constants;
  private final double[] x;
  private final Optional<Cohort.Member> shortcut;
  private long steps;

  /** Between grid points, a flow takes a shorter step aside, and a map keeps its last state. */
  CompiledRun(
      Problem problem,
      Compiled step,
      Grid grid,
      boolean betweenPoints,
      Optional<Cohort.Member> member) {
    iteration = step.iteration();
    this.grid = grid;
    this.betweenPoints = betweenPoints;
    watch = new DomainWatch(problem);
    constants = constants(problem, grid.step());
    shortcut = member;
    x = problem.initial();
  }

  /** The rates at some time into the step, at the states reached along the given slopes. */
  static List<Expr> rates(Equations equations, Expr offset, List<Expr> slopes) {
    Map<String, Expr> stage = new HashMap<>();
    stage.put(Expr.TIME, ORIGIN.plus(Expr.time().times(STEP)).plus(offset));
    for (int i = 0; i < equations.size(); i++) {
      stage.put(
          equations.states().get(i),
          Expr.variable(equations.states().get(i)).plus(offset.times(slopes.get(i))));
    }
    return Fold.substitute(equations.rates(), stage);
  }

  static Compiled compile(Equations equations, IntFunction<Expr> next) {
    List<String> constants =
        Stream.concat(
                Stream.of(STEP.toString(), ORIGIN.toString()), equations.parameters().stream())
            .toList();
    Program program =
        new Program(
            equations.states(),
            constants,
            IntStream.range(0, equations.size()).mapToObj(next).toList());
    return new Compiled(Optional.of(program), equations.compiler().iteration(program));
  }

  /** The constants of a step of the given size. */
  static double[] constants(Problem problem, double step) {
    return DoubleStream.concat(DoubleStream.of(step, 0), Arrays.stream(problem.parameters()))
        .toArray();
  }

  @Override
  public void advanceTo(double t, double[] row) {
    long target = grid.before(t);
    if (steps < target && shortcut.isPresent() && shortcut.get().reach(target, x)) {
      steps = target;
    }
    while (steps < target) {
      steps =
          iteration.advance(
              x, constants, watch.low(), watch.high(), steps, Math.min(target, steps + BATCH));
      watch.check(grid.time(steps), x);
    }
    System.arraycopy(x, 0, row, 0, x.length);
    if (betweenPoints && !grid.holds(t)) {
      double[] aside = constants.clone();
      aside[0] = t - grid.time(steps);
      aside[1] = grid.time(steps);
      iteration.advance(row, aside, watch.low(), watch.high(), 0, 1);
      watch.check(t, row);
    }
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
