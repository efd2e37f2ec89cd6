package dev.lotka.numerics.roots;

import dev.lotka.api.text.Digits;
import dev.lotka.numerics.interval.Interval;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Branch and prune on one face: narrow a box, apply Krawczyk's test, and halve what is left. */
final class FaceSearch {
  /** A box this narrow, relative to its place, is not halved further. */
  private static final double RESOLUTION = 1e-10;

  /** What counts as zero, relative to an unknown's typical size. */
  private static final double NEGLIGIBLE = 1e-18;

  /**
   * Rounding spreads a triple root about this far, so nothing nearer to a singular root is told
   * from it.
   */
  private static final double CLUSTER = 1e-5;

  /** Starts of Newton's method where the search was cut short. */
  private static final int STARTS = 200;

  /** A side whose ends differ by more than this factor is halved on a logarithmic scale. */
  private static final double WIDE = 64;

  private final Face face;
  private final int unknowns;
  private final GaussNewton newton;
  private final List<Root> roots = new ArrayList<>();
  private final List<Root> continuum = new ArrayList<>();
  private final List<Interval[]> clusters = new ArrayList<>();
  private final Deque<Interval[]> pending = new ArrayDeque<>();
  private boolean complete = true;
  private long spent;

  FaceSearch(Face face, int unknowns) {
    this.face = face;
    this.unknowns = unknowns;
    newton = new GaussNewton(face);
  }

  long spent() {
    return spent;
  }

  Roots run(long budget) {
    long cost = face.cost();
    pending.push(face.box());
    while (!pending.isEmpty() && continuum.isEmpty() && spent < budget) {
      spent += cost;
      examine(pending.pop());
    }
    if (!pending.isEmpty()) {
      complete = false;
      guess((int) Math.min(STARTS, 1 + budget / (10 * cost)));
    }
    return new Roots(roots, complete, continuum, !pending.isEmpty() && continuum.isEmpty());
  }

  private void examine(Interval[] given) {
    Interval[] box = given.clone();
    if (!face.narrow(box)
        || clusters.stream().anyMatch(cluster -> Krawczyk.isInside(box, cluster))) {
      return;
    }
    Interval[] wider = Krawczyk.inflated(box);
    Optional<Interval[]> image = Krawczyk.apply(face, wider);
    if (image.isPresent()) {
      if (Krawczyk.isInside(image.get(), wider)) {
        accept(Krawczyk.refine(face, image.get()));
        return;
      }
      Arrays.setAll(box, i -> box[i].intersect(image.get()[i]));
      if (Arrays.stream(box).anyMatch(Interval::isEmpty)) {
        return;
      }
      boolean small =
          IntStream.range(0, box.length)
              .allMatch(
                  i -> image.get()[i].width() < CLUSTER * (box[i].magnitude() + face.scales()[i]));
      Optional<Interval[]> certified = small ? Krawczyk.certify(face, box) : Optional.empty();
      if (certified.isPresent()) {
        accept(certified.get());
        return;
      }
    }
    if (IntStream.range(0, box.length)
        .anyMatch(i -> !isTiny(given, i) && box[i].width() < given[i].width() / 2)) {
      pending.push(box);
    } else if (IntStream.range(0, box.length).allMatch(i -> isTiny(box, i))) {
      complete = false;
      newton.solve(Interval.middles(box)).ifPresent(this::acceptGuess);
      clusters.add(neighbourhood(Interval.middles(box)));
    } else {
      halve(box);
    }
  }

  private boolean isTiny(Interval[] box, int i) {
    return box[i].width() <= RESOLUTION * box[i].magnitude() + NEGLIGIBLE * face.scales()[i];
  }

  private Interval[] neighbourhood(double[] point) {
    return IntStream.range(0, point.length)
        .mapToObj(
            i ->
                Interval.of(point[i])
                    .widened(CLUSTER * (Math.abs(point[i]) + CLUSTER * face.scales()[i])))
        .toArray(Interval[]::new);
  }

