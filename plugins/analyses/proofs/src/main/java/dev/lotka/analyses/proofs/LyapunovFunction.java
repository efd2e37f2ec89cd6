package dev.lotka.analyses.proofs;

import dev.lotka.api.analysis.Analysis;
import dev.lotka.api.analysis.Context;
import dev.lotka.api.analysis.Setting;
import dev.lotka.api.expr.Expr;
import dev.lotka.api.model.Problem;
import dev.lotka.api.model.Range;
import dev.lotka.api.option.At;
import dev.lotka.api.option.Box;
import dev.lotka.api.option.Formula;
import dev.lotka.api.plugin.Offer;
import dev.lotka.api.plugin.Option;
import dev.lotka.api.plugin.Refusal;
import dev.lotka.api.result.Result;
import dev.lotka.api.result.Value;
import dev.lotka.api.text.Digits;
import dev.lotka.numerics.interval.Interval;
import dev.lotka.numerics.proof.Proof;
import dev.lotka.numerics.proof.Region;
import dev.lotka.numerics.roots.Root;
import dev.lotka.numerics.stability.Judgement;
import dev.lotka.numerics.stability.Linearization;
import dev.lotka.numerics.stability.LocalStability;
import dev.lotka.numerics.steady.Selection;
import dev.lotka.numerics.steady.SteadyState;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.pf4j.Extension;

/** Proves or refutes that a function shows an equilibrium to be asymptotically stable. */
@Extension
@Offer(
    name = "lyapunov-function",
    help = "proves or refutes a Lyapunov function, or finds Volterra's",
    method =
        "The signs of the function and of its rate are proved by exact coefficients and interval"
            + " arithmetic, with LaSalle's principle where the rate can vanish, or refuted by a"
            + " point.")
public final class LyapunovFunction implements Analysis<LyapunovFunction.Options> {
  private static final String QUADRATIC = "quadratic";
  private static final String VOLTERRA = "volterra";

  /** Where a function such as log x is not defined at 0, the box begins here. */
  private static final double JUST_POSITIVE = 1e-150;

  /** The options of {@code lyapunov-function}. */
  public record Options(
      @Option(
              value =
                  "an expression, in which x_star is the equilibrium's x; or quadratic, or"
                      + " volterra",
              names = {QUADRATIC, VOLTERRA, "{state}" + Equilibrium.STAR})
          Formula function,
      @Option(
              value = "the equilibrium; by default the only one, or the only stable one",
              byDefault = "all")
          At at,
      @Option(value = "the box on which it is to hold; by default the domain", byDefault = "{}")
          Box within) {
    boolean is(String word) {
      return function.expr().equals(Expr.variable(word));
    }
  }

  record Conclusion(Proof.Verdict verdict, String sentence) {}

  @Override
  public void check(Options options, Setting setting) {
    SteadyState.requireAutonomous(setting.problem());
    if (!setting.problem().equations().delays().isEmpty()) {
      throw new Refusal(
          "with a lag above 0, a function of the present state proves nothing; use stability");
    }
    Set<String> names = options.function().expr().variables();
    if (names.contains(Expr.TIME)) {
      throw new Refusal("function", "the function may not depend on t");
    }
    for (String word : List.of(QUADRATIC, VOLTERRA)) {
      if (names.contains(word)
          && !options.is(word)
          && !setting.problem().model().parameters().containsKey(word)) {
        throw new Refusal("function", "'" + word + "' must stand alone");
      }
    }
    if (options.is(VOLTERRA) && setting.calculus().isMap()) {
      throw new Refusal(
          "function",
          "Volterra's function is for flows, not for " + setting.calculus().description());
    }
  }

  @Override
  public Optional<List<String>> values(Options options, Setting setting) {
    return Analysis.named(setting, "verdict", "function", "witness.{state}", "witness_rate");
  }

  @Override
  public Result run(Options options, Context context) {
    Dynamics dynamics = Dynamics.of(context);
    Problem problem = context.problem();
    SteadyState steady = new SteadyState(problem, context.calculus());
    Selection selection = Selection.of(options.at(), steady, context);
    Root root = only(selection, steady, context);
    List<Range> box = options.within().orDomain(problem);
    String place = Digits.point(problem.states(), root.point());
    if (IntStream.range(0, problem.size()).anyMatch(i -> !box.get(i).contains(root.point()[i]))) {
      throw new Refusal("within", "the equilibrium " + place + " lies outside the box");
    }
    Equilibrium centre = Equilibrium.of(root, dynamics, Region.of(problem, box));
    Result.Builder result = new Result.Builder().warnings(selection.warnings());
    List<Expr> shown = new ArrayList<>();
    Conclusion conclusion;
    if (options.is(VOLTERRA)) {
      conclusion =
          VolterraFunction.find(
              dynamics,
              centre,
              Linearization.at(root, steady)
                  .map(linear -> LocalStability.judge(linear, context.calculus())),
              shown);
    } else {
      shown.add(
          options.is(QUADRATIC)
              ? IntStream.range(0, problem.size())
                  .mapToObj(i -> centre.distance(i).power(Expr.of(2)))
                  .reduce(Expr::plus)
                  .orElseThrow()
              : options.function().expr());
      conclusion =
          test(shown.get(0), dynamics, centre, Selection.describe(box, problem.states()), result);
    }
    shown.forEach(
        function -> {
          result
              .value("function", Value.of(function.toString()))
              .figure(
                  "function", AlongTrajectories.figure(function, centre, steady, root, context));
        });
    return result
        .value("verdict", Value.of(conclusion.verdict()))
        .finding(
            dynamics.under() + "for the equilibrium " + place + ": " + conclusion.sentence() + ".");
  }

