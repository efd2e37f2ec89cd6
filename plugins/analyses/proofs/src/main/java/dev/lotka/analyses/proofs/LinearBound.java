package dev.lotka.analyses.proofs;

import dev.lotka.api.expr.Expr;
import dev.lotka.numerics.algebra.Polynomial;
import dev.lotka.numerics.algebra.Polynomial.Monomial;
import dev.lotka.numerics.algebra.Rational;
import dev.lotka.numerics.algebra.Simplex;
import dev.lotka.numerics.interval.Interval;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Weights for which W = Σ w x obeys W′ ≤ supply − decay · W on the domain. With no decay, the
 * supply is 0.
 */
record LinearBound(List<Rational> weights, Rational decay, Rational supply) {
  /** Bounding a term away loses accuracy, so the linear program prefers weights that cancel it. */
  private static final Rational PENALTY = Rational.of(1e6);

  /** The level that W approaches or stays below; empty without decay. */
  OptionalDouble level() {
    return decay.signum() == 0
        ? OptionalDouble.empty()
        : OptionalDouble.of(supply.over(decay).enclosure().high());
  }

  /** Looks for weights, or tries the given ones. The states must not be negative. */
  static Optional<LinearBound> find(Dynamics dynamics, Optional<List<Double>> given) {
    Search search = new Search(dynamics, given);
    return DoubleStream.of(1, 0.5, 0.1, 0)
        .mapToObj(share -> search.solve(true, Rational.of(share)))
        .flatMap(Optional::stream)
        .findFirst()
        .or(() -> search.solve(false, Rational.ZERO));
  }

  /**
   * A linear program whose unknowns are the weights, and the positive and negative part of each
   * other term's coefficient.
   */
  private static final class Search {
    private final Dynamics dynamics;
    private final Optional<List<Double>> given;
    private final Majorants majorants;
    private final List<Polynomial> rates;
    private final Map<Monomial, List<Optional<Polynomial>>> bounds = new LinkedHashMap<>();

    Search(Dynamics dynamics, Optional<List<Double>> given) {
      this.dynamics = dynamics;
      this.given = given;
      rates = dynamics.expanded();
      majorants = new Majorants(dynamics, rates);
      for (Monomial term :
          rates.stream().flatMap(rate -> rate.terms().keySet().stream()).distinct().toList()) {
        if (!term.equals(Monomial.ONE) && majorants.stateOf(term) < 0) {
          bounds.put(
              term,
              Stream.of(1, -1)
                  .map(
                      sign ->
                          rates.stream().anyMatch(rate -> rate.coefficient(term).signum() == sign)
                              ? majorants.of(term, sign < 0)
                              : Optional.<Polynomial>empty())
                  .toList());
        }
      }
    }

    /**
     * With a share above 0, so much of each state's own leading loss must be left; that keeps the
     * bound tight.
     */
    Optional<LinearBound> solve(boolean decaying, Rational share) {
      Simplex program = new Simplex();
      // What each unknown adds to the bound of W′.
      List<Polynomial> shares = new ArrayList<>();
      for (int i = 0; i < dynamics.size(); i++) {
        program.atLeast(Map.of(program.unknown(Rational.ONE), Rational.ONE), Rational.ONE);
        shares.add(rates.get(i).where(term -> !bounds.containsKey(term)));
      }
      given.ifPresent(
          weights ->
              IntStream.range(1, weights.size())
                  .forEach(
                      i ->
                          equal(
                              program,
                              Map.of(
                                  0,
                                  Rational.of(weights.get(i)),
                                  i,
                                  Rational.of(-weights.get(0))))));
      bounds.forEach(
          (term, sides) -> {
            Map<Integer, Rational> balance = coefficients(rates, term);
            for (int side = 0; side < 2; side++) {
              Optional<Polynomial> bound = sides.get(side);
              if (bound.isPresent()) {
                balance.put(
                    program.unknown(bound.get().isZero() ? Rational.ZERO : PENALTY),
                    side == 0 ? Rational.ONE.negated() : Rational.ONE);
                shares.add(bound.get());
              }
            }
            equal(program, balance);
          });
      List<Polynomial> losses = shares.stream().map(Polynomial::negated).toList();
      if (!decaying) {
        program.atLeast(coefficients(losses, Monomial.ONE), Rational.ZERO);
      }
      for (int i = 0; i < dynamics.size(); i++) {
        Expr x = dynamics.state(i);
        // The highest power with a loss in it must win, and no higher one may gain.
        int leading =
            losses.stream()
                .flatMap(loss -> loss.terms().entrySet().stream())
                .filter(term -> term.getValue().signum() > 0)
                .mapToInt(term -> term.getKey().power(x))
                .max()
                .orElse(0);
        int highest =
            Math.max(1, losses.stream().mapToInt(loss -> loss.highestPower(x)).max().orElse(0));
        for (int power = decaying ? Math.max(1, leading) : 1;
            power <= highest && !dynamics.region().box()[i].isBounded();
            power++) {
          Map<Integer, Rational> row = coefficients(losses, Monomial.of(x, power));
          boolean wins = decaying && power == Math.max(1, leading);
          Rational kept =
              losses.get(i).coefficient(Monomial.of(x, power)).times(wins ? share : Rational.ZERO);
          row.merge(i, kept.signum() > 0 ? kept : Rational.ZERO, Rational::minus);
          program.atLeast(row, wins && kept.signum() <= 0 ? Rational.ONE : Rational.ZERO);
        }
      }
      return program
          .solve()
          .flatMap(
              solution -> {
                Rational scale =
                    given
                        .map(weights -> Rational.of(weights.get(0)))
                        .orElse(Rational.ONE)
                        .over(solution[0]);
                List<Rational> weights =
                    Arrays.stream(solution).limit(dynamics.size()).map(scale::times).toList();
                Polynomial bound =
                    Polynomial.sum(
                        IntStream.range(0, solution.length)
                            .mapToObj(k -> shares.get(k).times(solution[k].times(scale))));
                return decaying
                    ? best(weights, bound)
                    : Optional.of(new LinearBound(weights, Rational.ZERO, Rational.ZERO));
              });
    }