  /** Halves the side that widens the equations most. The half nearer to zero is searched first. */
  private void halve(Interval[] box) {
    double[] shares = new double[box.length];
    for (Interval[] gradient : face.jacobian(box)) {
      double[] smear =
          IntStream.range(0, box.length)
              .mapToDouble(j -> gradient[j].magnitude() * box[j].width())
              .toArray();
      double total = Arrays.stream(smear).sum();
      for (int j = 0; Double.isFinite(total) && total > 0 && j < box.length; j++) {
        shares[j] += smear[j] / total;
      }
    }
    int side =
        IntStream.range(0, box.length)
            .filter(j -> !isTiny(box, j))
            .boxed()
            .max(
                Comparator.comparingDouble(
                    j ->
                        (shares[j] + 0.1)
                            * Math.sqrt(
                                box[j].width() / (box[j].magnitude() + 1e-3 * face.scales()[j]))))
            .orElseThrow();
    Interval old = box[side];
    double cut = cut(old, face.scales()[side]);
    Interval[] lower = box.clone();
    Interval[] upper = box.clone();
    lower[side] = Interval.of(old.low(), cut);
    upper[side] = Interval.of(cut, old.high());
    pending.push(cut > 0 ? upper : lower);
    pending.push(cut > 0 ? lower : upper);
  }

  private static double cut(Interval side, double scale) {
    if (side.low() < 0
        && side.high() > 0
        && Math.min(-side.low(), side.high()) > side.width() / WIDE) {
      return 0;
    }
    double near = Math.max(Math.min(Math.abs(side.low()), Math.abs(side.high())), scale);
    return side.magnitude() > WIDE * near
        ? Math.copySign(Math.sqrt(near) * Math.sqrt(side.magnitude()), side.middle())
        : side.middle();
  }

  /** Newton's method from seeded starts of many sizes. */
  private void guess(int starts) {
    SplittableRandom random = new SplittableRandom(1);
    Interval[] box = face.box();
    for (int start = 0; start < starts; start++) {
      double decades = 8.0 * start / starts + 1;
      double[] x =
          IntStream.range(0, box.length)
              .mapToDouble(
                  i -> {
                    double value =
                        face.scales()[i]
                            * Math.pow(10, random.nextDouble(-0.5, 0.5) * decades)
                            * (box[i].low() < 0 && random.nextBoolean() ? -1 : 1);
                    return box[i].contains(value)
                        ? value
                        : box[i].low() + random.nextDouble() * box[i].width();
                  })
              .toArray();
      newton.solve(x).ifPresent(this::acceptGuess);
    }
  }

  private void acceptGuess(double[] root) {
    Krawczyk.certify(face, Interval.of(root))
        .ifPresentOrElse(this::accept, () -> acceptUnproved(root));
  }

  /** A root within rounding of the box's edge is on it, and one within rounding of zero is zero. */
  private void accept(Interval[] enclosure) {
    Interval[] box = face.box();
    Interval[] inside =
        IntStream.range(0, box.length)
            .mapToObj(i -> enclosure[i].intersect(box[i]))
            .toArray(Interval[]::new);
    if (Arrays.stream(inside).noneMatch(Interval::isEmpty)) {
      add(root(Arrays.stream(inside).mapToDouble(FaceSearch::simplest).toArray(), enclosure, true));
    }
  }

  /** The number with the fewest digits in a tight enclosure. */
  private static double simplest(Interval enclosure) {
    double tidy = Digits.tidy(enclosure.middle(), enclosure.middle());
    return enclosure.contains(0) ? 0 : enclosure.contains(tidy) ? tidy : enclosure.middle();
  }

  private void acceptUnproved(double[] point) {
    Root root = root(point, neighbourhood(point), false);
    if (!newton.liesOnContinuum(point)) {
      add(root);
    } else if (continuum.isEmpty()) {
      continuum.add(root(representative(point), neighbourhood(representative(point)), false));
      add(continuum.get(0));
    }
  }

  /** The point of a continuum near the typical sizes says more than the corner where it was met. */
  private double[] representative(double[] met) {
    return newton.solve(face.scales()).filter(newton::liesOnContinuum).orElse(met);
  }

  private Root root(double[] point, Interval[] enclosure, boolean certified) {
    return new Root(
        Arrays.copyOf(Interval.middles(face.embed(Interval.of(point))), unknowns),
        Arrays.copyOf(face.embed(enclosure), unknowns),
        certified);
  }

  private void add(Root root) {
    spent += roots.size();
    if (roots.stream().noneMatch(root::overlaps)) {
      roots.add(root);
    }
  }
}