  private static Root only(Selection selection, SteadyState steady, Context context) {
    List<Selection.Point> points = selection.points();
    List<Selection.Point> chosen =
        points.size() < 2
            ? points
            : points.stream()
                .filter(
                    point ->
                        point
                            .equilibrium()
                            .flatMap(root -> Linearization.at(root, steady))
                            .filter(
                                linear ->
                                    LocalStability.judge(linear, context.calculus()).verdict()
                                        != Judgement.Verdict.UNSTABLE)
                            .isPresent())
                .toList();
    if (chosen.size() != 1) {
      throw new Refusal(
          "at",
          "'at' must come to one equilibrium, but comes to "
              + points.size()
              + (points.size() > 1
                  ? ", of which "
                      + chosen.size()
                      + " may be stable; choose one, as with at: {near: …}"
                  : ""));
    }
    return chosen
        .get(0)
        .equilibrium()
        .orElseThrow(
            () -> new Refusal("at", selection.warnings().get(selection.warnings().size() - 1)));
  }

  private static Conclusion test(
      Expr function, Dynamics dynamics, Equilibrium given, String box, Result.Builder result) {
    Interval atCentre = given.encloser(List.of(function)).apply(given.enclosure())[0];
    if (!atCentre.contains(0)) {
      throw new Refusal(
          "function",
          "the function must be zero at the equilibrium, but is "
              + (atCentre.isEmpty() ? "not defined" : Digits.brief(atCentre.middle()))
              + " there; write the equilibrium as "
              + given.star(0));
    }
    Map<String, Expr> next = new HashMap<>();
    IntStream.range(0, dynamics.size())
        .forEach(i -> next.put(dynamics.state(i).toString(), dynamics.next(i)));
    Expr change =
        dynamics.calculus().isMap()
            ? function.substitute(next).minus(function)
            : IntStream.range(0, dynamics.size())
                .mapToObj(
                    i ->
                        function
                            .derivative(dynamics.state(i).toString())
                            .times(dynamics.changes().get(i)))
                .reduce(Expr.of(0), Expr::plus);
    Equilibrium centre = opened(given, function);
    String rate = dynamics.calculus().isMap() ? dynamics.change("V") : "V′ = ∇V·f";
    Definiteness ofFunction = new Definiteness(function, centre);
    Proof positive = ofFunction.prove(true).proof();
    Definiteness.Outcome falling = new Definiteness(change.negated(), centre).prove(false);
    Optional<double[]> witness = falling.proof().witness().or(positive::witness);
    if (witness.isPresent()) {
      double[] values =
          Interval.middles(
              centre.encloser(List.of(function, change)).apply(Interval.of(witness.get())));
      result.value("witness_rate", values[1]);
      return new Conclusion(
          Proof.Verdict.REFUTED,
          "V = "
              + function
              + " is no Lyapunov function on "
              + box
              + ", since at "
              + dynamics.witness(witness.get(), result)
              + (falling.proof().witness().isPresent()
                  ? " it grows: " + rate + " is " + Digits.brief(values[1])
                  : " it is " + Digits.brief(values[0]) + ", which is not positive"));
    }
    if (!positive.isProved() || !falling.proof().isProved()) {
      return new Conclusion(
          Proof.Verdict.UNDECIDED,
          "no point of "
              + box
              + " refutes V = "
              + function
              + ", but "
              + (positive.isProved() ? rate + " ≤ 0" : "V > 0")
              + " could not be proved; a smaller, bounded 'within' may help");
    }
    boolean strict = falling.pinned().cardinality() == dynamics.size();
    String shown =
        "on "
            + box
            + ", V = "
            + function
            + " is positive and "
            + rate
            + (strict ? " is negative" : " is not positive")
            + " away from it";
    boolean fractional = !dynamics.calculus().isMap() && !dynamics.isOrdinary();
    if (fractional && !(dynamics.hasOneOrder() && ofFunction.isConvex())) {
      return new Conclusion(
          Proof.Verdict.UNDECIDED,
          shown
              + "; that carries over from the ordinary derivative only for a convex V and one"
              + " order");
    }
    if (!strict
        && !(dynamics.isOrdinary()
            && LaSalle.onlyTheEquilibriumStays(falling.pinned(), dynamics, centre))) {
      return new Conclusion(
          Proof.Verdict.UNDECIDED, shown + "; so it is stable, but it is not shown to attract");
    }
    return new Conclusion(
        Proof.Verdict.PROVED,
        shown
            + (strict ? "" : ", and no other solution stays where V′ = 0 (LaSalle)")
            + (fractional ? ", and V is convex" : "")
            + "; so it is stable, and attracts every set V ≤ c that lies in the box");
  }

  private static Equilibrium opened(Equilibrium centre, Expr function) {
    Region region = centre.region();
    if (centre.encloser(List.of(function)).apply(region.box())[0].continuous()) {
      return centre;
    }
    for (int i = 0; i < centre.size(); i++) {
      if (region.box()[i].low() == 0 && centre.point()[i] > 0) {
        region =
            region.with(
                region.variables().get(i), Interval.of(JUST_POSITIVE, region.box()[i].high()));
      }
    }
    return new Equilibrium(region, centre.point(), centre.enclosure(), centre.exact());
  }
}
