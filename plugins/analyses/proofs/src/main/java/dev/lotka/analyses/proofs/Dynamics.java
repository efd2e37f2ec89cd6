package dev.lotka.analyses.proofs;

import dev.lotka.api.analysis.Setting;
import dev.lotka.api.expr.Expr;
import dev.lotka.api.model.Problem;
import dev.lotka.api.model.Range;
import dev.lotka.api.result.Result;
import dev.lotka.api.solver.Calculus;
import dev.lotka.api.text.Digits;
import dev.lotka.numerics.algebra.Polynomial;
import dev.lotka.numerics.interval.Interval;
import dev.lotka.numerics.linear.Vectors;
import dev.lotka.numerics.proof.Inequality;
import dev.lotka.numerics.proof.Region;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A step's model as the proofs see it.
 *
 * @param changes each state's rate, or for a map its change in one step
 * @param region the domain, in which a state with no lower end is taken from 0
 */
record Dynamics(Problem problem, Calculus calculus, List<Expr> changes, Region region) {
  static Dynamics of(Setting setting) {
    Problem problem = setting.problem();
    Calculus calculus = setting.calculus();
    List<Expr> rates = problem.equations().rates();
    List<Expr> changes =
        IntStream.range(0, rates.size())
            .mapToObj(
                i ->
                    calculus instanceof Calculus.EulerMap euler
                        ? Expr.of(euler.step()).times(rates.get(i))
                        : calculus.isMap()
                            ? rates.get(i).minus(Expr.variable(problem.states().get(i)))
                            : rates.get(i))
            .toList();
    List<Range> ranges =
        IntStream.range(0, problem.size())
            .mapToObj(problem::domain)
            .map(
                range ->
                    Double.isFinite(range.low())
                        ? range
                        : new Range(Math.min(0, range.high()), range.high()))
            .toList();
    return new Dynamics(problem, calculus, changes, Region.of(problem, ranges));
  }

  int size() {
    return problem.size();
  }

  Expr state(int i) {
    return Expr.variable(problem.states().get(i));
  }

  /** For a map, the state after one step. */
  Expr next(int i) {
    return calculus instanceof Calculus.Discrete
        ? problem.equations().rates().get(i)
        : state(i).plus(changes.get(i));
  }

  List<Polynomial> expanded() {
    return Polynomial.expand(changes, region.constants());
  }

  boolean isOrdinary() {
    return !calculus.isMap()
        && IntStream.range(0, size()).allMatch(i -> calculus.kernel(i).orElseThrow().isLocal());
  }

  boolean hasDelay() {
    return !problem.equations().delays().isEmpty();
  }

  /** Whether a weighted sum of states obeys the same sum of the equations. */
  boolean hasOneOrder() {
    return IntStream.range(0, size()).mapToObj(calculus::kernel).distinct().count() == 1;
  }

  /** A state whose initial value or history is not known to lie in the region. */
  Optional<Expr> startsOutside() {
    Region past = region.with(Expr.TIME, Interval.of(-Vectors.norm(problem.lags()), 0));
    return IntStream.range(0, size())
        .filter(
            i ->
                !region.box()[i].contains(problem.initial()[i])
                    || (hasDelay()
                        && Stream.ofNullable(problem.model().states().get(i).history())
                            .map(problem.equations()::expand)
                            .flatMap(
                                history ->
                                    Stream.concat(
                                        Stream.of(history.minus(Expr.of(region.box()[i].low()))),
                                        Stream.of(region.box()[i].high())
                                            .filter(Double::isFinite)
                                            .map(high -> Expr.of(high).minus(history))))
                            .anyMatch(room -> !Inequality.notNegative(room, past).isProved())))
        .mapToObj(this::state)
        .findFirst();
  }

  /** How sentences write the change of something. */
  String change(String what) {
    return calculus.isMap()
        ? "the change of " + what + " in a step"
        : (isOrdinary() ? what + "′" : "D " + what);
  }

  /** The start of a finding. */
  String under() {
    return "Under " + calculus.description() + (hasDelay() ? ", with its delays, " : ", ");
  }

  /** Adds {@code witness.x} for each variable of the region, and returns the point as text. */
  String witness(double[] point, Result.Builder result) {
    List<String> names =
        region.variables().stream()
            .filter(name -> !name.equals(Expr.TIME) || problem.equations().dependsOnTime())
            .toList();
    for (int i = 0; i < names.size(); i++) {
      result.value("witness." + names.get(i), point[i]);
    }
    return Digits.point(names, point);
  }
}
