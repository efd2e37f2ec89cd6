package dev.lotka.analyses.bifurcation;

import dev.lotka.analyses.bifurcation.Manifold.Signature;
import dev.lotka.analyses.bifurcation.PseudoArclength.Node;
import dev.lotka.api.plugin.Breakdown;
import dev.lotka.api.text.Digits;
import dev.lotka.numerics.linear.Complex;
import dev.lotka.numerics.linear.Vectors;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/** The branches of periodic orbits that start at the Hopf points of a diagram. */
final class Cycles {
  /** The first orbit's size, in the states' scales. */
  private static final double FIRST = 2e-3;

  private static final double LONGEST_STEP = 0.04;
  private static final int STEP_LIMIT = 1500;

  /** A period this many times the first means that the orbit is about to touch an equilibrium. */
  private static final double ENDLESS = 20;

  /** One orbit; whether it is stable is empty where its multipliers are not known. */
  record Orbit(
      double parameter,
      double period,
      double[] least,
      double[] most,
      List<Complex> multipliers,
      Optional<Boolean> stable) {}

  final List<List<Orbit>> branches = new ArrayList<>();
  final List<Special> points = new ArrayList<>();
  final List<String> warnings = new ArrayList<>();
  private final Family family;

  Cycles(Family family, Diagram diagram) {
    this.family = family;
    List<Special> waiting =
        new ArrayList<>(
            diagram.points.keySet().stream()
                .filter(point -> point.type() == Special.Type.HOPF)
                .toList());
    while (!waiting.isEmpty()) {
      Special hopf = waiting.remove(0);
      List<Orbit> branch =
          new ArrayList<>(
              List.of(
                  new Orbit(
                      hopf.parameter(),
                      hopf.period(),
                      hopf.state(),
                      hopf.state(),
                      List.of(),
                      Optional.empty())));
      branches.add(branch);
      try {
        if (follow(hopf, Objects.requireNonNull(diagram.points.get(hopf)), branch)) {
          Orbit last = branch.get(branch.size() - 1);
          waiting.stream()
              .filter(other -> Math.abs(other.period() / last.period() - 1) < 0.05)
              .min(
                  Comparator.comparingDouble(
                      other ->
                          Math.abs(other.parameter() - last.parameter())
                                  / family.scale(last.parameter())
                              + Vectors.norm(Vectors.plus(other.state(), -1, last.most()))
                                  / (Vectors.norm(last.most()) + Double.MIN_NORMAL)))
              .ifPresent(
                  other -> {
                    waiting.remove(other);
                    branch.add(
                        new Orbit(
                            other.parameter(),
                            other.period(),
                            other.state(),
                            other.state(),
                            List.of(),
                            last.stable()));
                  });
        }
      } catch (Breakdown e) {
        Orbit last = branch.get(branch.size() - 1);
        warnings.add(
            "The cycles from the Hopf point at "
                + family.vary
                + " = "
                + Digits.brief(hopf.parameter())
                + " end at "
                + Digits.brief(last.parameter())
                + ", with period "
                + Digits.brief(last.period())
                + ": "
                + e.getMessage()
                + ".");
      }
    }
  }

