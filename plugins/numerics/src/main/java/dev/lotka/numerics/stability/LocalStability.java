package dev.lotka.numerics.stability;

import dev.lotka.api.plugin.Limits;
import dev.lotka.api.solver.Calculus;
import dev.lotka.api.solver.Kernel;
import dev.lotka.api.text.Digits;
import dev.lotka.numerics.flow.Grid;
import dev.lotka.numerics.linear.Complex;
import dev.lotka.numerics.linear.Spectrum;
import dev.lotka.numerics.linear.Spectrum.Eigenvalue;
import dev.lotka.numerics.stability.Judgement.Kind;
import dev.lotka.numerics.stability.Judgement.Verdict;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Judges a linearisation by the stability region of a calculus. */
public final class LocalStability {
  /**
   * The delayed Euler map has one state per state and step of the lag; eigenvalues take its cube in
   * time.
   */
  private static final int DELAYED_MAP_LIMIT = 400;

  private LocalStability() {}

  /**
   * Whether stability is a matter of characteristic roots, and not of where a matrix's eigenvalues
   * lie.
   */
  public static boolean needsCharacteristicRoots(Linearization linear, Calculus calculus) {
    return !calculus.isMap()
        && (!linear.delayed().isEmpty()
            || Arrays.stream(linear.states()).mapToObj(calculus::kernel).distinct().count() > 1);
  }

  public static Judgement judge(Linearization linear, Calculus calculus) {
    Judgement judgement;
    if (needsCharacteristicRoots(linear, calculus)) {
      judgement = CharacteristicRoots.judge(linear, calculus);
    } else if (calculus instanceof Calculus.EulerMap euler && !linear.delayed().isEmpty()) {
      judgement =
          byEigenvalues(delayedMultipliers(linear, euler.step()), new Calculus.Discrete(), 0);
    } else {
      judgement =
          byEigenvalues(
              linear.eigenvalues(), calculus, linear.size() == 0 ? 0 : linear.states()[0]);
    }
    double instant = calculus.kernel(0).map(Kernel::instant).orElse(0.0);
    Optional<Complex> flipped =
        instant == 0
            ? Optional.empty()
            : Spectrum.of(linear.present().matrix()).stream()
                .filter(value -> value.im() == 0 && value.re() * instant >= 1)
                .findFirst();
    if (flipped.isEmpty() || judgement.verdict() == Verdict.UNSTABLE) {
      return judgement;
    }
    String reason =
        "the real eigenvalue "
            + flipped.get()
            + " is above B/(1 − ν) = "
            + Digits.brief(1 / instant)
            + ": it passes the test only because the jump at t = 0 would flip a perturbation's"
            + " sign";
    return new Judgement(
        Verdict.UNDECIDED,
        byEigenvalues(linear.eigenvalues(), new Calculus.Ordinary(), 0).kind(),
        judgement.roots(),
        flipped,
        reason,
        judgement.warnings());
  }

  /**
   * The number of unstable characteristic roots or multipliers; empty if one lies on the boundary
   * as far as can be told.
   */
  public static OptionalInt unstableRoots(Linearization linear, Calculus calculus) {
    return calculus.isMap()
        ? OptionalInt.of(
            (int)
                judge(linear, calculus).roots().stream()
                    .filter(root -> root.abs() > 1 + 1e-13)
                    .count())
        : ArgumentPrinciple.rightOf(0, new Characteristic(linear, calculus)).count();
  }

  /**
   * The side of the stability boundary on which an eigenvalue lies with all of its error: −1
   * inside, 1 outside, or 0.
   */
  public static int side(Eigenvalue root, Calculus calculus, int state) {
    double radius = root.error() + 4 * Math.ulp(root.value().abs());
    double[] signs =
        IntStream.range(0, 12)
            .mapToObj(k -> root.value().plus(Complex.polar(radius, k * Math.PI / 6)))
            .mapToDouble(near -> Math.signum(calculus.instability(state, near.re(), near.im())))
            .distinct()
            .toArray();
    return signs.length == 1
            && root.value().abs() + (calculus instanceof Calculus.Discrete ? 1 : 0) > root.error()
        ? (int) signs[0]
        : 0;
  }

