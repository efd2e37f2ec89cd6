package dev.lotka.solvers.explicit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.offset;

import dev.lotka.api.model.Problem;
import dev.lotka.api.plugin.Breakdown;
import dev.lotka.testkit.Problems;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class Rk4Test {
  private static double[] at(double t, double step, String model) {
    Problem problem = Problems.of(model);
    return Problems.at(t, problem, new Rk4().configure(new StepOptions(step), problem));
  }

  @Test
  void aStepOnALinearEquationIsTheTaylorPolynomial() {
    assertThat(at(0.5, 0.5, "{equations: {y: y}, initial: {y: 1}}")[0])
        .isCloseTo(1 + 0.5 + 0.25 / 2 + 0.125 / 6 + 0.0625 / 24, offset(1e-15));
  }

  @Test
  void isExactForACubicInTimeOffTheGridToo() {
    assertThat(at(1.7, 0.3, "{equations: {y: 4*t^3}, initial: {y: 0}}")[0])
        .isCloseTo(Math.pow(1.7, 4), offset(1e-13));
  }

  @Test
  void saysWhichStateBlowsUpAndWhen() {
    assertThatThrownBy(() -> at(2, 0.001, "{equations: {a: -a, x: x^2}, initial: {a: 1, x: 1}}"))
        .isInstanceOf(Breakdown.class)
        .hasMessageStartingWith("x blows up at t = 1.00");
  }

  @Test
  void aLargeModelIsAsAccurateOnAndOffTheGrid() {
    Problem problem =
        Problems.of(
            IntStream.range(0, 500)
                    .mapToObj(k -> "x%d: cos(t) - %d*x%1$d/500".formatted(k, k))
                    .collect(Collectors.joining(", ", "{equations: {", "}, initial: {"))
                + IntStream.range(0, 500)
                    .mapToObj(k -> "x" + k + ": 0")
                    .collect(Collectors.joining(", "))
                + "}}");
    double[] x = Problems.at(1.005, problem, new Rk4().configure(new StepOptions(0.01), problem));
    assertThat(x[250])
        .isCloseTo(
            (0.5 * Math.cos(1.005) + Math.sin(1.005) - 0.5 * Math.exp(-0.5025)) / 1.25,
            offset(1e-10));
  }
}
