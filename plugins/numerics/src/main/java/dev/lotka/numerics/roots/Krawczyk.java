package dev.lotka.numerics.roots;

import dev.lotka.numerics.interval.Interval;
import dev.lotka.numerics.linear.Lu;
import dev.lotka.numerics.linear.Vectors;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Krawczyk's operator K(X) = m − C f(m) + (I − C f′(X))(X − m), with m the middle of X and C an
 * approximate inverse of f′. Every root in X lies in K(X), and if K(X) lies strictly inside X, then
 * X holds exactly one.
 */
final class Krawczyk {
  /** Each application roughly squares the relative width, down to rounding. */
  private static final int REFINEMENTS = 60;

  private Krawczyk() {}

  /** K(X), unless the system is not smooth or is singular on the box. */
  static Optional<Interval[]> apply(Face face, Interval[] box) {
    if (!face.isSquare() || !Arrays.stream(face.values(box)).allMatch(Interval::continuous)) {
      return Optional.empty();
    }
    Interval[][] slopes = face.jacobian(box);
    return Lu.of(Arrays.stream(slopes).map(Interval::middles).toArray(double[][]::new))
        .map(Lu::inverse)
        .filter(Vectors::isFinite)
        .map(
            inverse -> {
              Interval[] middle = Interval.of(Interval.middles(box));
              Interval[] residual = face.values(middle);
              Interval[] image = new Interval[box.length];
              for (int i = 0; i < box.length; i++) {
                Interval shift = Interval.ZERO;
                for (int j = 0; j < box.length; j++) {
                  Interval entry = i == j ? Interval.ONE : Interval.ZERO;
                  for (int k = 0; k < box.length; k++) {
                    if (!slopes[k][j].isZero()) {
                      entry = entry.minus(slopes[k][j].times(inverse[i][k]));
                    }
                  }
                  shift =
                      shift
                          .plus(entry.times(box[j].minus(middle[j])))
                          .minus(residual[j].times(inverse[i][j]));
                }
                image[i] = middle[i].plus(shift);
              }
              return image;
            })
        .filter(image -> Arrays.stream(image).noneMatch(Interval::isEmpty));
  }

  static boolean isInside(Interval[] image, Interval[] box) {
    return IntStream.range(0, box.length).allMatch(i -> image[i].isStrictlyInside(box[i]));
  }

  /** A slightly larger box, so that a root on the edge of this one can be certified. */
  static Interval[] inflated(Interval[] box) {
    return Arrays.stream(box)
        .map(side -> side.widened(side.width() / 50 + 1e-14 * side.magnitude() + 1e-290))
        .toArray(Interval[]::new);
  }

  /**
   * A tight enclosure of the only root in a box around the given one, if a few inflations find such
   * a box.
   */
  static Optional<Interval[]> certify(Face face, Interval[] box) {
    Interval[] trial = box;
    for (int attempt = 0; attempt < 4; attempt++) {
      Interval[] wider = inflated(trial);
      Optional<Interval[]> image = apply(face, wider);
      if (image.isEmpty() || isInside(image.get(), wider)) {
        return image.map(found -> refine(face, found));
      }
      trial =
          IntStream.range(0, box.length)
              .mapToObj(i -> box[i].hull(image.get()[i].widened(image.get()[i].width())))
              .toArray(Interval[]::new);
    }
    return Optional.empty();
  }

  /** Tightens a box that is known to hold exactly one root. */
  static Interval[] refine(Face face, Interval[] box) {
    Interval[] tight = box.clone();
    boolean shrinking = true;
    for (int round = 0; shrinking && round < REFINEMENTS; round++) {
      shrinking = false;
      Interval[] image = apply(face, tight).orElse(tight);
      for (int i = 0; i < tight.length; i++) {
        Interval next = tight[i].intersect(image[i]);
        shrinking |=
            next.width() < 0.999 * tight[i].width()
                && next.width()
                    > Math.ulp(Math.max(next.magnitude(), 1e-15 * face.scales()[i])) * 4;
        tight[i] = next;
      }
    }
    return tight;
  }
}
