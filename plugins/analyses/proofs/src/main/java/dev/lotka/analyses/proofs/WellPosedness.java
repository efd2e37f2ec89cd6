package dev.lotka.analyses.proofs;

import dev.lotka.api.analysis.Analysis;
import dev.lotka.api.analysis.Context;
import dev.lotka.api.analysis.Setting;
import dev.lotka.api.expr.Expr;
import dev.lotka.api.expr.Fold;
import dev.lotka.api.expr.Functions;
import dev.lotka.api.expr.Op;
import dev.lotka.api.expr.Simplifier;
import dev.lotka.api.model.Jacobian;
import dev.lotka.api.model.Problem;
import dev.lotka.api.model.Range;
import dev.lotka.api.option.Box;
import dev.lotka.api.plugin.Offer;
import dev.lotka.api.plugin.Option;
import dev.lotka.api.plugin.Refusal;
import dev.lotka.api.result.Result;
import dev.lotka.api.result.Value;
import dev.lotka.api.solver.Kernel;
import dev.lotka.api.text.Digits;
import dev.lotka.numerics.interval.Enclosures;
import dev.lotka.numerics.interval.Interval;
import dev.lotka.numerics.proof.Proof;
import dev.lotka.numerics.proof.Region;
import dev.lotka.numerics.proof.Supremum;
import dev.lotka.numerics.steady.Selection;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pf4j.Extension;

/**
 * Bounds the Lipschitz constant on a box, and checks the contraction that gives existence,
 * uniqueness and Hyers–Ulam stability.
 */
@Extension
@Offer(
    name = "well-posedness",
    help = "gives Lipschitz constants, the contraction condition and the Hyers–Ulam constant",
    method =
        "The Lipschitz constant bounds the Jacobian's ∞-norm on the box from above, within 1%, by"
            + " interval arithmetic.")
public final class WellPosedness implements Analysis<WellPosedness.Options> {
  /** The bounds are promised to within 1%. */
  private static final double GAP = 0.005;

  /** Boxes spent on showing that the rates do not jump. */
  private static final int BOXES = 20_000;

  /** The options of {@code well-posedness}. */
  public record Options(
      @Option(value = "the box of states; by default the domain", byDefault = "{}") Box within,
      @Option("the length T of the time interval") double until) {
    public Options {
      Refusal.unlessPositive("until", until);
    }
  }

  @Override
  public void check(Options options, Setting setting) {
    if (setting.calculus().isMap()) {
      throw new Refusal(
          "well-posedness is about derivatives; under "
              + setting.calculus().description()
              + " there is always exactly one orbit");
    }
  }

  @Override
  public Optional<List<String>> values(Options options, Setting setting) {
    return Analysis.named(
        setting, "verdict", "lipschitz", "xi.{state}", "contraction", "longest", "ulam");
  }