  private static Judgement byEigenvalues(
      List<Eigenvalue> eigenvalues, Calculus calculus, int state) {
    List<Eigenvalue> sorted =
        eigenvalues.stream()
            .sorted(
                Comparator.<Eigenvalue>comparingDouble(
                        root ->
                            calculus.instability(
                                state, root.value().re(), Math.abs(root.value().im())))
                    .thenComparingDouble(root -> root.value().re())
                    .thenComparingDouble(root -> root.value().im())
                    .reversed())
            .toList();
    List<Complex> roots =
        sorted.stream()
            .map(
                root ->
                    calculus instanceof Calculus.EulerMap euler
                        ? Complex.ONE.plus(root.value().times(euler.step()))
                        : root.value())
            .toList();
    List<Integer> sides = sorted.stream().map(root -> side(root, calculus, state)).toList();
    Verdict verdict =
        sides.contains(1)
            ? Verdict.UNSTABLE
            : sides.contains(0) ? Verdict.UNDECIDED : Verdict.STABLE;
    Optional<Complex> leading =
        roots.stream()
            .skip(Math.max(0, sides.contains(1) ? sides.indexOf(1) : sides.indexOf(0)))
            .findFirst()
            .map(Complex::upper);
    boolean turns = sorted.stream().anyMatch(root -> Math.abs(root.value().im()) > root.error());
    Kind kind =
        sides.contains(1) && sides.contains(-1)
            ? Kind.SADDLE
            : sides.contains(0)
                ? (Math.abs(sorted.get(sides.indexOf(0)).value().im())
                        > sorted.get(sides.indexOf(0)).error()
                    ? Kind.CENTRE
                    : Kind.DEGENERATE)
                : turns ? Kind.FOCUS : Kind.NODE;
    String noun = calculus.isMap() ? "multiplier" : "eigenvalue";
    String reason =
        switch (verdict) {
          case STABLE ->
              "every "
                  + noun
                  + " has "
                  + calculus.criterion()
                  + leading.map(root -> ", and " + root + " is nearest to failing").orElse("");
          case UNSTABLE ->
              "the " + noun + " " + leading.orElseThrow() + " fails " + calculus.criterion();
          default ->
              "within its error, the "
                  + noun
                  + " "
                  + leading.orElseThrow()
                  + " lies on the boundary of "
                  + calculus.criterion()
                  + ", so the nonlinear terms decide";
        };
    return new Judgement(verdict, kind, roots, leading, reason, List.of());
  }

  /** The multipliers of the Euler map on the present and all past iterates that a lag reaches. */
  private static List<Eigenvalue> delayedMultipliers(Linearization linear, double step) {
    int n = linear.size();
    Grid grid = new Grid(step);
    long past =
        linear.delayed().stream().mapToLong(part -> grid.after(part.lag())).max().orElseThrow();
    Limits.check("step", n * (past + 1.0), DELAYED_MAP_LIMIT, "multiplier");
    int size = n * ((int) past + 1);
    double[][] map = new double[size][size];
    double[][] radii = new double[size][size];
    for (int i = 0; i < size; i++) {
      map[i][i < n ? i : i - n] = 1;
    }
    for (Linearization.Part part :
        Stream.concat(Stream.of(linear.present()), linear.delayed().stream()).toList()) {
      double older =
          grid.holds(part.lag()) ? 0 : part.lag() / step - (double) grid.before(part.lag());
      for (int i = 0; i < n * n; i++) {
        int newer = n * (int) grid.before(part.lag()) + i % n;
        map[i / n][newer] += step * (1 - older) * part.matrix()[i / n][i % n];
        map[i / n][n * (int) grid.after(part.lag()) + i % n] +=
            step * older * part.matrix()[i / n][i % n];
        radii[i / n][newer] += step * part.radii()[i / n][i % n];
      }
    }
    return Spectrum.of(map, radii);
  }
}
