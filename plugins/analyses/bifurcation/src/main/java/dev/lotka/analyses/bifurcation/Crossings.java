package dev.lotka.analyses.bifurcation;

import dev.lotka.analyses.bifurcation.Manifold.Signature;
import dev.lotka.analyses.bifurcation.PseudoArclength.Node;
import dev.lotka.numerics.linear.Vectors;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Finds where the number of unstable roots changes within one step. Counting roots, and not
 * watching a test function, never takes a neutral saddle for a Hopf point. A root that dips towards
 * the boundary between samples is followed down, so two points close together are both found.
 */
final class Crossings {
  /** Below this share of a step the corrector is not used: near a branch point it is singular. */
  private static final double CORRECTED = 1.0 / 2048;

  private static final double LOCATED = 1e-11;

  /** Samples that one step may spend on dips that may hide nothing. */
  private static final int DIPS = 120;

  /**
   * A change of the count.
   *
   * @param turns whether the curve turns back in the parameter there
   */
  record Crossing(double[] u, boolean turns, int before, int after) {}

  private record Sample(double share, double[] u, double slope, Signature signature) {}

  private final Manifold manifold;
  private final PseudoArclength corrector;
  private final Node from;
  private final Node to;
  private final double length;
  private final List<Crossing> found = new ArrayList<>();
  private int dips;

  private Crossings(Manifold manifold, PseudoArclength corrector, Node from, Node to) {
    this.manifold = manifold;
    this.corrector = corrector;
    this.from = from;
    this.to = to;
    length = PseudoArclength.distance(from.u(), to.u(), manifold.scales(from.u()));
  }

  static List<Crossing> between(
      Node from,
      Signature before,
      Node to,
      Signature after,
      Manifold manifold,
      PseudoArclength corrector) {
    Crossings search = new Crossings(manifold, corrector, from, to);
    int last = from.u().length - 1;
    if (before.unstable() >= 0 && after.unstable() >= 0) {
      search.scan(
          new Sample(0, from.u(), from.tangent()[last], before),
          new Sample(1, to.u(), to.tangent()[last], after),
          false);
    }
    return search.found;
  }

  private void scan(Sample a, Sample b, boolean turned) {
    double width = b.share() - a.share();
    boolean differ = a.signature().unstable() != b.signature().unstable();
    boolean turns = width >= CORRECTED ? a.slope() * b.slope() < 0 : turned;
    if (!differ && (a.signature().margins().length == 0 || width < CORRECTED || ++dips > DIPS)) {
      return;
    }
    Sample middle = middle(a, b);
    if (width < LOCATED || middle.signature().unstable() < 0) {
      if (differ) {
        found.add(
            new Crossing(middle.u(), turns, a.signature().unstable(), b.signature().unstable()));
      }
    } else if (differ
        || middle.signature().unstable() != a.signature().unstable()
        || dips(a, middle, b)) {
      scan(a, middle, turns);
      scan(middle, b, turns);
    }
  }

  private static boolean dips(Sample a, Sample middle, Sample b) {
    double[] left = a.signature().margins();
    double[] centre = middle.signature().margins();
    double[] right = b.signature().margins();
    return left.length == centre.length
        && left.length == right.length
        && IntStream.range(0, left.length)
            .anyMatch(
                k ->
                    centre[k] != 0
                        && Math.min(
                                Math.abs(centre[k]),
                                Math.min(Math.abs(left[k]), Math.abs(right[k])))
                            < Math.abs(left[k] - 2 * centre[k] + right[k]));
  }

  /** The chord's middle, bent as the step's Hermite cubic is, and corrected. */
  private Sample middle(Sample a, Sample b) {
    double share = (a.share() + b.share()) / 2;
    double[] chord = Vectors.plus(b.u(), -1, a.u());
    double[] guess = Vectors.plus(a.u(), 0.5, chord);
    for (int i = 0; i < guess.length; i++) {
      guess[i] += bulge(i, share) - (bulge(i, a.share()) + bulge(i, b.share())) / 2;
    }
    int last = guess.length - 1;
    guess[last] = corrector.inRange(guess[last]);
    Optional<Node> node =
        b.share() - a.share() > CORRECTED ? corrector.correct(guess, chord) : Optional.empty();
    double[] u = node.map(Node::u).orElse(guess);
    return new Sample(
        share,
        u,
        node.map(corrected -> corrected.tangent()[last]).orElse(chord[last]),
        manifold.signature(u));
  }

  private double bulge(int i, double s) {
    double rise = to.u()[i] - from.u()[i];
    return s
        * (1 - s)
        * ((1 - s) * (length * from.tangent()[i] - rise) - s * (length * to.tangent()[i] - rise));
  }
}
