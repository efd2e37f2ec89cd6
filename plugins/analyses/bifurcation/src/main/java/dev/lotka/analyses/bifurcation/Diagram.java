package dev.lotka.analyses.bifurcation;

import dev.lotka.analyses.bifurcation.Manifold.Signature;
import dev.lotka.analyses.bifurcation.PseudoArclength.Node;
import dev.lotka.api.model.Range;
import dev.lotka.api.solver.Calculus;
import dev.lotka.api.solver.Kernel;
import dev.lotka.api.text.Digits;
import dev.lotka.numerics.linear.Complex;
import dev.lotka.numerics.linear.Vectors;
import dev.lotka.numerics.roots.Bisection;
import dev.lotka.numerics.roots.Root;
import dev.lotka.numerics.roots.RootSearch;
import dev.lotka.numerics.roots.Roots;
import dev.lotka.numerics.steady.Selection;
import dev.lotka.numerics.steady.SteadyState;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * All branches of equilibria in a range. They are seeded from every equilibrium at many parameter
 * values, and on both sides of each branch point, which is how branches are switched.
 */
final class Diagram {
  private static final int SEEDS = 24;
  private static final double LONGEST_STEP = 0.02;
  private static final int STEP_LIMIT = 20_000;
  private static final int BRANCH_LIMIT = 500;

  /** Points nearer than this, in the curve's scales, are one. */
  private static final double SAME = 1e-6;

  /**
   * Rounding splits a double zero into a pair with up to this share of the largest root as its
   * frequency.
   */
  private static final double SPLIT = 1e-6;

  /**
   * How far beside a branch point, as a share of the parameter's scale, its other branches are
   * looked for.
   */
  private static final double BESIDE = 1e-3;

  /** A state this many times its size at the seed has gone to infinity. */
  private static final double INFINITE = 1e6;

  /** A point of a branch, and whether the piece that leads to it is stable. */
  record Vertex(double[] u, boolean stable) {}

  final List<List<Vertex>> branches = new ArrayList<>();
  final Map<Special, double[]> points = new LinkedHashMap<>();
  final Set<String> warnings = new LinkedHashSet<>();
  final EquilibriumCurve curve;

  private final Family family;
  private final PseudoArclength corrector;
  private final int n;
  private final Deque<double[]> seeds = new ArrayDeque<>();
  private boolean doubted;
  private boolean unstarted;

  Diagram(Family family) {
    this.family = family;
    n = family.size;
    curve = new EquilibriumCurve(family);
    corrector = new PseudoArclength(curve, family.between, LONGEST_STEP);
    // Inner values first, and none of them round: users like to put a bifurcation on a round
    // number.
    IntStream.range(0, SEEDS).forEach(k -> seed(family.spread().at((k + 0.4142) / SEEDS)));
    family.notice(List.copyOf(seeds));
    seed(family.between.low());
    seed(family.between.high());
    while (!seeds.isEmpty() && branches.size() < BRANCH_LIMIT) {
      double[] seed = seeds.removeFirst();
      if (branches.stream()
          .noneMatch(
              branch ->
                  IntStream.range(1, branch.size())
                      .anyMatch(k -> covers(branch.get(k - 1).u(), branch.get(k).u(), seed)))) {
        follow(seed);
      }
    }
    if (!seeds.isEmpty()) {
      warnings.add(
          "The diagram stops at the limit of " + BRANCH_LIMIT + " branches; narrow 'within'.");
    }
  }

  private void seed(double p) {
    Family.Member member = family.at(p);
    Roots roots = member.steady().search(member.box(), RootSearch.BUDGET / SEEDS).roots();
    roots.all().stream()
        .filter(Root::certified)
        .forEach(
            root ->
                seeds.add(
                    DoubleStream.concat(
                            Arrays.stream(family.restrict(root.point())), DoubleStream.of(p))
                        .toArray()));
    if (!doubted
        && (roots.exhausted() || !roots.continuum().isEmpty())
        && p > family.between.low()
        && p < family.between.high()) {
      doubted = true;
      warnings.add(
          "Branches may be missing. At "
              + family.vary
              + " = "
              + Digits.brief(p)
              + ": "
              + Selection.doubts(roots, member.problem.states()).get(0));
    }
  }

