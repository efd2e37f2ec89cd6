package dev.lotka.numerics.interval;

import dev.lotka.api.expr.Expr;
import dev.lotka.api.expr.Fold;
import dev.lotka.api.expr.Op;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Expressions laid out for evaluation on boxes. It is immutable. */
public final class IntervalProgram {
  /** An operator on earlier slots; it repeats its last operand to have three. */
  private record Instruction(Op op, int a, int b, int c, List<Share> shares) {}

  private final int inputs;
  private final Interval[] leaves;
  private final Instruction[] instructions;
  private final int[] outputs;

  /** Lays out expressions over the given names, whose intervals are later passed in this order. */
  public IntervalProgram(List<Expr> expressions, List<String> names) {
    inputs = names.size();
    Map<Expr, Integer> slots = new HashMap<>();
    names.forEach(name -> slots.put(Expr.variable(name), slots.size()));
    List<Interval> numbers = new ArrayList<>(Collections.nCopies(inputs, Interval.EMPTY));
    List<Expr> nodes = Fold.order(expressions);
    for (Expr node : nodes) {
      if (node instanceof Expr.Num num) {
        slots.put(node, slots.size());
        numbers.add(Interval.of(num.value()));
      }
    }
    leaves = numbers.toArray(Interval[]::new);
    List<Instruction> calls = new ArrayList<>();
    for (Expr node : nodes) {
      if (node instanceof Expr.Call call) {
        int[] at = call.operands().stream().mapToInt(operand -> slot(slots, operand)).toArray();
        boolean square = call.op() == Op.MULTIPLY && at[0] == at[1];
        calls.add(
            new Instruction(
                call.op(),
                at[0],
                square ? -1 : at[Math.min(1, at.length - 1)],
                at[at.length - 1],
                Share.of(node, part -> slot(slots, part))));
        slots.put(node, slots.size());
      }
    }
    instructions = calls.toArray(Instruction[]::new);
    outputs = expressions.stream().mapToInt(expr -> slot(slots, expr)).toArray();
  }

  private static int slot(Map<Expr, Integer> slots, Expr node) {
    return Objects.requireNonNull(slots.get(node), () -> node + " is not among the names");
  }

  /** The number of operations in one evaluation. */
  public int cost() {
    return instructions.length + outputs.length;
  }

  /** An enclosure of each expression on the box. */
  public Interval[] evaluate(Interval[] box) {
    Interval[] values = forward(box);
    Interval[] result = new Interval[outputs.length];
    Arrays.setAll(result, i -> values[outputs[i]]);
    return result;
  }

  private Interval[] forward(Interval[] box) {
    Interval[] values = Arrays.copyOf(leaves, leaves.length + instructions.length);
    System.arraycopy(box, 0, values, 0, inputs);
    for (int i = 0; i < instructions.length; i++) {
      Instruction step = instructions[i];
      Interval a = values[step.a()];
      values[leaves.length + i] =
          step.b() < 0
              ? a.abs().times(a.abs())
              : Enclosures.apply(step.op(), a, values[step.b()], values[step.c()]);
      for (Share share : step.shares()) {
        values[leaves.length + i] = share.narrow(values[leaves.length + i], values);
      }
    }
    return values;
  }

  /**
   * Shrinks the box, in place, around the points where the first expression is zero, by passing
   * that demand back through each operation (the contractor HC4).
   *
   * @return false if there is no such point
   */
  public boolean narrowToZero(Interval[] box) {
    Interval[] values = forward(box);
    boolean[] narrowed = new boolean[values.length];
    if (!narrow(values, narrowed, outputs[0], Interval.ZERO)) {
      return false;
    }
    for (int i = instructions.length - 1; i >= 0; i--) {
      if (narrowed[leaves.length + i]
          && !backward(instructions[i], values[leaves.length + i], values, narrowed)) {
        return false;
      }
    }
    System.arraycopy(values, 0, box, 0, inputs);
    return true;
  }

  private static boolean backward(
      Instruction step, Interval result, Interval[] values, boolean[] narrowed) {
    if (step.b() < 0) {
      return narrow(values, narrowed, step.a(), root(result, Interval.of(2), values[step.a()]));
    }
    Interval a = values[step.a()];
    Interval b = values[step.b()];
    Interval first =
        switch (step.op()) {
          case ADD -> result.minus(b);
          case SUBTRACT -> result.plus(b);
          case MULTIPLY -> factor(result, b);
          case DIVIDE -> result.times(b);
          case NEGATE -> result.negated();
          case POWER -> root(result, b, a);
          case EXP -> Enclosures.apply(Op.LOG, result);
          case LOG -> Enclosures.apply(Op.EXP, result);
          case SQRT -> result.times(result);
          default -> Interval.ALL;
        };
    Interval second =
        switch (step.op()) {
          case ADD -> result.minus(a);
          case SUBTRACT -> a.minus(result);
          case MULTIPLY -> factor(result, a);
          case DIVIDE -> factor(a, result);
          default -> Interval.ALL;
        };
    return narrow(values, narrowed, step.a(), first) && narrow(values, narrowed, step.b(), second);
  }

  private static Interval factor(Interval product, Interval other) {
    return product.contains(0) && other.contains(0) ? Interval.ALL : product.over(other);
  }

  private static Interval root(Interval power, Interval exponent, Interval base) {
    boolean even = exponent.width() == 0 && exponent.low() % 2 == 0;
    if (!(exponent.low() > 0) || (base.low() < 0 && !even)) {
      return Interval.ALL;
    }
    Interval size =
        Enclosures.apply(
            Op.POWER,
            power.intersect(Interval.of(0, Double.POSITIVE_INFINITY)),
            Interval.ONE.over(exponent),
            power);
    return size.intersect(base).hull(size.negated().intersect(base));
  }

  private static boolean narrow(Interval[] values, boolean[] narrowed, int slot, Interval allowed) {
    Interval old = values[slot];
    if (!(allowed.low() <= old.low() && old.high() <= allowed.high())) {
      values[slot] = old.intersect(allowed);
      narrowed[slot] = true;
    }
    return !values[slot].isEmpty();
  }
}