  /** Returns whether the orbits shrank to another equilibrium. */
  private boolean follow(Special hopf, double[] equilibrium, List<Orbit> branch) {
    CycleCurve curve = new CycleCurve(family);
    PseudoArclength corrector = new PseudoArclength(curve, family.between, LONGEST_STEP);
    Node at = first(hopf, equilibrium, curve, corrector);
    for (int steps = 0; steps < STEP_LIMIT; steps++) {
      at =
          curve
              .remeshed(at)
              .map(
                  guess ->
                      corrector
                          .correct(
                              guess.u(),
                              corrector.atEnd(guess) ? guess.onlyParameter() : guess.tangent())
                          .orElseThrow(() -> new Breakdown("the orbit was lost on a finer mesh")))
              .orElse(at);
      Signature before = curve.signature(at.u());
      branch.add(orbit(curve, at.u(), before.unstable()));
      if (corrector.atEnd(at)) {
        return false;
      }
      if (CycleCurve.period(at.u()) > ENDLESS * hopf.period()) {
        throw new Breakdown(
            "the period grows without bound, as it does towards a homoclinic orbit");
      }
      double[] scales = curve.scales(at.u());
      double[] swing = curve.swing(at.u());
      double size = Math.sqrt(PseudoArclength.dot(swing, swing, scales));
      // Towards another Hopf point, steps must not carry the orbit through size zero.
      boolean shrinks = PseudoArclength.dot(swing, at.tangent(), scales) < -0.5 * size;
      if (shrinks && size < 2 * FIRST) {
        return true;
      }
      corrector.shorten(shrinks ? size / 2 : LONGEST_STEP);
      Node next = corrector.next(at).orElseThrow(() -> new Breakdown("no further step succeeds"));
      Crossings.between(at, before, next, curve.signature(next.u()), curve, corrector)
          .forEach(crossing -> note(crossing, curve, branch));
      at = next;
    }
    throw new Breakdown("the limit of " + STEP_LIMIT + " steps was reached");
  }

  private Node first(
      Special hopf, double[] equilibrium, CycleCurve curve, PseudoArclength corrector) {
    int n = family.size;
    int size = CycleCurve.FEWEST_INTERVALS * n;
    Complex[] q =
        new NormalForm(family, equilibrium).eigenvector(new Complex(0, hopf.frequency()), false);
    double[] rest =
        IntStream.range(0, size + 2)
            .mapToDouble(
                at ->
                    at < size ? equilibrium[at % n] : at == size ? hopf.period() : hopf.parameter())
            .toArray();
    double[] wave =
        IntStream.range(0, size + 2)
            .mapToDouble(
                at ->
                    at < size
                        ? q[at % n]
                            .times(
                                Complex.polar(
                                    1,
                                    2
                                        * Math.PI
                                        * Math.floorDiv(at, n)
                                        / CycleCurve.FEWEST_INTERVALS))
                            .re()
                        : 0)
            .toArray();
    return corrector
        .correct(
            Vectors.plus(
                rest, FIRST / Math.sqrt(PseudoArclength.dot(wave, wave, curve.scales(rest))), wave),
            wave)
        .orElseThrow(() -> new Breakdown("no first orbit was found"));
  }

  private static Orbit orbit(CycleCurve curve, double[] u, int unstable) {
    double[][] extent = curve.extent(u);
    return new Orbit(
        u[u.length - 1],
        CycleCurve.period(u),
        extent[0],
        extent[1],
        curve.multipliers(u),
        unstable < 0 ? Optional.empty() : Optional.of(unstable == 0));
  }

  private void note(Crossings.Crossing crossing, CycleCurve curve, List<Orbit> branch) {
    Orbit orbit = orbit(curve, crossing.u(), crossing.before());
    branch.add(orbit);
    orbit.multipliers().stream()
        .min(Comparator.comparingDouble(value -> Math.abs(value.abs() - 1)))
        .ifPresent(
            critical -> {
              if (critical.im() == 0 && critical.re() > 0 && !crossing.turns()) {
                warnings.add(
                    "At "
                        + family.vary
                        + " = "
                        + Digits.brief(orbit.parameter())
                        + " a multiplier passes 1 without a fold; other cycles branch off there,"
                        + " and are not followed.");
              } else {
                Special.Type type =
                    critical.im() != 0
                        ? Special.Type.TORUS
                        : critical.re() < 0
                            ? Special.Type.PERIOD_DOUBLING
                            : Special.Type.CYCLE_FOLD;
                points.add(
                    new Special(
                        type,
                        orbit.parameter(),
                        orbit.most(),
                        2 * Math.PI / orbit.period(),
                        "",
                        orbit.period()));
              }
            });
  }
}
