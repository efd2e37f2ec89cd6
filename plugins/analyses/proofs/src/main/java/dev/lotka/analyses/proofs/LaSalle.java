package dev.lotka.analyses.proofs;

import dev.lotka.api.expr.Expr;
import dev.lotka.numerics.algebra.Polynomial;
import dev.lotka.numerics.algebra.Rational;
import dev.lotka.numerics.interval.Interval;
import dev.lotka.numerics.proof.Region;
import dev.lotka.numerics.roots.RootSearch;
import dev.lotka.numerics.roots.Roots;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Shows that no solution but the equilibrium stays where a Lyapunov function is constant. */
final class LaSalle {
  private LaSalle() {}

  /**
   * LaSalle's principle: the rate of a pinned state is zero too, and pins the distance that is its
   * only vanishing factor.
   */
  static boolean onlyTheEquilibriumStays(BitSet start, Dynamics dynamics, Equilibrium centre) {
    BitSet pinned = (BitSet) start.clone();
    for (int before = -1; pinned.cardinality() > before; ) {
      before = pinned.cardinality();
      for (int i : pinned.stream().toArray()) {
        centre
            .shifted(dynamics.changes().get(i))
            .map(
                rate ->
                    rate.where(
                        term -> pinned.stream().allMatch(k -> term.power(centre.distance(k)) == 0)))
            .ifPresent(
                rate -> {
                  for (int j = 0; j < centre.size(); j++) {
                    int power = rate.lowestPower(centre.distance(j));
                    Polynomial rest =
                        rate.times(Polynomial.Monomial.of(centre.distance(j), -power));
                    Interval range =
                        rest.enclose(centre.atoms(rest.atoms()).apply(centre.region().box()));
                    if (power > 0 && (range.low() > 0 || range.high() < 0)) {
                      pinned.set(j);
                    }
                  }
                });
      }
    }
    int free = pinned.nextClearBit(0);
    return pinned.cardinality() == centre.size()
        || (pinned.cardinality() == centre.size() - 1
            && pinned.stream().anyMatch(i -> hasOneRoot(dynamics.changes().get(i), free, centre)));
  }

  /** Whether a rate vanishes only once along a state, with the others at the equilibrium. */
  private static boolean hasOneRoot(Expr rate, int state, Equilibrium centre) {
    Region region = centre.region();
    int[] others = IntStream.range(0, centre.size()).filter(i -> i != state).toArray();
    if (!region.box()[state].isBounded()) {
      return false;
    }
    Roots roots =
        new RootSearch(
                List.of(rate),
                List.of(region.variables().get(state)),
                Stream.concat(
                        Arrays.stream(others).mapToObj(region.variables()::get),
                        region.constants().keySet().stream())
                    .toList())
            .search(
                new Interval[] {region.box()[state]},
                Stream.concat(
                        Arrays.stream(others).mapToObj(i -> centre.enclosure()[i]),
                        region.constants().values().stream().map(Rational::enclosure))
                    .toArray(Interval[]::new),
                new double[] {region.scales()[state]},
                RootSearch.BUDGET / 100);
    return roots.complete() && roots.all().size() == 1;
  }
}
