package dev.lotka.numerics.stability;

import dev.lotka.api.solver.Calculus;
import dev.lotka.api.text.Digits;
import dev.lotka.numerics.linear.Complex;
import dev.lotka.numerics.linear.Spectrum;
import dev.lotka.numerics.linear.Vectors;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Judges a flow with delays or with several orders, whose spectrum is not that of a matrix. */
final class CharacteristicRoots {
  /** How many of the rightmost roots, conjugates apart, are reported at least. */
  private static final int REPORTED = 6;

  /** Roots nearer than this, relative to their size, are one. */
  private static final double SAME = 1e-6;

  private static final int SEARCHES = 6;

  private final Characteristic delta;
  private final List<Complex> roots = new ArrayList<>();

  private CharacteristicRoots(Characteristic delta) {
    this.delta = delta;
  }

  static Judgement judge(Linearization linear, Calculus calculus) {
    return new CharacteristicRoots(new Characteristic(linear, calculus)).judge(linear);
  }

  private Judgement judge(Linearization linear) {
    ArgumentPrinciple onAxis = ArgumentPrinciple.rightOf(0, delta);
    onAxis.nearMisses().forEach(this::search);
    seeds(linear).forEach(this::search);
    if (linear.eigenvalues().stream().anyMatch(value -> value.value().abs() <= value.error())) {
      // Newton's method finds this root too, but with rounding on either side of the axis.
      double size =
          delta.parts.stream()
              .flatMap(part -> Spectrum.of(part.matrix()).stream())
              .mapToDouble(Complex::abs)
              .max()
              .orElse(0);
      roots.removeIf(root -> delta.symbol(0, root).abs() <= SAME * size);
      add(Complex.ZERO);
    }
    List<String> warnings = new ArrayList<>();
    if (!confirmRightmost()) {
      warnings.add("there may be characteristic roots further right than those listed");
    }
    List<Complex> reported =
        roots.stream()
            .limit(Math.max(REPORTED, 2L * delta.size))
            .flatMap(root -> root.im() == 0 ? Stream.of(root) : Stream.of(root, root.conjugate()))
            .toList();
    Optional<Complex> leading = roots.stream().findFirst();
    int count = onAxis.count().orElse(-1);
    boolean grows =
        count > 0
            || (count < 0 && (leading.filter(this::isSurelyRight).isPresent() || jumpsGrow()));
    Judgement.Verdict verdict =
        grows
            ? Judgement.Verdict.UNSTABLE
            : count == 0 ? Judgement.Verdict.STABLE : Judgement.Verdict.UNDECIDED;
    String reason =
        count >= 0
            ? "by the argument principle, "
                + Digits.count(count, "characteristic root has", "characteristic roots have")
                + " a positive real part"
            : grows
                ? "a characteristic root has a positive real part"
                : "the characteristic roots right of the imaginary axis could not be counted; one"
                    + " may lie on it";
    boolean mixed =
        grows && linear.eigenvalues().stream().anyMatch(value -> value.value().re() < 0);
    Judgement.Kind kind =
        leading.filter(root -> root.im() > 0).isPresent()
            ? (verdict == Judgement.Verdict.UNDECIDED
                ? Judgement.Kind.CENTRE
                : Judgement.Kind.FOCUS)
            : mixed
                ? Judgement.Kind.SADDLE
                : verdict == Judgement.Verdict.UNDECIDED
                    ? Judgement.Kind.DEGENERATE
                    : Judgement.Kind.NODE;
    return new Judgement(verdict, kind, reported, leading, reason, warnings);
  }

  /**
   * The count allows for the Jacobian's errors, so it confirms only a root that is clear of the
   * axis.
   */
  private boolean isSurelyRight(Complex root) {
    return root.re() > SAME * root.abs()
        && (delta.radius(root.re() / 2).isEmpty()
            || ArgumentPrinciple.rightOf(root.re() / 2, delta).count().orElse(0) > 0);
  }

  /**
   * With an instant part in the kernel, a jump returns after each lag, multiplied by (I − cA₀)⁻¹ c
   * A₁.
   */
  private boolean jumpsGrow() {
    return delta.parts.size() == 2
        && delta
            .jumpResponse()
            .map(
                response ->
                    Spectrum.of(Vectors.product(response, delta.parts.get(1).matrix())).stream()
                        .anyMatch(value -> value.abs() * delta.kernels.get(0).instant() > 1 + SAME))
            .orElse(false);
  }

  private Stream<Complex> seeds(Linearization linear) {
    double radius = delta.radius(0).orElse(1);
    double lag = delta.longestLag();
    Stream<Complex> eigenvalues =
        Stream.of(linear.present(), linear.total())
            .flatMap(part -> Spectrum.of(part.matrix()).stream());
    Stream<Complex> rays =
        IntStream.range(0, 24)
            .mapToObj(k -> Math.scalb(radius, -k))
            .flatMap(
                size ->
                    DoubleStream.of(0, 0.8, 1.6, 2.4, Math.PI)
                        .mapToObj(angle -> Complex.polar(size, angle)));
    Stream<Complex> chains =
        IntStream.range(0, lag > 0 ? 12 * REPORTED : 0)
            .mapToObj(
                k ->
                    new Complex(
                        -(k % 3) * 1.5 / lag, (0.1 + Math.floorDiv(k, 3)) * Math.PI / (2 * lag)));
    return Stream.of(eigenvalues, rays, chains).flatMap(seeds -> seeds);
  }

  /**
   * Counts just right of the best root, and searches from the near misses until none is left there.
   */
  private boolean confirmRightmost() {
    for (int search = 0; search < SEARCHES; search++) {
      double line =
          roots.isEmpty()
              ? 0
              : roots.get(0).re() + 1e-4 * roots.get(0).abs() + 1e-9 * delta.radius(0).orElse(0);
      // Left of the axis, a fractional power has its cut.
      ArgumentPrinciple beyond =
          ArgumentPrinciple.rightOf(delta.isFractional() ? Math.max(0, line) : line, delta);
      if (beyond.count().orElse(0) == 0) {
        return beyond.count().isPresent();
      }
      beyond.nearMisses().forEach(this::search);
    }
    return false;
  }

  private void search(Complex start) {
    delta.rootNear(start).ifPresent(this::add);
  }

  private void add(Complex root) {
    if (roots.stream().noneMatch(known -> known.minus(root).abs() <= SAME * root.abs())) {
      roots.add(root);
      roots.sort(Comparator.comparingDouble(known -> -known.re()));
    }
  }
}