    private static Map<Integer, Rational> coefficients(
        List<Polynomial> polynomials, Monomial term) {
      Map<Integer, Rational> row = new HashMap<>();
      for (int k = 0; k < polynomials.size(); k++) {
        row.put(k, polynomials.get(k).coefficient(term));
      }
      return row;
    }

    private static void equal(Simplex program, Map<Integer, Rational> row) {
      program.atLeast(row, Rational.ZERO);
      program.atLeast(
          row.entrySet().stream()
              .collect(Collectors.toMap(Map.Entry::getKey, entry -> entry.getValue().negated())),
          Rational.ZERO);
    }

    /**
     * Tries decay rates up to the largest that the linear terms allow, and keeps the lowest level.
     */
    private Optional<LinearBound> best(List<Rational> weights, Polynomial bound) {
      List<Rational> rates = new ArrayList<>();
      List<Rational> caps =
          new ArrayList<>(dynamics.calculus().isMap() ? List.of(Rational.ONE) : List.of());
      for (int i = 0; i < dynamics.size(); i++) {
        Rational linear = bound.coefficient(Monomial.of(dynamics.state(i), 1)).over(weights.get(i));
        (bound.highestPower(dynamics.state(i)) == 1 ? caps : rates)
            .add(linear.signum() < 0 ? linear.negated() : linear);
      }
      Optional<Rational> cap = caps.stream().min(Comparator.naturalOrder());
      return Stream.of(cap.stream(), rates.stream(), Stream.of(Rational.ONE))
          .flatMap(tried -> tried)
          .filter(
              rate -> rate.signum() > 0 && cap.filter(most -> rate.compareTo(most) > 0).isEmpty())
          .distinct()
          .flatMap(
              decay ->
                  supply(weights, bound, decay)
                      .map(supply -> new LinearBound(weights, decay, supply))
                      .stream())
          .min(Comparator.comparingDouble(found -> found.level().orElseThrow()));
    }

    /**
     * The largest value of the bound + decay · W, which is a sum of polynomials in one state each.
     */
    private Optional<Rational> supply(List<Rational> weights, Polynomial bound, Rational decay) {
      Rational supply = bound.coefficient(Monomial.ONE);
      for (int i = 0; i < dynamics.size(); i++) {
        Expr x = dynamics.state(i);
        Interval side = dynamics.region().box()[i];
        Polynomial own =
            bound
                .where(term -> term.power(x) > 0)
                .plus(Polynomial.atom(x).times(decay.times(weights.get(i))));
        Rational linear = own.coefficient(Monomial.of(x, 1));
        if (side.isBounded()) {
          supply = supply.plus(linear.times(Rational.of(side.high())));
        } else if (own.highestPower(x) == 2 && linear.signum() > 0) {
          supply =
              supply.minus(
                  linear
                      .times(linear)
                      .over(Rational.of(4).times(own.coefficient(Monomial.of(x, 2)))));
        } else if (own.terms().values().stream()
            .anyMatch(coefficient -> coefficient.signum() > 0)) {
          Optional<Rational> most =
              majorants.multipleOf(Monomial.ONE, own).flatMap(Polynomial::constant);
          if (most.isEmpty()) {
            return most;
          }
          supply = supply.plus(most.get());
        }
      }
      return Optional.of(supply.signum() < 0 ? Rational.ZERO : supply);
    }
  }
}
