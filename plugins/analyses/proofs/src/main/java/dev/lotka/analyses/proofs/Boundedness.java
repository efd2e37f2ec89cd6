package dev.lotka.analyses.proofs;

import dev.lotka.api.analysis.Analysis;
import dev.lotka.api.analysis.Context;
import dev.lotka.api.analysis.Setting;
import dev.lotka.api.expr.Expr;
import dev.lotka.api.option.PerState;
import dev.lotka.api.plugin.Offer;
import dev.lotka.api.plugin.Option;
import dev.lotka.api.plugin.Refusal;
import dev.lotka.api.result.Result;
import dev.lotka.api.result.Value;
import dev.lotka.api.text.Digits;
import dev.lotka.numerics.algebra.Polynomial;
import dev.lotka.numerics.algebra.Rational;
import dev.lotka.numerics.interval.Interval;
import dev.lotka.numerics.proof.Inequality;
import dev.lotka.numerics.proof.Proof;
import dev.lotka.numerics.proof.Region;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pf4j.Extension;

/** Proves that a weighted total of the states is bounded, or that a state grows without bound. */
@Extension
@Offer(
    name = "boundedness",
    help = "finds a bound on the total population, or a state that grows without one",
    method =
        "Linear programming finds weights for which the weighted total W obeys W′ ≤ M − μW; the"
            + " inequality is then proved exactly.")
public final class Boundedness implements Analysis<Boundedness.Options> {
  /** The options of {@code boundedness}. */
  public record Options(
      @Option("the weights of the total to bound; by default they are searched for")
          @Nullable PerState weights) {
    public Options {
      if (weights != null) {
        weights.values().forEach(weight -> Refusal.unlessPositive("weights", weight));
      }
    }
  }

  @Override
  public Optional<List<String>> values(Options options, Setting setting) {
    return Analysis.named(setting, "verdict", "weight.{state}", "bound", "ultimate_bound");
  }

  @Override
  public Result run(Options options, Context context) {
    Dynamics dynamics = Dynamics.of(context);
    Result.Builder result =
        new Result.Builder().value("verdict", Value.of(Proof.Verdict.UNDECIDED));
    Optional<String> obstacle = obstacle(dynamics);
    if (obstacle.isPresent()) {
      return result.finding(dynamics.under() + "nothing is decided: " + obstacle.get() + ".");
    }
    Optional<LinearBound> bound =
        dynamics.hasOneOrder()
            ? LinearBound.find(
                dynamics, Optional.ofNullable(options.weights()).map(PerState::values))
            : Optional.empty();
    if (bound.isPresent()) {
      return proved(bound.get(), dynamics, result);
    }
    double[] ceilings =
        IntStream.range(0, dynamics.size())
            .mapToDouble(i -> ceiling(dynamics, i))
            .takeWhile(Double::isFinite)
            .toArray();
    if (ceilings.length == dynamics.size()) {
      List<Double> weights =
          options.weights() == null
              ? Collections.nCopies(ceilings.length, 1.0)
              : options.weights().values();
      IntStream.range(0, ceilings.length)
          .forEach(i -> result.value("weight." + dynamics.state(i), weights.get(i)));
      return result
          .value("verdict", Value.of(Proof.Verdict.PROVED))
          .value("ultimate_bound", Value.empty())
          .value(
              "bound",
              IntStream.range(0, ceilings.length)
                  .mapToDouble(
                      i -> weights.get(i) * Math.max(ceilings[i], context.problem().initial()[i]))
                  .sum())
          .finding(
              dynamics.under()
                  + "solutions are bounded: no state's rate is positive from its value in "
                  + Digits.point(context.problem().states(), ceilings)
                  + " on.");
    }
    Optional<String> growth = growth(dynamics);
    if (growth.isPresent()) {
      return result
          .value("verdict", Value.of(Proof.Verdict.REFUTED))
          .finding(dynamics.under() + growth.get() + ".");
    }
    return result.finding(
        dynamics.under()
            + (!dynamics.hasOneOrder()
                ? "a total of states of different orders obeys no equation"
                : options.weights() != null
                    ? "the total with the given weights could not be bounded (leave them out to"
                        + " search for others)"
                    : "no weighted total could be bounded")
            + ", and no state provably grows.");
  }

  /** A bound on a total bounds its terms only if none is negative. */
  static Optional<String> obstacle(Dynamics dynamics) {
    for (int i = 0; i < dynamics.size(); i++) {
      if (dynamics.region().box()[i].low() < 0) {
        return Optional.of(
            dynamics.state(i) + " may be negative, and the method needs populations");
      }
    }
    return dynamics
        .startsOutside()
        .map(
            state ->
                "the initial value or the history of "
                    + state
                    + " may be negative or outside its domain")
        .or(
            () ->
                Invariance.of(dynamics).faces().stream()
                    .filter(face -> !face.proof().isProved())
                    .findFirst()
                    .map(
                        face ->
                            "the method needs states that stay in their domain and are not"
                                + " negative, which is not proved for "
                                + dynamics.state(face.state())));
  }

