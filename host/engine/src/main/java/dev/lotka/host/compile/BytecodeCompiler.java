package dev.lotka.host.compile;

import dev.lotka.api.compile.Evaluator;
import dev.lotka.api.compile.ExpressionCompiler;
import dev.lotka.api.compile.Iteration;
import dev.lotka.api.compile.Lanes;
import dev.lotka.api.compile.Program;
import dev.lotka.api.expr.Expr;
import dev.lotka.api.expr.Fold;
import dev.lotka.api.expr.Op;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/**
 * Compiles a program into one straight method whose values live in locals. HotSpot leaves a method
 * over 8,000 bytes to its interpreter, so a larger program is cut into {@link Chunks}.
 */
public final class BytecodeCompiler implements ExpressionCompiler {
  /**
   * Equal programs share their class, and so the JIT's work; a long-lived host forgets old ones.
   */
  private static final int REMEMBERED = 512;

  /**
   * Whole powers up to this are multiplied out, which loses at most a few units in the last place.
   */
  private static final int MULTIPLIED_POWER = 8;

  private final Map<Program, Evaluator> functions = new ConcurrentHashMap<>();
  private final Map<Program, WarmUp> lanes = new ConcurrentHashMap<>();
  private final Map<Program, Iteration> iterations = new ConcurrentHashMap<>();

  @Override
  public Evaluator function(Program program) {
    return remembered(
        functions,
        program,
        lowered -> WholeMethod.function(lowered).orElseGet(() -> new Chunks(lowered)));
  }

  @Override
  public Iteration iteration(Program step) {
    if (step.outputs().size() != step.variables().size()) {
      throw new IllegalArgumentException("a step needs one output per variable");
    }
    return remembered(
        iterations,
        step,
        lowered -> WholeMethod.iteration(lowered).orElseGet(() -> new Chunks(lowered)));
  }

  @Override
  public Optional<Lanes> lanes(Program step, double steps) {
    return remembered(lanes, step, WarmUp::new).after(steps);
  }

  private static <T> T remembered(
      Map<Program, T> cache, Program program, Function<Program, T> compile) {
    if (cache.size() > REMEMBERED) {
      cache.clear();
    }
    return cache.computeIfAbsent(
        program,
        unused ->
            compile.apply(
                new Program(
                    program.variables(),
                    program.constants(),
                    Fold.rewrite(program.outputs(), BytecodeCompiler::lower))));
  }

  private static Expr lower(Expr node) {
    if (node instanceof Expr.Call
        && node.operands().stream().allMatch(Expr.Num.class::isInstance)) {
      return Expr.of(node.evaluate(name -> Double.NaN));
    }
    if (node.is(Op.POWER) && node.operand(1) instanceof Expr.Num exponent) {
      double n = exponent.value();
      if (n == 0.5) {
        return Expr.call(Op.SQRT, node.operand(0));
      }
      if (n != 0 && n == Math.rint(n) && Math.abs(n) <= MULTIPLIED_POWER) {
        Expr product = multiplied(node.operand(0), (int) Math.abs(n));
        return n > 0 ? product : Expr.call(Op.DIVIDE, Expr.of(1), product);
      }
    }
    return node;
  }

  private static Expr multiplied(Expr base, int times) {
    return times == 1
        ? base
        : Expr.call(Op.MULTIPLY, multiplied(base, times / 2), multiplied(base, times - times / 2));
  }
}
