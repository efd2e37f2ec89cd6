package dev.lotka.numerics.steady;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.offset;

import dev.lotka.api.expr.ExpressionParser;
import dev.lotka.api.model.Problem;
import dev.lotka.api.option.Box;
import dev.lotka.api.solver.Calculus;
import dev.lotka.numerics.interval.Interval;
import dev.lotka.numerics.roots.Root;
import dev.lotka.numerics.roots.RootSearch;
import dev.lotka.numerics.roots.Roots;
import dev.lotka.testkit.Problems;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SteadyStateTest {
  private static Roots search(String model) {
    Problem problem = Problems.of(model);
    SteadyState steady = new SteadyState(problem, new Calculus.Ordinary());
    return steady.search(new Box(Map.of()).orDomain(problem)).roots();
  }

  private static void assertExactly(String model, double[]... expected) {
    Roots roots = search(model);
    assertThat(roots.all()).hasSameSizeAs(expected).allMatch(Root::certified);
    for (int k = 0; k < expected.length; k++) {
      for (int i = 0; i < expected[k].length; i++) {
        assertThat(roots.all().get(k).point()[i])
            .isCloseTo(expected[k][i], offset(1e-9 * Math.abs(expected[k][i])));
      }
    }
    assertThat(roots.complete()).isTrue();
  }

  private static double[] at(double... point) {
    return point;
  }

  @Test
  void findsThoseOnTheBoundary() {
    assertExactly(
        "{equations: {x: x*(3 - x - 2*y), y: y*(2 - x - y)}, initial: {x: 1, y: 2}}",
        at(0, 0),
        at(0, 2),
        at(1, 1),
        at(3, 0));
  }

  @Test
  void findsABoundaryRootThatNoFactorShows() {
    assertExactly(
        "{equations: {S: 20 - 0.0005*S*I - 0.02*S, E: 0.0005*S*I - 0.22*E, I: 0.2*E - 0.12*I, R:"
            + " 0.1*I - 0.02*R}, initial: {S: 990, E: 0, I: 10, R: 0}}",
        at(264, 736 / 11.0, 3680 / 33.0, 18400 / 33.0),
        at(1000, 0, 0, 0));
  }

  @Test
  void separatesCloseRoots() {
    assertExactly("{equations: {x: x^2 - 2.0001*x + 1.0001}, initial: {x: 0}}", at(1), at(1.0001));
  }

  @Test
  void provesThatThereIsNone() {
    assertExactly("{equations: {x: x^2 - 2*x + 1.0000001}, initial: {x: 0}}");
  }

  @Test
  void statesMayDifferVastlyInSize() {
    assertExactly(
        "{equations: {x: x*(1 - x/1e12 - 1e9*y), y: y*(x/5e11 - 1)}, initial: {x: 1, y: 1}}",
        at(0, 0),
        at(5e11, 5e-10),
        at(1e12, 0));
  }

  @Test
  void aMapsEquilibriaAreItsFixedPoints() {
    assertExactly("{next: {x: x*exp(2*(1 - x/5))}, initial: {x: 1}}", at(0), at(5));
  }

  @Test
  void aHillTermWithABrokenExponentIsNoObstacle() {
    assertExactly(
        "{equations: {x: 2*x(t - 17)/(1 + x(t - 17)^9.65) - x}, initial: {x: 0.5}}", at(0), at(1));
  }

  @Test
  void aJumpAcrossZeroIsNoRoot() {
    assertThat(search("{equations: {x: 'if(x < 1, 1, -1)'}, initial: {x: 0}}").all()).isEmpty();
  }

  @Test
  void staysOnTheLevelOfAConservationLaw() {
    assertExactly(
        "{equations: {S: -0.4*S*I/N + 0.05*R, I: 0.4*S*I/N - 0.1*I, R: 0.1*I - 0.05*R}, let: {N: S"
            + " + I + R}, initial: {S: 990, I: 10, R: 0}}",
        at(250, 250, 500),
        at(1000, 0, 0));
  }

  @Test
  void aDoubleRootIsFoundButNotCertified() {
    Roots roots = search("{equations: {x: x^2 - 2*x + 1}, initial: {x: 0}}");
    assertThat(roots.all())
        .singleElement()
        .matches(root -> !root.certified() && Math.abs(root.point()[0] - 1) < 1e-6);
    assertThat(roots.complete()).isFalse();
    assertThat(roots.continuum()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{x: -x*y, y: x*y - y}",
        "{x: x*(1 - x - y), y: 2*y*(1 - x - y)}",
        "{x: 1 - x^2 - y^2, y: x - x^3 - x*y^2}"
      })
  void recognisesAContinuum(String equations) {
    Roots roots = search("{equations: " + equations + ", initial: {x: 0.5, y: 0.1}}");
    assertThat(roots.continuum()).isNotEmpty();
    assertThat(roots.complete()).isFalse();
  }

  @Test
  void pastItsBudgetItKeepsWhatItFound() {
    Roots roots =
        new RootSearch(List.of(ExpressionParser.parse("sin(x)", "x")), List.of("x"), List.of())
            .search(
                new Interval[] {Interval.of(0, 1e9)}, new Interval[0], new double[] {1}, 100_000);
    assertThat(roots.exhausted()).isTrue();
    assertThat(roots.complete()).isFalse();
    assertThat(roots.all())
        .hasSizeGreaterThan(10)
        .allMatch(root -> Math.abs(Math.sin(root.point()[0])) < 1e-6);
  }

  @Test
  void findsAnEquilibriumFarBeyondTheModelsNumbers() {
    assertExactly(
        "{equations: {x: x*(20 - log(1 + x))}, initial: {x: 1}}", at(0), at(Math.expm1(20)));
  }

  @Test
  void standardIncidenceIsNoObstacle() {
    assertExactly(
        "{equations: {S: 10 - 0.5*S*I/N - 0.01*S, I: 0.5*S*I/N - 0.12*I, R: 0.1*I - 0.01*R}, let:"
            + " {N: S + I + R}, initial: {S: 990, I: 10, R: 0}}",
        at(11000 / 49.0, 9500 / 147.0, 95000 / 147.0),
        at(1000, 0, 0));
  }
}
