package dev.lotka.analyses.overview;

import dev.lotka.api.expr.Expr;
import dev.lotka.api.expr.Fold;
import dev.lotka.api.expr.Op;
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
import java.util.Set;
import java.util.TreeMap;

/**
 * The sign, on the whole domain and at the problem's parameters, of each state's effect on each
 * rate.
 */
final class Influences {
  private static final Set<Op> JUMPS =
      Set.of(
          Op.IF,
          Op.SIGN,
          Op.HEAVISIDE,
          Op.FLOOR,
          Op.CEIL,
          Op.MOD,
          Op.LESS,
          Op.AT_MOST,
          Op.GREATER,
          Op.AT_LEAST,
          Op.EQUAL,
          Op.UNEQUAL,
          Op.AND,
          Op.OR,
          Op.NOT);

  private Influences() {}

  /** A state acts through its present and its delayed values together. */
  static List<Panel.Link> of(Problem problem) {
    Equations equations = problem.equations();
    Region region = Region.of(problem, new Box(Map.of()).orDomain(problem));
    int n = problem.size();
    Map<Integer, Panel.Effect> effects = new TreeMap<>();
    for (Jacobian.Entry entry : equations.jacobian().entries()) {
      int from = stateOf(entry.column(), equations);
      effect(entry.value(), region)
          .ifPresent(effect -> effects.merge(from * n + entry.row(), effect, Influences::both));
    }
    for (int row = 0; row < n; row++) {
      for (String name : jumping(equations.rates().get(row))) {
        int column = equations.variables().indexOf(name);
        if (column >= 0) {
          effects.put(stateOf(column, equations) * n + row, Panel.Effect.UNDECIDED);
        }
      }
    }
    return effects.entrySet().stream()
        .map(effect -> new Panel.Link(effect.getKey() / n, effect.getKey() % n, effect.getValue()))
        .toList();
  }

  private static int stateOf(int variable, Equations equations) {
    return variable < equations.size()
        ? variable
        : equations.delays().get(variable - equations.size()).state();
  }

  /** The names in which a rate may jump; its derivatives say nothing of that. */
  private static List<String> jumping(Expr rate) {
    return Fold.order(List.of(rate)).stream()
        .filter(node -> node instanceof Expr.Call call && JUMPS.contains(call.op()))
        .flatMap(node -> (node.is(Op.IF) ? node.operand(0) : node).variables().stream())
        .distinct()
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