  /** Whether the curve between two of its points passes through a third. */
  private boolean covers(double[] a, double[] b, double[] point) {
    double[] scales = curve.scales(point);
    if (PseudoArclength.distance(a, point, scales) > 4 * LONGEST_STEP) {
      return false;
    }
    double[] chord = Vectors.plus(b, -1, a);
    double squared = PseudoArclength.dot(chord, chord, scales);
    double share = PseudoArclength.dot(Vectors.plus(point, -1, a), chord, scales) / squared;
    double[] guess = Vectors.plus(a, share, chord);
    guess[n] = corrector.inRange(guess[n]);
    return Math.abs(share - 0.5) < 0.6
        && PseudoArclength.distance(guess, point, scales) < 0.1 * Math.sqrt(squared) + SAME
        && corrector
            .correct(guess, chord)
            .filter(node -> PseudoArclength.distance(node.u(), point, scales) < SAME)
            .isPresent();
  }

  private void follow(double[] seed) {
    Optional<Node> start = corrector.correct(seed, PseudoArclength.alongParameter(n + 1));
    if (start.isEmpty()) {
      if (!unstarted && seed[n] > family.between.low() && seed[n] < family.between.high()) {
        unstarted = true;
        warnings.add(
            "No branch could be started at some equilibria, as where they are not isolated; the"
                + " first is "
                + family.describe(seed, seed[n])
                + ".");
      }
      return;
    }
    List<Vertex> forwards = new ArrayList<>();
    List<Vertex> backwards = new ArrayList<>();
    if (!trace(start.get(), forwards)) {
      trace(start.get().reversed(), backwards);
    }
    List<Vertex> branch = new ArrayList<>();
    for (int k = backwards.size() - 1; k > 0; k--) {
      branch.add(
          new Vertex(
              backwards.get(k).u(), backwards.get(Math.min(k + 1, backwards.size() - 1)).stable()));
    }
    forwards.set(
        0,
        new Vertex(
            forwards.get(0).u(),
            (backwards.size() > 1 ? backwards.get(1) : forwards.get(0)).stable()));
    branch.addAll(forwards);
    if (branch.size() > 1) {
      branches.add(branch);
    }
  }

  /** Follows one direction to its end, and says whether the branch closed on itself. */
  private boolean trace(Node start, List<Vertex> branch) {
    Node at = start;
    Signature signature = curve.signature(at.u());
    branch.add(new Vertex(at.u(), signature.unstable() == 0));
    double[] sizes = curve.scales(start.u());
    for (int steps = 0; !corrector.atEnd(at); steps++) {
      Node next = steps < STEP_LIMIT ? corrector.next(at).orElse(null) : null;
      if (next == null) {
        warnings.add(
            "A branch could not be continued past "
                + family.describe(at.u(), at.parameter())
                + ".");
        return false;
      }
      Signature after = curve.signature(next.u());
      for (Crossings.Crossing crossing :
          Crossings.between(at, signature, next, after, curve, corrector)) {
        if (isInside(crossing.u(), SAME)) {
          branch.add(new Vertex(crossing.u(), crossing.before() == 0));
          note(crossing);
        }
      }
      if (!isInside(next.u(), 1e-12)) {
        double[] from = branch.get(branch.size() - 1).u();
        double[] chord = Vectors.plus(next.u(), -1, from);
        double share =
            Bisection.lastTrue(0, 1, 1e-9, along -> isInside(Vectors.plus(from, along, chord), 0));
        if (share > 1e-3) {
          branch.add(new Vertex(Vectors.plus(from, share, chord), signature.unstable() == 0));
        }
        return false;
      }
      branch.add(new Vertex(next.u(), after.unstable() == 0));
      if (steps > 2 && covers(at.u(), next.u(), start.u())) {
        return true;
      }
      if (IntStream.range(0, n).anyMatch(i -> Math.abs(next.u()[i]) > INFINITE * sizes[i])
          && Math.abs(next.tangent()[n]) < 1e-3 * family.scale(next.parameter())) {
        warnings.add(
            "A branch goes to infinity near "
                + family.vary
                + " = "
                + Digits.rounded(next.parameter(), 4)
                + ".");
        return false;
      }
      at = next;
      signature = after.unstable() < 0 ? signature : after;
    }
    return false;
  }

