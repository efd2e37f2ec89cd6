package dev.lotka.analyses.proofs;

import dev.lotka.api.expr.Expr;
import dev.lotka.numerics.algebra.Polynomial;
import dev.lotka.numerics.algebra.Polynomial.Monomial;
import dev.lotka.numerics.algebra.Rational;
import dev.lotka.numerics.interval.Interval;
import dev.lotka.numerics.proof.Proof;
import dev.lotka.numerics.proof.Region;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Proves that a function which vanishes at an equilibrium is not negative on a box around it. Away
 * from that point enclosures do it. Near it, the function is written as a {@link Form}: by Taylor's
 * theorem, or term by term in exact arithmetic, which also works where the Hessian is singular.
 */
final class Definiteness {
  private static final int BOXES = 100_000;
  private static final int SAMPLES = 1000;

  /**
   * The proof, and the states that are at their equilibrium value wherever the function is zero.
   */
  record Outcome(Proof proof, BitSet pinned) {}

  private final Equilibrium centre;
  private final Region region;
  private final int n;
  private final UnaryOperator<Interval[]> value;
  private final UnaryOperator<Interval[]> gradient;
  private final UnaryOperator<Interval[]> hessian;
  private final Interval[] slope;
  private final Optional<Function<Interval[], Optional<BitSet>>> termwise;

  Definiteness(Expr function, Equilibrium centre) {
    this.centre = centre;
    region = centre.region();
    n = centre.size();
    List<String> states = region.variables().subList(0, n);
    List<Expr> first = states.stream().map(function::derivative).map(Polynomial::shortest).toList();
    value = centre.encloser(List.of(function));
    gradient = centre.encloser(first);
    hessian =
        centre.encloser(
            first.stream()
                .flatMap(slope -> states.stream().map(slope::derivative).map(Polynomial::shortest))
                .toList());
    slope =
        Arrays.stream(gradient.apply(centre.enclosure()))
            .map(entry -> entry.contains(0) ? Interval.ZERO : entry)
            .toArray(Interval[]::new);
    termwise = centre.shifted(function).flatMap(this::termwise);
  }

  /** With {@code strict}, the function must be positive but for the equilibrium. */
  Outcome prove(boolean strict) {
    BitSet pinned = new BitSet();
    pinned.set(0, n);
    Predicate<double[]> fails =
        point -> {
          Interval at = value.apply(Interval.of(point))[0];
          return at.high() < 0
              || (strict
                  && at.high() <= 0
                  && IntStream.range(0, n)
                      .anyMatch(i -> !centre.enclosure()[i].contains(point[i])));
        };
    Optional<double[]> witness = region.samples(SAMPLES).filter(fails).findFirst();
    int[] states = IntStream.range(0, n).toArray();
    Deque<Interval[]> pending = new ArrayDeque<>();
    pending.add(region.box());
    for (int count = 0; witness.isEmpty() && !pending.isEmpty() && count < BOXES / n; count++) {
      Interval[] box = pending.removeFirst();
      if (isPositive(box)) {
        continue;
      }
      Optional<BitSet> zeros =
          Stream.of(byTaylor(box), termwise.flatMap(test -> test.apply(box)))
              .flatMap(Optional::stream)
              .max(Comparator.comparingInt(BitSet::cardinality));
      if (zeros.filter(found -> !strict || found.cardinality() == n).isPresent()) {
        pinned.and(zeros.get());
        continue;
      }
      witness = Optional.of(region.inside(box)).filter(fails);
      List<Interval[]> halves = region.halves(box, states);
      if (halves.isEmpty()) {
        return new Outcome(witness.map(Proof::refuted).orElse(Proof.UNDECIDED), pinned);
      }
      pending.addAll(halves);
    }
    return new Outcome(
        witness.map(Proof::refuted).orElse(pending.isEmpty() ? Proof.PROVED : Proof.UNDECIDED),
        pinned);
  }

  boolean isConvex() {
    return value.apply(region.box())[0].continuous()
        && taylor(region.box(), new Interval[0]).zeros(distances(region.box())).isPresent();
  }

  /** By the natural enclosure, or by the mean value theorem. */
  private boolean isPositive(Interval[] box) {
    Interval natural = value.apply(box)[0];
    if (!natural.continuous() || natural.low() > 0) {
      return natural.continuous();
    }
    Interval[] middle = Interval.of(region.inside(box));
    Interval[] slopes = gradient.apply(box);
    return IntStream.range(0, n)
            .mapToObj(i -> slopes[i].times(box[i].minus(middle[i])))
            .reduce(value.apply(middle)[0], Interval::plus)
            .low()
        > 0;
  }

