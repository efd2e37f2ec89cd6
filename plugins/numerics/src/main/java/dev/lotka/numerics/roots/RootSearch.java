package dev.lotka.numerics.roots;

import dev.lotka.api.expr.Expr;
import dev.lotka.numerics.algebra.Factors;
import dev.lotka.numerics.interval.Interval;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds every root of a system in a box. Each equation is split into its factors, and each choice
 * of one factor per equation is searched on its own: x·g = 0 becomes x = 0, exactly, or g = 0. It
 * is immutable, and serves any values of the constants.
 */
public final class RootSearch {
  /** Interval operations for one search: some seconds. It is a count, so results repeat exactly. */
  public static final long BUDGET = 400_000_000;

  /** No face may take more than this share of the budget, so that the others get their turn. */
  private static final int FACE_SHARE = 8;

  private final int unknowns;
  private final List<List<Equation>> factors;

  public RootSearch(List<Expr> equations, List<String> unknowns, List<String> constants) {
    this.unknowns = unknowns.size();
    List<String> names = Stream.concat(unknowns.stream(), constants.stream()).toList();
    Set<String> variables = new HashSet<>(unknowns);
    factors =
        equations.stream()
            .map(
                equation ->
                    Factors.vanishing(equation, variables).stream()
                        .map(factor -> new Equation(factor, names, this.unknowns))
                        .toList())
            .toList();
  }

  /**
   * Searches a bounded box.
   *
   * @param scales the typical size of each unknown, above zero; it guides the search but not its
   *     result
   */
  public Roots search(Interval[] box, Interval[] constants, double[] scales, long budget) {
    Interval[] all =
        Stream.concat(Arrays.stream(box), Arrays.stream(constants)).toArray(Interval[]::new);
    List<Roots> parts = new ArrayList<>();
    Deque<Choice> pending = new ArrayDeque<>(List.of(new Choice(0, List.of(), new BitSet(), all)));
    long left = budget;
    while (!pending.isEmpty() && left > 0) {
      Choice choice = pending.pop();
      left -= all.length;
      if (choice.decided() < factors.size()) {
        extensions(choice).forEach(pending::push);
        continue;
      }
      int[] free = IntStream.range(0, unknowns).filter(i -> !choice.zero().get(i)).toArray();
      FaceSearch search =
          new FaceSearch(
              new Face(
                  choice.equations(),
                  free,
                  choice.box(),
                  Arrays.stream(free).mapToDouble(i -> scales[i]).toArray()),
              unknowns);
      parts.add(search.run(Math.min(left, budget / FACE_SHARE)));
      left -= search.spent();
    }
    return new Roots(
        distinct(parts.stream().flatMap(part -> part.all().stream()).toList()),
        pending.isEmpty() && parts.stream().allMatch(Roots::complete),
        parts.stream().flatMap(part -> part.continuum().stream()).toList(),
        !pending.isEmpty() || parts.stream().anyMatch(Roots::exhausted));
  }

  /** One factor for each of the first equations. */
  private record Choice(int decided, List<Equation> equations, BitSet zero, Interval[] box) {}

  private List<Choice> extensions(Choice choice) {
    List<Equation> options = factors.get(choice.decided());
    if (options.stream()
        .anyMatch(factor -> factor.bare() >= 0 && choice.zero().get(factor.bare()))) {
      return List.of(
          new Choice(choice.decided() + 1, choice.equations(), choice.zero(), choice.box()));
    }
    List<Choice> extended = new ArrayList<>();
    for (Equation factor : options) {
      if (!factor.value(choice.box()).contains(0)) {
        continue;
      }
      BitSet zero = (BitSet) choice.zero().clone();
      Interval[] box = choice.box().clone();
      List<Equation> equations = new ArrayList<>(choice.equations());
      if (factor.bare() >= 0) {
        zero.set(factor.bare());
        box[factor.bare()] = Interval.ZERO;
      } else {
        equations.add(factor);
      }
      extended.add(new Choice(choice.decided() + 1, equations, zero, box));
    }
    return extended;
  }

  /**
   * Merges the roots that several faces share, in favour of the certified one with most zeros.
   * Roots are compared only where a weighted sum of their coordinates overlaps, which keeps it near
   * linear.
   */
  private static List<Root> distinct(List<Root> found) {
    record Keyed(Root root, Interval key) {}
    List<Keyed> sorted =
        found.stream()
            .map(
                root ->
                    new Keyed(
                        root,
                        IntStream.range(0, root.point().length)
                            .mapToObj(i -> root.enclosure()[i].times(Math.sqrt(i + Math.PI)))
                            .reduce(Interval.ZERO, Interval::plus)))
            .sorted(Comparator.comparingDouble(keyed -> keyed.key().low()))
            .toList();
    Comparator<Root> better =
        Comparator.comparing(Root::certified)
            .thenComparingLong(
                root -> Arrays.stream(root.enclosure()).filter(Interval::isZero).count());
    boolean[] merged = new boolean[sorted.size()];
    for (int i = 0; i < sorted.size(); i++) {
      for (int j = i + 1;
          !merged[i]
              && j < sorted.size()
              && sorted.get(j).key().low() <= sorted.get(i).key().high();
          j++) {
        if (!merged[j] && sorted.get(i).root().overlaps(sorted.get(j).root())) {
          merged[better.compare(sorted.get(i).root(), sorted.get(j).root()) < 0 ? i : j] = true;
        }
      }
    }
    return IntStream.range(0, sorted.size())
        .filter(i -> !merged[i])
        .mapToObj(i -> sorted.get(i).root())
        .sorted((a, b) -> Arrays.compare(a.point(), b.point()))
        .toList();
  }
}
