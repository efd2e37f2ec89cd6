package dev.lotka.analyses.proofs;

import dev.lotka.api.expr.Expr;
import dev.lotka.api.expr.Op;
import dev.lotka.api.model.State;
import dev.lotka.numerics.algebra.Polynomial;
import dev.lotka.numerics.interval.Interval;
import dev.lotka.numerics.proof.Inequality;
import dev.lotka.numerics.proof.Proof;
import dev.lotka.numerics.proof.Region;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Whether solutions stay in the domain. A flow does if on each face the rate does not point
 * outwards, whatever the delayed states in the domain; that holds for every fractional derivative
 * too. A map does if it takes the domain into itself.
 */
record Invariance(List<Invariance.Face> faces) {
  /**
   * One end of one state's range.
   *
   * @param tested what must not be negative, at the lower end; at the upper, what must not be
   *     positive
   */
  record Face(int state, double bound, boolean upper, Expr tested, Proof proof) {}

  static Invariance of(Dynamics dynamics) {
    List<Face> faces = new ArrayList<>();
    for (int i = 0; i < dynamics.size(); i++) {
      Interval side = dynamics.region().box()[i];
      faces.add(face(dynamics, i, side.low(), false));
      if (Double.isFinite(side.high())) {
        faces.add(face(dynamics, i, side.high(), true));
      }
    }
    return new Invariance(faces);
  }

  boolean isProved() {
    return faces.stream().allMatch(face -> face.proof().isProved());
  }

  private static Face face(Dynamics dynamics, int i, double bound, boolean upper) {
    Region region = dynamics.region();
    State state = dynamics.problem().model().states().get(i);
    // The bound as its author wrote it, so that K cancels K exactly.
    Expr declared = upper ? state.high() : state.low();
    Expr end = dynamics.problem().evaluate(declared) == bound ? declared : Expr.of(bound);
    if (dynamics.calculus().isMap()) {
      Expr room = dynamics.next(i).minus(end);
      return new Face(
          i, bound, upper, room, Inequality.notNegative(upper ? room.negated() : room, region));
    }
    Region face = region.with(state.name(), Interval.of(bound));
    Expr onFace = dynamics.changes().get(i).substitute(Map.of(state.name(), end));
    Expr inwards = upper ? onFace.negated() : onFace;
    if (!face.enclose(onFace).isEmpty()) {
      return new Face(i, bound, upper, onFace.simplified(), Inequality.notNegative(inwards, face));
    }
    // The rate is not defined on the face, as x·log(x) or x/x: its limit counts, where that is
    // plain.
    Expr x = dynamics.state(i);
    Polynomial limit =
        Polynomial.expand(dynamics.changes().get(i), region.constants())
            .where(
                term ->
                    !(bound == 0
                        && term.power(x) > 0
                        && term.powers().entrySet().stream()
                            .allMatch(
                                factor ->
                                    (factor.getKey().is(Op.LOG)
                                            && Polynomial.expand(
                                                    factor.getKey().operand(0), region.constants())
                                                .atoms()
                                                .equals(List.of(x)))
                                        || !face.enclose(
                                                Polynomial.Monomial.of(
                                                        factor.getKey(), factor.getValue())
                                                    .toExpr())
                                            .isEmpty())));
    return new Face(
        i,
        bound,
        upper,
        dynamics.changes().get(i),
        Inequality.notNegative(upper ? limit.negated() : limit, face));
  }
}
