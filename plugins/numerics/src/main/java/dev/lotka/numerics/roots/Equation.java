package dev.lotka.numerics.roots;

import dev.lotka.api.expr.Expr;
import dev.lotka.api.model.Jacobian;
import dev.lotka.numerics.interval.Interval;
import dev.lotka.numerics.interval.IntervalProgram;
import java.util.Arrays;
import java.util.List;

/** One condition g = 0 on some unknowns, ready for boxes. Further names are constants. */
final class Equation {
  private final IntervalProgram value;
  private final IntervalProgram slopes;
  private final int[] columns;
  private final int bare;

  /** A box gives an interval for each name; the unknowns come first. */
  Equation(Expr expr, List<String> names, int unknowns) {
    List<Jacobian.Entry> entries = Jacobian.entries(List.of(expr), names.subList(0, unknowns));
    value = new IntervalProgram(List.of(expr), names);
    slopes = new IntervalProgram(entries.stream().map(Jacobian.Entry::value).toList(), names);
    columns = entries.stream().mapToInt(Jacobian.Entry::column).toArray();
    bare =
        expr instanceof Expr.Var variable
            ? names.subList(0, unknowns).indexOf(variable.name())
            : -1;
  }

  /** The unknown that is the whole expression, or −1. */
  int bare() {
    return bare;
  }

  int cost() {
    return value.cost() + slopes.cost();
  }

  Interval value(Interval[] box) {
    return value.evaluate(box)[0];
  }

  boolean narrow(Interval[] box) {
    return value.narrowToZero(box);
  }

  /** The derivatives by the given unknowns, which are in ascending order. */
  Interval[] gradient(Interval[] box, int[] unknowns) {
    Interval[] found = slopes.evaluate(box);
    Interval[] gradient = new Interval[unknowns.length];
    Arrays.fill(gradient, Interval.ZERO);
    for (int k = 0; k < columns.length; k++) {
      int at = Arrays.binarySearch(unknowns, columns[k]);
      if (at >= 0) {
        gradient[at] = found[k];
      }
    }
    return gradient;
  }
}