  private Optional<BitSet> byTaylor(Interval[] box) {
    Interval[] way =
        IntStream.range(0, box.length)
            .mapToObj(
                i ->
                    i < n
                        ? Interval.of(
                            Math.min(box[i].low(), centre.enclosure()[i].low()),
                            Math.max(box[i].high(), centre.enclosure()[i].high()))
                        : box[i])
            .toArray(Interval[]::new);
    if (!value.apply(way)[0].continuous()
        || !Arrays.stream(gradient.apply(way)).allMatch(Interval::continuous)) {
      return Optional.empty();
    }
    // The remainder is an integral along the way, so it is enough that the Hessian is definite at
    // its start.
    return taylor(way, slope)
        .zeros(distances(box))
        .map(
            zeros -> {
              if (Arrays.stream(slope).allMatch(Interval::isZero)
                  || taylor(way, new Interval[0]).zeros(distances(box)).isPresent()) {
                taylor(centre.enclosure(), new Interval[0])
                    .zeros(distances(box))
                    .ifPresent(zeros::or);
              }
              return zeros;
            });
  }

  private Form taylor(Interval[] box, Interval[] linear) {
    Interval[] entries = hessian.apply(box);
    return new Form(
        IntStream.range(0, n)
            .mapToObj(i -> i < linear.length ? linear[i] : Interval.ZERO)
            .toArray(Interval[]::new),
        IntStream.range(0, n)
            .mapToObj(
                i ->
                    IntStream.range(0, n)
                        .mapToObj(j -> entries[i * n + j].times(0.5))
                        .toArray(Interval[]::new))
            .toArray(Interval[][]::new));
  }

  private Interval[] distances(Interval[] box) {
    return IntStream.range(0, n)
        .mapToObj(i -> box[i].minus(centre.enclosure()[i]))
        .toArray(Interval[]::new);
  }

  /** Gives each term to a square that it holds, or else to a product or a single distance. */
  private Optional<Function<Interval[], Optional<BitSet>>> termwise(Polynomial polynomial) {
    Polynomial[][] parts = new Polynomial[n][n + 1];
    Arrays.stream(parts).forEach(row -> Arrays.fill(row, Polynomial.ZERO));
    for (Map.Entry<Monomial, Rational> term : polynomial.terms().entrySet()) {
      int[] held =
          IntStream.range(0, n)
              .filter(i -> term.getKey().power(centre.distance(i)) > 0)
              .boxed()
              .sorted(Comparator.comparingInt(i -> -term.getKey().power(centre.distance(i))))
              .mapToInt(i -> i)
              .toArray();
      if (held.length == 0) {
        return Optional.empty();
      }
      int i = held[0];
      int j = term.getKey().power(centre.distance(i)) > 1 ? i : held.length > 1 ? held[1] : n;
      Polynomial rest =
          Polynomial.of(term.getKey(), term.getValue())
              .times(Monomial.of(centre.distance(i), -1))
              .times(j < n ? Monomial.of(centre.distance(j), -1) : Monomial.ONE);
      parts[Math.min(i, j)][Math.max(i, j)] =
          parts[Math.min(i, j)][Math.max(i, j)].plus(
              j == i || j == n ? rest : rest.times(Rational.of(0.5)));
    }
    for (int i = 0; i < n; i++) {
      int row = i;
      // In a row of its own, d⁴ is as good as d².
      if (IntStream.rangeClosed(0, n)
          .allMatch(j -> j == row || parts[Math.min(row, j)][Math.max(row, j)].isZero())) {
        parts[i][i] =
            parts[i][i].times(
                Monomial.of(
                    centre.distance(i), -(parts[i][i].lowestPower(centre.distance(i)) / 2 * 2)));
      }
    }
    Function<Interval[], Function<Expr, Interval>> atoms = centre.atoms(polynomial.atoms());
    return Optional.of(
        box -> {
          Function<Expr, Interval> ranges = atoms.apply(box);
          return !value.apply(box)[0].continuous()
              ? Optional.empty()
              : new Form(
                      IntStream.range(0, n)
                          .mapToObj(i -> parts[i][n].enclose(ranges))
                          .toArray(Interval[]::new),
                      IntStream.range(0, n)
                          .mapToObj(
                              i ->
                                  IntStream.range(0, n)
                                      .mapToObj(
                                          j ->
                                              parts[Math.min(i, j)][Math.max(i, j)].enclose(ranges))
                                      .toArray(Interval[]::new))
                          .toArray(Interval[][]::new))
                  .zeros(distances(box));
        });
  }
}
