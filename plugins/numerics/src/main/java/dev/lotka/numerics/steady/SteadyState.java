package dev.lotka.numerics.steady;

import dev.lotka.api.compile.Evaluator;
import dev.lotka.api.compile.Program;
import dev.lotka.api.expr.Expr;
import dev.lotka.api.expr.Fold;
import dev.lotka.api.model.Equations;
import dev.lotka.api.model.Jacobian;
import dev.lotka.api.model.Model;
import dev.lotka.api.model.Problem;
import dev.lotka.api.model.Range;
import dev.lotka.api.plugin.Refusal;
import dev.lotka.api.solver.Calculus;
import dev.lotka.api.text.Digits;
import dev.lotka.numerics.interval.Interval;
import dev.lotka.numerics.interval.IntervalProgram;
import dev.lotka.numerics.linear.Vectors;
import dev.lotka.numerics.roots.Root;
import dev.lotka.numerics.roots.RootSearch;
import dev.lotka.numerics.roots.Roots;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The equations of a problem's equilibria: where its rates vanish, or where its map is fixed. */
public final class SteadyState {
  /**
   * An unbounded side is searched to this multiple of the largest size that the problem suggests.
   */
  private static final double REACH = 1e3;

  private static final double VAST = 1e40;

  /** The first search gets this fraction of the budget. */
  private static final int SHORT_SEARCH = 100;

  /** What vanishes at an equilibrium, over the states and parameters. */
  record Drift(List<Expr> expressions, Evaluator evaluator, Jacobian jacobian) {}

  private record DriftOf() implements Equations.Derivation<Drift> {
    @Override
    public Drift from(Equations equations) {
      List<Expr> rates = equations.undelayedRates();
      boolean map = equations.model().kind() == Model.Kind.MAP;
      List<Expr> drift =
          IntStream.range(0, rates.size())
              .mapToObj(
                  i ->
                      map
                          ? rates.get(i).minus(Expr.variable(equations.states().get(i)))
                          : rates.get(i))
              .toList();
      Program program = new Program(equations.states(), equations.parameters(), drift);
      return new Drift(
          drift,
          equations.compiler().function(program),
          new Jacobian(equations.compiler(), program));
    }
  }

  /** The search, with the equation of each state that a law owns replaced by that law. */
  private record SearchOf(Map<Integer, Expr> laws) implements Equations.Derivation<RootSearch> {
    @Override
    public RootSearch from(Equations equations) {
      List<Expr> system = new ArrayList<>(equations.derive(new DriftOf()).expressions());
      List<String> constants = new ArrayList<>(equations.parameters());
      laws.forEach(
          (state, sum) -> {
            constants.add("level " + state);
            system.set(state, sum.minus(Expr.variable("level " + state)));
          });
      return new RootSearch(system, equations.states(), constants);
    }
  }

  private record SlopesOf() implements Equations.Derivation<IntervalProgram> {
    @Override
    public IntervalProgram from(Equations equations) {
      return new IntervalProgram(
          equations.jacobian().entries().stream().map(Jacobian.Entry::value).toList(),
          Stream.concat(equations.variables().stream(), equations.parameters().stream()).toList());
    }
  }

  private final Problem problem;
  private final Drift drift;
  private final ConservationLaws laws;

  public SteadyState(Problem problem, Calculus calculus) {
    requireAutonomous(problem);
    this.problem = problem;
    drift = problem.equations().derive(new DriftOf());
    laws = ConservationLaws.of(problem, calculus, drift);
  }

  /** Refuses a model that depends on time. */
  public static void requireAutonomous(Problem problem) {
    if (problem.equations().dependsOnTime()) {
      throw new Refusal(
          "the model depends on t, so it has no equilibria; replace the forcing by a parameter to"
              + " study them");
    }
  }

  /** The typical size of each state, above zero. */
  public static double[] scales(Problem problem) {
    double[] initial = problem.initial();
    double largest = Vectors.norm(initial);
    return Arrays.stream(initial)
        .map(value -> value != 0 ? Math.abs(value) : largest > 0 ? largest : 1)
        .toArray();
  }

  public Problem problem() {
    return problem;
  }

  public ConservationLaws laws() {
    return laws;
  }

  /** Each conservation law with its level, such as {@code S + I + R = 1000}. */
  public List<String> levels() {
    return laws.sums(problem.states()).values().stream()
        .map(sum -> sum + " = " + Digits.brief(level(sum, problem.initial()).middle()))
        .toList();
  }

  private Interval level(Expr sum, double[] point) {
    return new IntervalProgram(List.of(sum), problem.states()).evaluate(Interval.of(point))[0];
  }

