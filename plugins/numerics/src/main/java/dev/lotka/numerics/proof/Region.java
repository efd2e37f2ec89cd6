package dev.lotka.numerics.proof;

import dev.lotka.api.expr.Expr;
import dev.lotka.api.expr.Fold;
import dev.lotka.api.model.Equations;
import dev.lotka.api.model.Problem;
import dev.lotka.api.model.Range;
import dev.lotka.api.text.Digits;
import dev.lotka.numerics.algebra.Polynomial;
import dev.lotka.numerics.algebra.Rational;
import dev.lotka.numerics.interval.Interval;
import dev.lotka.numerics.interval.IntervalProgram;
import dev.lotka.numerics.steady.SteadyState;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Where a statement is to hold: a box, which may be unbounded, and exact values for the other
 * names.
 *
 * @param scales the typical size of each variable, which guides the search for a witness
 */
public record Region(
    List<String> variables, Interval[] box, double[] scales, Map<String, Rational> constants) {
  /** A side whose ends differ by more than this factor is cut on a logarithmic scale. */
  private static final double WIDE = 16;

  /** The states in the given ranges, each delayed state likewise, and all times from 0 on. */
  public static Region of(Problem problem, List<Range> ranges) {
    Equations equations = problem.equations();
    int[] states =
        IntStream.concat(
                IntStream.range(0, problem.size()),
                equations.delays().stream().mapToInt(Equations.Delay::state))
            .toArray();
    double[] scales = SteadyState.scales(problem);
    return new Region(
        Stream.concat(equations.variables().stream(), Stream.of(Expr.TIME)).toList(),
        Stream.concat(
                Arrays.stream(states).mapToObj(i -> Interval.of(ranges.get(i))),
                Stream.of(Interval.of(0, equations.dependsOnTime() ? Double.POSITIVE_INFINITY : 0)))
            .toArray(Interval[]::new),
        DoubleStream.concat(Arrays.stream(states).mapToDouble(i -> scales[i]), DoubleStream.of(1))
            .toArray(),
        Polynomial.parameters(problem));
  }

  public Region with(String variable, Interval side) {
    Interval[] changed = box.clone();
    changed[variables.indexOf(variable)] = side;
    return new Region(variables, changed, scales, constants);
  }

  public Interval side(String variable) {
    return box[variables.indexOf(variable)];
  }

  /** A function that encloses the expressions on any box of the variables. */
  public UnaryOperator<Interval[]> encloser(List<Expr> expressions) {
    IntervalProgram program =
        new IntervalProgram(
            expressions, Stream.concat(variables.stream(), constants.keySet().stream()).toList());
    Interval[] all =
        Stream.concat(Arrays.stream(box), constants.values().stream().map(Rational::enclosure))
            .toArray(Interval[]::new);
    return part -> {
      Interval[] inputs = all.clone();
      System.arraycopy(part, 0, inputs, 0, part.length);
      return program.evaluate(inputs);
    };
  }

  /** A function that gives, for any box, the enclosure of each of these atoms. */
  public Function<Interval[], Function<Expr, Interval>> atoms(List<Expr> atoms) {
    UnaryOperator<Interval[]> encloser = encloser(atoms);
    return part -> {
      Interval[] values = encloser.apply(part);
      return atom -> values[atoms.indexOf(atom)];
    };
  }

  /** An enclosure on the whole box. */
  public Interval enclose(Expr expr) {
    return encloser(List.of(expr)).apply(box)[0];
  }

  /** The variables that the expressions use. */
  public int[] used(List<Expr> expressions) {
    Set<Expr> nodes = new HashSet<>(Fold.order(expressions));
    return IntStream.range(0, box.length)
        .filter(i -> nodes.contains(Expr.variable(variables.get(i))))
        .toArray();
  }

  /**
   * Seeded points with few digits: first near the typical sizes, then ever further off and on the
   * edges.
   */
  public Stream<double[]> samples(int count) {
    SplittableRandom random = new SplittableRandom(1);
    return IntStream.range(0, count)
        .mapToObj(
            k ->
                IntStream.range(0, box.length)
                    .mapToDouble(
                        i -> {
                          Interval side = box[i];
                          double size =
                              scales[i]
                                  * Math.pow(
                                      10, random.nextDouble(-1, 1) * 9 * k * k / count / count)
                                  * (side.low() < 0 && random.nextBoolean() ? -1 : 1);
                          int kind = k == 0 ? 7 : random.nextInt(8);
                          double value =
                              kind == 0
                                  ? side.low()
                                  : kind == 1
                                      ? side.high()
                                      : kind < 5 && side.isBounded()
                                          ? side.low() + random.nextDouble() * side.width()
                                          : size;
                          double finite = Double.isFinite(value) ? value : size;
                          return Math.max(
                              side.low(),
                              Math.min(
                                  side.high(),
                                  kind < 2 && Double.isFinite(value)
                                      ? finite
                                      : Double.parseDouble(Digits.rounded(finite, 3))));
                        })
                    .toArray());
  }

  /** A point inside a box of the variables, finite even if the box is not. */
  public double[] inside(Interval[] part) {
    return IntStream.range(0, part.length).mapToDouble(i -> cut(part[i], scales[i])).toArray();
  }

  /**
   * The two halves of a box, cut along the one of the given variables that is widest for its size.
   */
  public List<Interval[]> halves(Interval[] part, int[] among) {
    ToDoubleFunction<Integer> width =
        i ->
            part[i].isBounded()
                ? part[i].width()
                    / (part[i].magnitude()
                        + Math.min(scales[i], box[i].width())
                        + Double.MIN_NORMAL)
                : 2
                    / Math.log10(
                        10
                            + Math.min(Math.abs(part[i].low()), Math.abs(part[i].high()))
                                / scales[i]);
    return Arrays.stream(among)
        .boxed()
        .filter(i -> part[i].width() > 0)
        .max(
            Comparator.comparingDouble(
                i -> part[i].equals(Interval.ALL) ? 3 : width.applyAsDouble(i)))
        .map(i -> halves(part, i))
        .orElse(List.of());
  }

  /** The two halves of a box along one variable; none if it cannot be cut. */
  public List<Interval[]> halves(Interval[] part, int variable) {
    double cut = cut(part[variable], scales[variable]);
    Interval[] lower = part.clone();
    Interval[] upper = part.clone();
    lower[variable] = Interval.of(part[variable].low(), cut);
    upper[variable] = Interval.of(cut, part[variable].high());
    return part[variable].low() < cut && cut < part[variable].high()
        ? List.of(lower, upper)
        : List.of();
  }

  private static double cut(Interval side, double scale) {
    if (side.low() < 0 && side.high() > 0) {
      return 0;
    }
    double near = Math.min(Math.abs(side.low()), Math.abs(side.high()));
    double sign = side.high() > 0 ? 1 : -1;
    if (!side.isBounded()) {
      return sign * Math.min(Double.MAX_VALUE, Math.max(scale, WIDE * near));
    }
    return side.magnitude() > WIDE * Math.max(near, scale)
        ? sign * Math.sqrt(Math.max(near, scale)) * Math.sqrt(side.magnitude())
        : side.middle();
  }
}
