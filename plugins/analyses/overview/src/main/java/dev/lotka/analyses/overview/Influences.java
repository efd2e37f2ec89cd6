package dev.lotka.analyses.overview;

import dev.lotka.api.expr.Expr;
import dev.lotka.api.figure.Panel;
import dev.lotka.api.model.Equations;
import dev.lotka.api.model.Jacobian;
import dev.lotka.api.model.Problem;
import dev.lotka.api.option.Box;
import dev.lotka.numerics.proof.Inequality;
import dev.lotka.numerics.proof.Proof;
import dev.lotka.numerics.proof.Region;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * The sign, on the whole domain and at the problem's parameters, of each state's effect on each
 * rate.
 */
final class Influences {
  private Influences() {}

  /** A state acts through its present and its delayed values together. */
  static List<Panel.Link> of(Problem problem) {
    Equations equations = problem.equations();
    Region region = Region.of(problem, new Box(Map.of()).orDomain(problem));
    int n = problem.size();
    Map<Integer, Panel.Effect> effects = new TreeMap<>();
    for (Jacobian.Entry entry : equations.jacobian().entries()) {
      int from =
          entry.column() < n ? entry.column() : equations.delays().get(entry.column() - n).state();
      effect(entry.value(), region)
          .ifPresent(effect -> effects.merge(from * n + entry.row(), effect, Influences::both));
    }
    return effects.entrySet().stream()
        .map(effect -> new Panel.Link(effect.getKey() / n, effect.getKey() % n, effect.getValue()))
        .toList();
  }

  private static Panel.Effect both(Panel.Effect a, Panel.Effect b) {
    return a == b
        ? a
        : a == Panel.Effect.UNDECIDED || b == Panel.Effect.UNDECIDED
            ? Panel.Effect.UNDECIDED
            : Panel.Effect.EITHER;
  }

  /** Empty where the slope is zero, as under a coefficient of 0. */
  private static Optional<Panel.Effect> effect(Expr slope, Region region) {
    Proof.Verdict up = Inequality.notNegative(slope, region).verdict();
    Proof.Verdict down = Inequality.notNegative(slope.negated(), region).verdict();
    if (up == Proof.Verdict.PROVED) {
      return down == up ? Optional.empty() : Optional.of(Panel.Effect.RAISES);
    }
    return Optional.of(
        down == Proof.Verdict.PROVED
            ? Panel.Effect.LOWERS
            : up == down && up == Proof.Verdict.REFUTED
                ? Panel.Effect.EITHER
                : Panel.Effect.UNDECIDED);
  }
}
