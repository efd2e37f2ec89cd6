package dev.lotka.host.compile;

import dev.lotka.api.expr.Expr;
import dev.lotka.api.expr.Op;
import java.util.List;
import java.util.Optional;

/** One piece of work in a large program. */
sealed interface Instruction {
  /** The values that must be known before it. */
  List<Expr> reads();

  /** Computes a call. */
  record Compute(Expr.Call call) implements Instruction {
    @Override
    public List<Expr> reads() {
      return call.operands();
    }
  }

  /** Writes a value as an output. */
  record Store(Expr value, int output) implements Instruction {
    @Override
    public List<Expr> reads() {
      return List.of(value);
    }
  }

  /**
   * Computes formulas of one shape in a loop.
   *
   * @param postfix the shape: an operator, or nothing for the next of a formula's leaves
   * @param outputs the output that each formula is; none if later instructions read them
   */
  record Loop(List<Optional<Op>> postfix, List<Formula> formulas, List<Integer> outputs)
      implements Instruction {
    @Override
    public List<Expr> reads() {
      return formulas.stream().flatMap(formula -> formula.leaves().stream()).toList();
    }
  }

  /** A tree of calls whose inner values nothing else uses. Its leaves are in postfix order. */
  record Formula(Expr root, List<Expr> leaves) {}
}
