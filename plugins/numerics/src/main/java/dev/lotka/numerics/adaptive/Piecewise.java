package dev.lotka.numerics.adaptive;

import dev.lotka.api.compile.Evaluator;
import dev.lotka.api.expr.Expr;
import dev.lotka.api.expr.Fold;
import dev.lotka.api.expr.Op;
import dev.lotka.api.model.Equations;
import dev.lotka.numerics.interval.IntervalProgram;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A model's rates as smooth pieces. Each comparison, {@code floor} and the like becomes a variable,
 * its mode, which a step holds constant; so a step never meets a jump, and the run can stop where a
 * mode would change.
 *
 * @param rates over the equations' variables and then the modes
 * @param switches what each mode stands for
 * @param timed the switches that depend on time alone
 * @param watch gives the modes of the switches, and then for each a smooth function that decides it
 * @param schedule encloses the timed switches, over t and the parameters
 * @param forcing encloses, likewise, the largest parts of the pieces that depend on time alone
 * @param forced whether the pieces depend on time
 */
record Piecewise(
    List<Expr> rates,
    List<String> variables,
    List<Expr> switches,
    BitSet timed,
    Evaluator watch,
    IntervalProgram schedule,
    IntervalProgram forcing,
    boolean forced) {
  private static final Set<Op> JUMPS =
      EnumSet.of(
          Op.LESS,
          Op.AT_MOST,
          Op.GREATER,
          Op.AT_LEAST,
          Op.EQUAL,
          Op.UNEQUAL,
          Op.HEAVISIDE,
          Op.SIGN,
          Op.FLOOR,
          Op.CEIL);

  record Of() implements Equations.Derivation<Piecewise> {
    @Override
    public Piecewise from(Equations equations) {
      Set<String> states = new HashSet<>(equations.variables());
      Predicate<Expr> ofState = dependingOn(states);
      Predicate<Expr> ofTime = dependingOn(Set.of(Expr.TIME)).and(ofState.negate());
      List<Expr> spelt = Fold.rewrite(equations.rates(), node -> spelt(node, ofTime));
      List<Expr> switches =
          Fold.order(spelt).stream()
              .filter(
                  node ->
                      node instanceof Expr.Call call
                          && JUMPS.contains(call.op())
                          && (ofState.test(node) || ofTime.test(node)))
              .toList();
      Map<Expr, Expr> modes = new LinkedHashMap<>();
      switches.forEach(node -> modes.put(node, Expr.variable("mode " + modes.size())));
      List<Expr> rates =
          Fold.over(
              spelt,
              (node, operands) ->
                  modes.getOrDefault(
                      node,
                      node instanceof Expr.Call call ? Expr.call(call.op(), operands) : node));
      List<String> clock =
          Stream.concat(Stream.of(Expr.TIME), equations.parameters().stream()).toList();
      BitSet timed = new BitSet();
      IntStream.range(0, switches.size())
          .filter(k -> ofTime.test(switches.get(k)))
          .forEach(timed::set);
      Stream<Expr> guards =
          switches.stream().map(node -> node.operands().stream().reduce(Expr::minus).orElseThrow());
      return new Piecewise(
          rates,
          Stream.concat(equations.variables().stream(), modes.values().stream().map(Expr::toString))
              .toList(),
          switches,
          timed,
          equations.evaluator(Stream.concat(switches.stream(), guards).toList()),
          new IntervalProgram(timed.stream().mapToObj(switches::get).toList(), clock),
          new IntervalProgram(
              Stream.concat(
                      spelt.stream(),
                      Fold.order(spelt).stream()
                          .filter(ofState)
                          .flatMap(node -> node.operands().stream()))
                  .filter(ofTime)
                  .distinct()
                  .toList(),
              clock),
          Fold.order(rates).contains(Expr.time()));
    }
  }

  /**
   * A test that remembers its answers, so that asking it of every node, operands first, takes
   * linear time.
   */
  private static Predicate<Expr> dependingOn(Set<String> names) {
    Map<Expr, Boolean> known = new HashMap<>();
    return node -> {
      for (Expr part :
          known.containsKey(node)
              ? List.<Expr>of()
              : known.keySet().containsAll(node.operands())
                  ? List.of(node)
                  : Fold.order(List.of(node))) {
        known.put(
            part,
            (part instanceof Expr.Var variable && names.contains(variable.name()))
                || part.operands().stream()
                    .anyMatch(operand -> known.getOrDefault(operand, false)));
      }
      return known.getOrDefault(node, false);
    };
  }

  /**
   * Shows the switch inside {@code mod}, and those inside kinks in time, which may hide a short
   * dose.
   */
  private static Expr spelt(Expr node, Predicate<Expr> ofTime) {
    if (node.is(Op.MOD)) {
      return node.operand(0)
          .minus(node.operand(1).times(Expr.call(Op.FLOOR, Expr.call(Op.DIVIDE, node.operands()))));
    }
    if (!(node.is(Op.ABS) || node.is(Op.MIN) || node.is(Op.MAX)) || !ofTime.test(node)) {
      return node;
    }
    Expr a = node.operand(0);
    Expr b = node.is(Op.ABS) ? a.negated() : node.operand(1);
    return Expr.call(Op.IF, Expr.call(node.is(Op.MIN) ? Op.AT_MOST : Op.AT_LEAST, a, b), a, b);
  }
}
