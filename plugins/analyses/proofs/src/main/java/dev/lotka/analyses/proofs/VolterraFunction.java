package dev.lotka.analyses.proofs;

import dev.lotka.analyses.proofs.LyapunovFunction.Conclusion;
import dev.lotka.api.expr.Expr;
import dev.lotka.api.expr.Op;
import dev.lotka.numerics.algebra.Rational;
import dev.lotka.numerics.proof.Proof;
import dev.lotka.numerics.stability.Judgement;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Finds Volterra's function for an equilibrium, and says what it proves. */
final class VolterraFunction {
  private VolterraFunction() {}

  static Conclusion find(
      Dynamics dynamics, Equilibrium centre, Optional<Judgement> local, List<Expr> shown) {
    if (local.filter(judgement -> judgement.verdict() == Judgement.Verdict.UNSTABLE).isPresent()) {
      return new Conclusion(
          Proof.Verdict.REFUTED, "there is no such function, since " + local.get().reason());
    }
    Optional<LotkaVolterra> model = LotkaVolterra.of(dynamics);
    Optional<Rational[]> star =
        centre.exact().filter(exact -> Arrays.stream(exact).allMatch(value -> value.signum() >= 0));
    if (model.isEmpty() || star.isEmpty()) {
      return new Conclusion(
          Proof.Verdict.UNDECIDED,
          "weights are searched for only where every rate is x times a linear function; give the"
              + " function as an expression");
    }
    Volterra volterra = new Volterra(model.get(), star.get());
    Rational[] c = volterra.weights().orElse(null);
    if (c == null) {
      return new Conclusion(
          Proof.Verdict.UNDECIDED,
          "no weights were found for which Volterra's function never grows");
    }
    IntFunction<Expr> distance =
        i -> centre.point()[i] == 0 ? dynamics.state(i) : centre.distance(i);
    shown.add(
        IntStream.range(0, c.length)
            .mapToObj(
                i ->
                    c[i].toExpr()
                        .times(
                            centre.point()[i] == 0
                                ? dynamics.state(i)
                                : centre
                                    .distance(i)
                                    .minus(
                                        centre
                                            .star(i)
                                            .times(
                                                Expr.call(
                                                    Op.LOG,
                                                    dynamics.state(i).over(centre.star(i)))))))
            .reduce(Expr::plus)
            .orElseThrow());
    String found =
        "V = " + shown.get(0) + " has ∇V·f = " + volterra.derivative(c, distance) + " ≤ 0";
    boolean strict = volterra.isStrict(c);
    if (dynamics.hasOneOrder()
        && (strict || (dynamics.isOrdinary() && volterra.onlyTheEquilibriumStays(c)))) {
      return new Conclusion(
          Proof.Verdict.PROVED,
          found
              + (strict ? "" : ", and no other solution stays where that is 0 (LaSalle)")
              + "; so it attracts every positive solution");
    }
    return new Conclusion(
        Proof.Verdict.UNDECIDED,
        found
            + (!dynamics.hasOneOrder()
                ? ", but that proves nothing where the orders differ"
                : "; so it is stable, but it is not shown to attract"
                    + (!dynamics.isOrdinary() && volterra.onlyTheEquilibriumStays(c)
                        ? ": LaSalle's principle would show that, but only for the ordinary"
                            + " derivative"
                        : "")));
  }
}
