package dev.lotka.analyses.proofs;

import dev.lotka.api.analysis.Analysis;
import dev.lotka.api.analysis.Context;
import dev.lotka.api.analysis.Setting;
import dev.lotka.api.expr.Expr;
import dev.lotka.api.expr.Fold;
import dev.lotka.api.model.Equations;
import dev.lotka.api.model.Model;
import dev.lotka.api.model.Problem;
import dev.lotka.api.model.State;
import dev.lotka.api.plugin.Breakdown;
import dev.lotka.api.plugin.NoOptions;
import dev.lotka.api.plugin.Offer;
import dev.lotka.api.result.Result;
import dev.lotka.api.result.Table;
import dev.lotka.api.result.Value;
import dev.lotka.api.text.Digits;
import dev.lotka.numerics.interval.Interval;
import dev.lotka.numerics.proof.Proof;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pf4j.Extension;

/** Proves or refutes that solutions which start in the domain stay there. */
@Extension
@Offer(
    name = "positivity",
    help = "proves or refutes that no state can turn negative or leave its domain",
    method =
        "The sign of each rate on each face of the domain is proved by exact coefficients and"
            + " interval arithmetic, or refuted by a point.")
public final class Positivity implements Analysis<NoOptions> {
  @Override
  public Optional<List<String>> values(NoOptions options, Setting setting) {
    return Optional.of(
        Stream.concat(
                Stream.of("verdict", "witness.t"),
                setting.problem().equations().variables().stream().map(name -> "witness." + name))
            .toList());
  }

  @Override
  public Result run(NoOptions options, Context context) {
    Dynamics dynamics = Dynamics.of(context);
    List<Invariance.Face> faces = Invariance.of(dynamics).faces();
    Result.Builder result = new Result.Builder();
    Table.Builder table = new Table.Builder();
    for (Invariance.Face face : faces) {
      table
          .row()
          .set("state", Value.of(context.problem().states().get(face.state())))
          .set("verdict", Value.of(face.proof().verdict()))
          .set("condition", Value.of(condition(face, dynamics)));
    }
    result.table("faces", table.build());
    dynamics
        .startsOutside()
        .ifPresent(
            state ->
                result.warning(
                    "The verdict is about solutions that start in the domain and are not negative,"
                        + " but the initial value or the history of "
                        + state
                        + " may lie outside."));
    for (Invariance.Face face : faces) {
      double[] witness = face.proof().witness().orElse(null);
      if (witness != null && leaves(face, witness, dynamics, context)) {
        String name = context.problem().states().get(face.state());
        double value =
            dynamics
                .region()
                .encloser(
                    List.of(
                        dynamics.calculus().isMap() ? dynamics.next(face.state()) : face.tested()))
                .apply(Interval.of(witness))[0]
                .middle();
        return result
            .value("verdict", Value.of(Proof.Verdict.REFUTED))
            .finding(
                dynamics.under()
                    + name
                    + " can go "
                    + (face.upper() ? "above " : "below ")
                    + Digits.brief(face.bound())
                    + ": at "
                    + dynamics.witness(witness, result)
                    + (dynamics.calculus().isMap() ? " its next value is " : " its rate is ")
                    + (Double.isNaN(value) ? "outwards" : Digits.brief(value))
                    + ".");
      }
    }
    Optional<Invariance.Face> open =
        faces.stream().filter(face -> !face.proof().isProved()).findFirst();
    return result
        .value("verdict", Value.of(open.isEmpty() ? Proof.Verdict.PROVED : Proof.Verdict.UNDECIDED))
        .finding(
            dynamics.under()
                + open.map(
                        face ->
                            "this could be neither proved nor refuted: "
                                + condition(face, dynamics)
                                + ".")
                    .orElse(
                        "no state leaves its domain, since "
                            + (faces.size() > 4
                                ? "every condition in the table holds"
                                : faces.stream()
                                    .map(face -> condition(face, dynamics))
                                    .collect(Collectors.joining("; ")))
                            + "."));
  }

  private static String condition(Invariance.Face face, Dynamics dynamics) {
    String name = dynamics.problem().states().get(face.state());
    String relation = face.upper() ? " ≤ " : " ≥ ";
    return dynamics.calculus().isMap()
        ? "the next " + name + relation + Digits.brief(face.bound())
        : "at "
            + name
            + " = "
            + Digits.brief(face.bound())
            + " its rate is "
            + face.tested()
            + (face.tested().is(0) ? "" : relation + "0");
  }

  /**
   * Where solutions begin with a jump, an outward rate need not leave the state outside; the solver
   * tells.
   */
  private static boolean leaves(
      Invariance.Face face, double[] witness, Dynamics dynamics, Context context) {
    if (dynamics.calculus().kernel(0).filter(kernel -> kernel.instant() > 0).isEmpty()) {
      return true;
    }
    Problem problem = context.problem();
    Equations equations = problem.equations();
    Map<String, Expr> start = new HashMap<>();
    problem.equations().parameters().forEach(name -> start.put(name, Expr.of(problem.value(name))));
    Map<String, Expr> frozen = new HashMap<>();
    for (int i = 0; i < witness.length; i++) {
      String name = dynamics.region().variables().get(i);
      (i < problem.size() ? start : frozen)
          .put(i < problem.size() ? Model.INITIAL + name : name, Expr.of(witness[i]));
    }
    List<Expr> rates = Fold.substitute(equations.rates(), frozen);
    Model atWitness =
        new Model(
                Model.Identity.ANONYMOUS,
                Model.Kind.RATES,
                IntStream.range(0, problem.size())
                    .mapToObj(i -> new State(problem.states().get(i), rates.get(i), Expr.of(0)))
                    .toList(),
                Map.of(),
                Map.of())
            .with(start);
    try {
      return context
          .solver()
          .on(new Problem(new Equations(atWitness, equations.compiler())))
          .start(1)
          .afterJump()
          .filter(
              after ->
                  face.upper()
                      ? after[face.state()] > face.bound()
                      : after[face.state()] < face.bound())
          .isPresent();
    } catch (Breakdown noSolution) {
      return false;
    }
  }
}