  private static Result proved(LinearBound bound, Dynamics dynamics, Result.Builder result) {
    Polynomial total = Polynomial.ZERO;
    Rational start = Rational.ZERO;
    for (int i = 0; i < dynamics.size(); i++) {
      result.value("weight." + dynamics.state(i), bound.weights().get(i).toDouble());
      total = total.plus(Polynomial.atom(dynamics.state(i)).times(bound.weights().get(i)));
      start =
          start.plus(bound.weights().get(i).times(Rational.of(dynamics.problem().initial()[i])));
    }
    double most = Math.max(start.enclosure().high(), bound.level().orElse(0));
    String inequality =
        bound.level().isEmpty()
            ? "0"
            : Digits.brief(bound.supply().toDouble())
                + " − "
                + Digits.brief(bound.decay().toDouble())
                + "·W";
    return result
        .value("verdict", Value.of(Proof.Verdict.PROVED))
        .value("bound", most)
        .value("ultimate_bound", Value.of(bound.level()))
        .finding(
            dynamics.under()
                + "solutions are bounded: for W = "
                + total
                + ", "
                + dynamics.change("W")
                + " ≤ "
                + inequality
                + " on the domain, so from the initial values W ≤ "
                + Digits.brief(most)
                + ".");
  }

  /**
   * A level from which on a state of a flow never rises, whatever the others do; infinity if none
   * is found.
   */
  private static double ceiling(Dynamics dynamics, int i) {
    Region region = dynamics.region();
    return DoubleStream.iterate(region.scales()[i], level -> 4 * level)
        .limit(dynamics.calculus().isMap() ? 0 : 12)
        .map(level -> Math.min(level, region.box()[i].high()))
        .filter(
            level ->
                Inequality.notNegative(
                        dynamics.changes().get(i).negated(),
                        region.with(
                            dynamics.state(i).toString(),
                            Interval.of(level, region.box()[i].high())))
                    .isProved())
        .findFirst()
        .orElse(Double.POSITIVE_INFINITY);
  }

  private static Optional<String> growth(Dynamics dynamics) {
    List<Polynomial> rates = dynamics.expanded();
    Region region = dynamics.region();
    for (int i = 0; i < dynamics.size(); i++) {
      Expr x = dynamics.state(i);
      if (region.box()[i].isBounded()) {
        continue;
      }
      Optional<Rational> rate = least(region, rates.get(i), Polynomial.atom(x));
      if (rate.isPresent()) {
        return Optional.of(
            x
                + " grows without bound from any positive start: "
                + dynamics.change(x.toString())
                + " ≥ "
                + Polynomial.atom(x).times(rate.get())
                + " on the whole domain");
      }
      for (double from :
          new double[] {
            Math.max(region.box()[i].low(), region.scales()[i]),
            region.box()[i].low() + 1e3 * region.scales()[i]
          }) {
        Optional<Rational> pace =
            least(
                region.with(x.toString(), Interval.of(from, Double.POSITIVE_INFINITY)),
                rates.get(i),
                Polynomial.of(Rational.ONE));
        if (pace.isPresent()) {
          return Optional.of(
              x
                  + " grows without bound if it starts at "
                  + Digits.brief(from)
                  + " or above: there "
                  + dynamics.change(x.toString())
                  + " ≥ "
                  + Digits.brief(pace.get().toDouble()));
        }
      }
    }
    Polynomial total =
        Polynomial.sum(
            IntStream.range(0, dynamics.size()).mapToObj(i -> Polynomial.atom(dynamics.state(i))));
    return least(region, Polynomial.sum(rates.stream()), total)
        .filter(unused -> dynamics.hasOneOrder())
        .map(
            rate ->
                "W = "
                    + total
                    + " grows without bound: "
                    + dynamics.change("W")
                    + " ≥ "
                    + Digits.brief(rate.toDouble())
                    + "·W on the whole domain");
  }

  /** A positive c with rate ≥ c · unit on the region, guessed from samples and then proved. */
  private static Optional<Rational> least(Region region, Polynomial rate, Polynomial unit) {
    Function<Interval[], Function<Expr, Interval>> atoms =
        region.atoms(Stream.concat(rate.atoms().stream(), unit.atoms().stream()).toList());
    double seen =
        region
            .samples(300)
            .map(point -> atoms.apply(Interval.of(point)))
            .mapToDouble(at -> rate.enclose(at).middle() / unit.enclose(at).middle())
            .filter(Double::isFinite)
            .min()
            .orElse(0);
    return DoubleStream.of(1 + 1e-12, 0.9, 0.1)
        .filter(unused -> seen > 0)
        .mapToObj(share -> Rational.rounded(share * seen, 3, RoundingMode.FLOOR))
        .filter(c -> Inequality.notNegative(rate.minus(unit.times(c)), region).isProved())
        .findFirst();
  }
}