  @Override
  public Result run(Options options, Context context) {
    Problem problem = context.problem();
    List<Range> box = options.within().orDomain(problem);
    Region region = Region.of(problem, box).with(Expr.TIME, Interval.of(0, options.until()));
    String where =
        Dynamics.of(context).under() + "on " + Selection.describe(box, problem.states()) + ", ";
    Result.Builder result =
        new Result.Builder().value("verdict", Value.of(Proof.Verdict.UNDECIDED));
    if (IntStream.range(0, problem.size())
        .anyMatch(i -> !box.get(i).contains(problem.initial()[i]))) {
      result.warning("The initial values lie outside the box.");
    }
    if (!isContinuous(problem, region)) {
      return result
          .value("lipschitz", Value.empty())
          .finding(
              where + "the rates may jump or be undefined, so no Lipschitz constant is known.");
    }
    List<Jacobian.Entry> slopes = problem.equations().jacobian().entries();
    Interval lipschitz = Interval.ZERO;
    for (int i = 0; i < problem.size(); i++) {
      int row = i;
      lipschitz =
          Enclosures.apply(
              Op.MAX,
              lipschitz,
              largestSum(slopes.stream().filter(entry -> entry.row() == row), region),
              Interval.ZERO);
      result.value(
          "xi." + problem.states().get(i),
          bound(
              largestSum(
                  slopes.stream().filter(entry -> entry.row() == row && entry.column() == row),
                  region)));
    }
    double constant = lipschitz.high();
    result.value("lipschitz", bound(lipschitz));
    if (Double.isInfinite(constant)) {
      return result.finding(
          where
              + "the Jacobian could not be bounded; give 'within' a bounded box on which the rates"
              + " are smooth.");
    }
    if (lipschitz.width() > 2 * GAP * lipschitz.low()) {
      result.warning(
          "The Lipschitz constant is only known to lie between "
              + Digits.brief(lipschitz.low())
              + " and "
              + Digits.brief(constant)
              + ".");
    }
    List<Kernel> kernels =
        IntStream.range(0, problem.size())
            .mapToObj(i -> context.calculus().kernel(i).orElseThrow())
            .toList();
    double theta =
        kernels.stream().mapToDouble(kernel -> kernel.reach(options.until())).max().orElseThrow();
    double longest =
        kernels.stream()
            .mapToDouble(
                kernel ->
                    Math.pow(
                        Math.max(0, 1 / constant - kernel.instant())
                            * Functions.gamma(kernel.order() + 1)
                            / kernel.weight(),
                        1 / kernel.order()))
            .min()
            .orElseThrow();
    double contraction = constant * theta;
    result
        .value("contraction", new Value.Real(contraction, lipschitz.width() * theta))
        .value("longest", longest);
    String product =
        where
            + "L = "
            + Digits.brief(constant)
            + " and θ = "
            + Digits.brief(theta)
            + " give Lθ = "
            + Digits.brief(contraction);
    if (contraction * (1 + 1e-12) >= 1) {
      return result
          .value("ulam", Value.empty())
          .finding(
              product
                  + ", which is not below 1. The condition, which is only sufficient, holds "
                  + (longest > 0 ? "for T below " + Digits.brief(longest) : "on no interval")
                  + ".");
    }
    double ulam = theta / (1 - contraction);
    return result
        .value("verdict", Value.of(Proof.Verdict.PROVED))
        .value("ulam", ulam)
        .finding(
            product
                + " < 1: up to t = "
                + Digits.brief(options.until())
                + ", and while it stays in the box, a solution exists, is unique, and is Hyers–Ulam"
                + " stable with the constant "
                + Digits.brief(ulam)
                + ".");
  }

  private static Value bound(Interval supremum) {
    return new Value.Real(supremum.high(), supremum.width());
  }

  private static Interval largestSum(Stream<Jacobian.Entry> entries, Region region) {
    return Supremum.of(
        entries
            .map(entry -> Simplifier.apply(Op.ABS, entry.value()))
            .reduce(Expr.of(0), Expr::plus),
        region,
        GAP);
  }

  /** Jumps in time do no harm, so what depends on time alone may take any value of its range. */
  private static boolean isContinuous(Problem problem, Region region) {
    Set<String> states = Set.copyOf(problem.equations().variables());
    Map<Expr, Interval> timed = new LinkedHashMap<>();
    List<Expr> rates =
        Fold.over(
            problem.equations().rates(),
            (node, operands) -> {
              if (!(node instanceof Expr.Call call)) {
                return node;
              }
              if (!Collections.disjoint(node.variables(), states)
                  || region.enclose(node).continuous()) {
                return Expr.call(call.op(), operands);
              }
              timed.put(node, Interval.of(region.enclose(node).low(), region.enclose(node).high()));
              return Expr.variable(node.toString());
            });
    if (!timed.values().stream().allMatch(Interval::isBounded)) {
      return false;
    }
    Region wider =
        new Region(
            Stream.concat(region.variables().stream(), timed.keySet().stream().map(Expr::toString))
                .toList(),
            Stream.concat(Arrays.stream(region.box()), timed.values().stream())
                .toArray(Interval[]::new),
            DoubleStream.concat(
                    Arrays.stream(region.scales()), timed.values().stream().mapToDouble(range -> 1))
                .toArray(),
            region.constants());
    UnaryOperator<Interval[]> encloser = wider.encloser(rates);
    int[] used = region.used(rates);
    Deque<Interval[]> pending = new ArrayDeque<>();
    pending.push(wider.box());
    for (int count = 0; !pending.isEmpty(); count++) {
      Interval[] box = pending.pop();
      Interval[] values = encloser.apply(box);
      if (!Arrays.stream(values).allMatch(Interval::continuous)) {
        List<Interval[]> halves = wider.halves(box, used);
        if (halves.isEmpty() || count > BOXES) {
          return false;
        }
        halves.forEach(pending::push);
      }
    }
    return true;
  }
}
