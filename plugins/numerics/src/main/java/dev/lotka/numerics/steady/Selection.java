package dev.lotka.numerics.steady;

import dev.lotka.api.analysis.Context;
import dev.lotka.api.model.Problem;
import dev.lotka.api.model.Range;
import dev.lotka.api.option.At;
import dev.lotka.api.option.Box;
import dev.lotka.api.plugin.Refusal;
import dev.lotka.api.result.Result;
import dev.lotka.api.result.Table;
import dev.lotka.api.result.Value;
import dev.lotka.api.text.Digits;
import dev.lotka.api.text.Spelling;
import dev.lotka.numerics.linear.Vectors;
import dev.lotka.numerics.roots.Root;
import dev.lotka.numerics.roots.RootSearch;
import dev.lotka.numerics.roots.Roots;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The points that an option {@code at} comes to.
 *
 * @param warnings what the user should know of how they were found
 * @param searched a further sentence that names the box, if one was searched
 * @param complete whether no equilibrium that was asked for can be missing
 */
public record Selection(
    List<Selection.Point> points, List<String> warnings, String searched, boolean complete) {
  /**
   * A typed point stands for an equilibrium that agrees with all of its digits, and with at least
   * four.
   */
  private static final double FOUR_DIGITS = 1e-4;

  /** Digits past these are the rounding of whatever computed the point. */
  private static final double NOISE = 1e-9;

  /**
   * One point.
   *
   * @param equilibrium the equilibrium that it is; empty if it is none
   */
  public record Point(String id, double[] state, Optional<Root> equilibrium) {}

  /** The identifier of the equilibrium at an index of a search. */
  public static String id(int index) {
    return "E" + (index + 1);
  }

  public static Selection of(At at, SteadyState steady, Context context) {
    Problem problem = steady.problem();
    if (at instanceof At.Point given) {
      return given(List.of("given"), List.of(given.point()), steady, List.of());
    }
    if (at instanceof At.Step step) {
      return ofStep(step.id(), context.resultOf(step.id()), steady);
    }
    SteadyState.Found found = steady.search(new Box(Map.of()).orDomain(problem));
    Roots roots = found.roots();
    String searched = describe(found.box(), problem.states());
    Stream<Point> all =
        IntStream.range(0, roots.all().size())
            .mapToObj(
                i -> new Point(id(i), roots.all().get(i).point(), Optional.of(roots.all().get(i))));
    if (at instanceof At.Interior) {
      all = all.filter(point -> Arrays.stream(point.state()).allMatch(value -> value > 0));
    } else if (at instanceof At.Near near) {
      all =
          all
              .min(Comparator.comparingDouble(point -> distance(point.state(), near.point())))
              .stream();
    }
    List<Point> points = all.toList();
    List<String> warnings = new ArrayList<>(doubts(roots, problem.states()));
    if (points.isEmpty()) {
      warnings.add(
          "No "
              + (at instanceof At.Interior ? "interior " : "")
              + "equilibrium was found in "
              + searched
              + ".");
    }
    return new Selection(
        points, warnings, " The box searched was " + searched + ".", roots.complete());
  }

  private static double distance(double[] a, double[] b) {
    double[] difference = Vectors.plus(a, -1, b);
    return Vectors.dot(difference, difference);
  }

  private static Selection ofStep(String id, Result result, SteadyState steady) {
    List<String> states = steady.problem().states();
    Table table =
        result.tables().values().stream()
            .filter(
                candidate ->
                    candidate.names().containsAll(states) && candidate.names().contains("id"))
            .findFirst()
            .orElseThrow(
                () ->
                    new Refusal(
                        "at",
                        "the step '"
                            + id
                            + "' has no table of equilibria, with the columns id, "
                            + Spelling.list(states)));
    List<String> ids =
        IntStream.range(0, table.rows())
            .mapToObj(row -> table.column("id").get(row).text(Digits::exact))
            .toList();
    List<double[]> points =
        IntStream.range(0, table.rows())
            .mapToObj(
                row ->
                    states.stream()
                        .mapToDouble(state -> table.column(state).numbers()[row])
                        .toArray())
            .toList();
    boolean incomplete = Value.of(false).equals(result.values().get("complete"));
    return given(
        ids,
        points,
        steady,
        incomplete ? List.of("The step '" + id + "' may have missed equilibria.") : List.of());
  }

  private static Selection given(
      List<String> ids, List<double[]> states, SteadyState steady, List<String> earlier) {
    List<Point> points = new ArrayList<>();
    List<String> warnings = new ArrayList<>(earlier);
    List<String> names = steady.problem().states();
    for (int i = 0; i < ids.size(); i++) {
      double[] state = states.get(i);
      Optional<Root> root = equilibriumAt(state, steady);
      points.add(new Point(ids.get(i), root.map(Root::point).orElse(state), root));
      if (root.isEmpty()) {
        warnings.add(
            Digits.point(names, state)
                + " is not an equilibrium: its residual is "
                + Digits.brief(steady.residual(state))
                + ".");
      }
    }
    return new Selection(points, warnings, "", earlier.isEmpty());
  }

  private static Optional<Root> equilibriumAt(double[] state, SteadyState steady) {
    for (boolean typed : new boolean[] {false, true}) {
      List<Range> around =
          Arrays.stream(state)
              .mapToObj(
                  value -> {
                    double halfUnit =
                        typed
                            ? Math.min(
                                FOUR_DIGITS * Math.abs(value),
                                BigDecimal.valueOf(value).ulp().doubleValue() / 2)
                            : 0;
                    double slack = Math.max(halfUnit, NOISE * Math.abs(value));
                    return new Range(value - slack, value + slack);
                  })
              .toList();
      Optional<Root> found =
          steady.search(around, state, RootSearch.BUDGET).all().stream()
              .min(Comparator.comparingDouble(root -> distance(root.point(), state)));
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  /** Why a search is not complete, if it is not. */
  public static List<String> doubts(Roots roots, List<String> states) {
    List<String> doubts = new ArrayList<>();
    roots.continuum().stream()
        .findFirst()
        .ifPresent(
            root ->
                doubts.add(
                    "The equilibria are not isolated: a curve or surface of them passes through "
                        + Digits.point(states, root.point())
                        + ". The table holds only samples of it."));
    if (roots.exhausted()) {
      doubts.add(
          "The search used up its budget, so there may be more equilibria; a smaller box ('within'"
              + " of equilibria) helps.");
    } else if (!roots.complete() && roots.continuum().isEmpty()) {
      doubts.add(
          "Near "
              + roots.all().stream()
                  .filter(root -> !root.certified())
                  .findFirst()
                  .map(root -> Digits.point(states, root.point()))
                  .orElse("some point")
              + " the equations are singular or not smooth, so the number of equilibria there is"
              + " not proved.");
    }
    return doubts;
  }

  /** A box for people: {@code x in [0, 1], y in [0, 2]}. */
  public static String describe(List<Range> box, List<String> states) {
    if (box.size() > 2 && box.stream().distinct().count() == 1) {
      return box.get(0) + " for each state";
    }
    return IntStream.range(0, box.size())
        .mapToObj(i -> states.get(i) + " in " + box.get(i))
        .collect(Collectors.joining(", "));
  }
}