  /**
   * The ranges with their infinite ends cut far beyond the initial values and any ratio of the
   * model's numbers.
   */
  private List<Range> bounded(List<Range> ranges, double least) {
    double[] sizes =
        DoubleStream.concat(
                Arrays.stream(problem.parameters()),
                Fold.order(drift.expressions()).stream()
                    .filter(Expr.Num.class::isInstance)
                    .mapToDouble(number -> ((Expr.Num) number).value()))
            .map(Math::abs)
            .filter(size -> size > 0)
            .toArray();
    double ratio =
        Arrays.stream(sizes).reduce(1, Math::max) / Arrays.stream(sizes).reduce(1, Math::min);
    double given =
        ranges.stream()
            .flatMap(range -> Stream.of(range.low(), range.high()))
            .filter(Double::isFinite)
            .mapToDouble(Math::abs)
            .max()
            .orElse(0);
    double reach =
        Double.parseDouble(
            "1e"
                + (int)
                    Math.min(
                        100,
                        Math.ceil(
                            Math.log10(
                                Math.max(
                                    least,
                                    REACH
                                        * Math.max(
                                            Math.max(ratio, given),
                                            Vectors.norm(problem.initial())))))));
    return ranges.stream()
        .map(
            range ->
                new Range(
                    Double.isFinite(range.low()) ? range.low() : -reach,
                    Double.isFinite(range.high()) ? range.high() : reach))
        .toList();
  }

  /** What a search found, and the box that it searched. */
  public record Found(Roots roots, List<Range> box) {}

  /**
   * The equilibria in ranges that may be unbounded, on the level of the initial values. A short
   * search goes far beyond any population; unless that settles it, a full one covers what the
   * problem suggests and what the first has found.
   */
  public Found search(List<Range> ranges) {
    return search(ranges, RootSearch.BUDGET);
  }

  /** The same on a budget of interval operations. */
  public Found search(List<Range> ranges, long budget) {
    double found = 0;
    if (!ranges.stream().allMatch(Range::isBounded)) {
      List<Range> vast = bounded(ranges, VAST);
      Roots roots = search(vast, problem.initial(), budget / SHORT_SEARCH);
      if (roots.complete()) {
        return new Found(roots, vast);
      }
      found =
          roots.all().stream()
              .filter(Root::certified)
              .mapToDouble(root -> Vectors.norm(root.point()))
              .max()
              .orElse(0);
    }
    List<Range> box = bounded(ranges, 2 * found);
    return new Found(search(box, problem.initial(), budget), box);
  }

  /** The equilibria in a bounded box, on the level of the given point. */
  Roots search(List<Range> box, double[] onLevel, long budget) {
    Map<Integer, Expr> sums = laws.sums(problem.states());
    Interval[] constants =
        Stream.concat(
                Arrays.stream(Interval.of(problem.parameters())),
                sums.values().stream().map(sum -> level(sum, onLevel)))
            .toArray(Interval[]::new);
    Roots roots =
        problem
            .equations()
            .derive(new SearchOf(sums))
            .search(
                box.stream().map(Interval::of).toArray(Interval[]::new),
                constants,
                scales(problem),
                budget);
    // A factor may vanish where another is not defined, as x·y/(x + y) at the origin.
    return new Roots(
        roots.all().stream().filter(root -> Double.isFinite(residual(root.point()))).toList(),
        roots.complete(),
        roots.continuum(),
        roots.exhausted());
  }

  /** The largest rate at the point; for a map, its largest move. */
  public double residual(double[] point) {
    double[] rates = new double[point.length];
    drift.evaluator().evaluate(0, point, problem.parameters(), rates);
    return Vectors.norm(rates);
  }

  /**
   * Encloses the derivatives of the right-hand sides on a box of states at rest: a row per state,
   * and a column per variable of the general equations, the delayed ones too.
   */
  public Interval[][] slopes(Interval[] states) {
    Equations equations = problem.generalEquations();
    Interval[] box =
        Stream.of(
                Arrays.stream(states),
                equations.delays().stream().map(delay -> states[delay.state()]),
                Arrays.stream(Interval.of(problem.parameters())))
            .flatMap(part -> part)
            .toArray(Interval[]::new);
    Interval[] values = equations.derive(new SlopesOf()).evaluate(box);
    Interval[][] slopes = new Interval[states.length][equations.variables().size()];
    Arrays.stream(slopes).forEach(row -> Arrays.fill(row, Interval.ZERO));
    for (int k = 0; k < values.length; k++) {
      Jacobian.Entry entry = equations.jacobian().entries().get(k);
      slopes[entry.row()][entry.column()] = values[k];
    }
    return slopes;
  }
}