  private boolean isInside(double[] u, double slack) {
    Family.Member member = family.at(u[n]);
    double[] all = member.embed(u);
    List<Range> box = member.box();
    double[] typical = SteadyState.scales(member.problem);
    return IntStream.range(0, all.length)
        .allMatch(
            i ->
                box.get(i).low() - slack * typical[i] <= all[i]
                    && all[i] <= box.get(i).high() + slack * typical[i]);
  }

  private void note(Crossings.Crossing crossing) {
    double[] u = crossing.u();
    Family.Member member = family.at(u[n]);
    Calculus calculus = member.calculus();
    List<Complex> roots = curve.roots(u);
    if (roots.isEmpty()) {
      return;
    }
    Complex root = roots.get(0).upper();
    boolean oscillates =
        Math.abs(crossing.after() - crossing.before()) % 2 == 0
            && root.im()
                > SPLIT * roots.stream().limit(n).mapToDouble(Complex::abs).max().orElse(0);
    Special.Type type =
        oscillates
            ? (calculus.isMap() ? Special.Type.NEIMARK_SACKER : Special.Type.HOPF)
            : calculus.isMap() && root.re() < 0
                ? Special.Type.FLIP
                : crossing.turns() ? Special.Type.FOLD : Special.Type.BRANCH_POINT;
    double[] scales = curve.scales(u);
    boolean steady = type == Special.Type.FOLD || type == Special.Type.BRANCH_POINT;
    // Where two branches meet, both may report the point; a branch point outranks the turn of a
    // pitchfork.
    Optional<Special> known =
        points.entrySet().stream()
            .filter(
                point ->
                    PseudoArclength.distance(point.getValue(), u, scales)
                        < (steady ? 10 : 0.1) * SAME)
            .map(Map.Entry::getKey)
            .filter(
                point ->
                    point.type() == type
                        || (steady
                            && (point.type() == Special.Type.FOLD
                                || point.type() == Special.Type.BRANCH_POINT)))
            .findFirst();
    if (known.filter(point -> point.type() == type || type == Special.Type.FOLD).isPresent()) {
      return;
    }
    known.ifPresent(points::remove);
    double step =
        EquilibriumCurve.onDrift(calculus) instanceof Calculus.EulerMap map ? map.step() : 0;
    boolean plain = curve.isPlain(member, calculus);
    Optional<Kernel> kernel = calculus.kernel(0);
    // Without delay the eigenvalue is G(iω), where G is the derivative's symbol.
    double frequency =
        !oscillates
            ? Double.NaN
            : calculus.isMap()
                ? root.arg() / step
                : !plain
                    ? root.im()
                    : Math.pow(
                        root.times(kernel.orElseThrow().weight())
                            .over(Complex.ONE.minus(root.times(kernel.orElseThrow().instant())))
                            .abs(),
                        1 / kernel.orElseThrow().order());
    String criticality =
        steady || !plain || kernel.filter(found -> !found.isLocal()).isPresent()
            ? ""
            : new NormalForm(family, u)
                .criticality(
                    calculus.isMap() ? root.minus(Complex.ONE).times(1 / step) : root, step);
    double[] state = member.embed(u);
    double[] typical = SteadyState.scales(member.problem);
    Arrays.setAll(state, i -> Math.abs(state[i]) < 1e-9 * typical[i] ? 0 : state[i]);
    points.put(
        new Special(
            type,
            u[n],
            state,
            frequency,
            criticality,
            type == Special.Type.FLIP ? 2 * step : 2 * Math.PI / frequency),
        u);
    if (type == Special.Type.BRANCH_POINT) {
      DoubleStream.of(-BESIDE, BESIDE)
          .map(side -> u[n] + side * family.scale(u[n]))
          .filter(family.between::contains)
          .forEach(this::seed);
    }
  }
}
