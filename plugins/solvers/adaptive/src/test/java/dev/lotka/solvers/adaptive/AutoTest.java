package dev.lotka.solvers.adaptive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.offset;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.lotka.api.model.Problem;
import dev.lotka.api.plugin.Breakdown;
import dev.lotka.api.solver.Integration;
import dev.lotka.api.solver.Scheme;
import dev.lotka.testkit.Problems;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AutoTest {
  private static Scheme auto(Problem problem) {
    return new Auto().configure(new ToleranceOptions(1e-9), problem);
  }

  private static double[] at(double t, String model) {
    Problem problem = Problems.of(model);
    return Problems.at(t, problem, auto(problem));
  }

  @Test
  void turnsImplicitOnAStiffProblem() {
    // The values are SciPy's, by Radau at a tolerance of 1e-12.
    Problem robertson =
        Problems.of(
            "{equations: {a: -0.04*a + 1e4*b*c, b: 0.04*a - 1e4*b*c - 3e7*b^2, c: 3e7*b^2},"
                + " initial: {a: 1, b: 0, c: 0}}");
    Integration run = auto(robertson).start(4e5);
    double[] row = new double[3];
    run.advanceTo(4e5, row);
    assertThat(row[1]).isCloseTo(1.984994087954e-08, withinPercentage(1e-6));
    assertThat(run.steps()).isLessThan(1000);
  }

  @Test
  void interpolatesAStiffStateBetweenLongSteps() {
    Problem problem =
        Problems.of(
            "{equations: {x: -1e8*(x - cos(s)) - sin(s), s: 1}, initial: {x: 1, s: 0}, domain:"
                + " real}");
    Integration run = auto(problem).start(30);
    double[] row = new double[2];
    for (double t = 0.1; t < 30; t += 0.1) {
      run.advanceTo(t, row);
      assertThat(row[0]).isCloseTo(Math.cos(t), offset(1e-8));
    }
  }

  @Test
  void aPopulationRecoversFromBelowTheSmallestDouble() {
    assertThat(at(100, "{equations: {x: x*(t - 50)}, initial: {x: 3}}")[0])
        .isCloseTo(3, offset(1e-7));
  }

  @Test
  void aCrashKeepsItsRelativeAccuracyWithoutAFactorToo() {
    assertThat(at(340, "{equations: {E: I - 2*E, I: E - 2*I}, initial: {E: 2, I: 0}}")[1])
        .isCloseTo(Math.exp(-340), withinPercentage(1e-4));
  }

  @Test
  void aHarvestWrittenPerHeadCanStillPassZero() {
    assertThat(at(2, "{equations: {x: x*(-1/x)}, initial: {x: 1}}")[0]).isCloseTo(-1, offset(1e-8));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          if(mod(t, 10) < 1e-4, 1e4, 0)        | 10
          max(0, 1 - 1000*abs(t - 50))         | 0.001
          heaviside(cos(t - 1) - cos(0.001))   | 0.032
          floor(t/30)                          | 120
          exp(-(t - 50)^2/0.01)/sqrt(pi)       | 0.1
          """)
  void missesNoDose(String rate, double total) {
    assertThat(at(100, "{equations: {x: '" + rate + "'}, initial: {x: 0}}")[0])
        .isCloseTo(total, withinPercentage(1e-6));
  }

  @Test
  void stopsWhereAStateFlipsASwitch() {
    assertThat(at(40, "{equations: {x: v, v: -sign(x)}, initial: {x: 0.5, v: 0}, domain: real}"))
        .containsExactly(new double[] {0.5, 0}, offset(1e-9));
  }

  @Test
  void seesAStateThatBarelyCrossesAThreshold() {
    assertThat(
            at(
                3,
                "{equations: {dose: 'x > cos(0.01)', x: v, v: -x}, initial: {dose: 0, x: 0, v: 1},"
                    + " domain: real}")[0])
        .isCloseTo(0.02, offset(1e-6));
  }

  @Test
  void aPieceNeedNotExistBeyondItsSwitch() {
    assertThat(at(5, "{equations: {x: 'if(x > 0, -sqrt(x), 0)'}, initial: {x: 1}}")[0])
        .isCloseTo(0, offset(1e-12));
  }

  @Test
  void aHistoryMayEndInAJump() {
    assertThat(at(3, "{equations: {x: x(t - 1)}, initial: {x: 1}, history: {x: 0}}")[0])
        .isCloseTo(3.5, offset(1e-12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x^2               | x blows up at t = 1.0000
          x                 | x blows up at t = 709.78
          -1/x              | the step collapses at t = 0.50000
          log(2 - t)        | the rate of x is not a number at t = 2.0000
          if(x > 2, -1, 1)  | at t = 1 the solution is caught on the switch x > 2
          """)
  void saysWhyItCannotGoOn(String rate, String message) {
    assertThatThrownBy(() -> at(1000, "{equations: {x: '" + rate + "'}, initial: {x: 1}}"))
        .isInstanceOf(Breakdown.class)
        .hasMessageStartingWith(message);
  }

  @Test
  void seesEverySmoothPulseOfASeason() {
    // Over one period, exp(−2a cos²πt) has the mean e⁻ᵃ I₀(a), here by its asymptotic series.
    double mean = (1 + 1 / 2000.0 + 9 / (2 * 2000.0 * 2000)) / Math.sqrt(500 * Math.PI);
    assertThat(at(100, "{equations: {x: exp(-500*cos(pi*t)^2)}, initial: {x: 1}}")[0])
        .isCloseTo(1 + 100 * mean, offset(1e-6));
  }

  @ParameterizedTest
  @ValueSource(strings = {"-sqrt(x)", "x(t - 1)^9.65/(1 + x(t - 1)^9.65) - 3*x"})
  void aPopulationMayDieOutUnderABrokenPower(String rate) {
    assertThat(at(300, "{equations: {x: " + rate + "}, initial: {x: 1}}")[0])
        .isCloseTo(0, offset(1e-13));
  }
}
