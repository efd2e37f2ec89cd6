package dev.lotka.numerics.roots;

import dev.lotka.numerics.interval.Interval;
import java.util.Arrays;
import java.util.List;

/**
 * A system in which some unknowns are fixed at zero. Its boxes and points hold the free unknowns
 * only.
 *
 * @param surroundings an interval for every name, with the fixed unknowns at zero
 * @param scales the typical size of each free unknown
 */
record Face(List<Equation> equations, int[] free, Interval[] surroundings, double[] scales) {
  boolean isSquare() {
    return equations.size() == free.length;
  }

  /** The part of the search box that lies in this face. */
  Interval[] box() {
    return Arrays.stream(free).mapToObj(i -> surroundings[i]).toArray(Interval[]::new);
  }

  /** Roughly the operations spent on one box. */
  long cost() {
    return 4L * equations.stream().mapToInt(Equation::cost).sum()
        + (long) free.length * free.length * free.length
        + 50;
  }

  Interval[] embed(Interval[] box) {
    Interval[] all = surroundings.clone();
    for (int i = 0; i < free.length; i++) {
      all[free[i]] = box[i];
    }
    return all;
  }

  Interval[] values(Interval[] box) {
    Interval[] all = embed(box);
    return equations.stream().map(equation -> equation.value(all)).toArray(Interval[]::new);
  }

  Interval[][] jacobian(Interval[] box) {
    Interval[] all = embed(box);
    return equations.stream()
        .map(equation -> equation.gradient(all, free))
        .toArray(Interval[][]::new);
  }

  /** Shrinks the box in place; false if it holds no root. */
  boolean narrow(Interval[] box) {
    Interval[] all = embed(box);
    if (!equations.stream().allMatch(equation -> equation.narrow(all))) {
      return false;
    }
    Arrays.setAll(box, i -> Interval.of(all[free[i]].low(), all[free[i]].high()));
    return true;
  }
}
