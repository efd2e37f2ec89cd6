package dev.lotka.solvers.fractional;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.offset;

import dev.lotka.api.expr.Functions;
import dev.lotka.api.model.Problem;
import dev.lotka.api.option.PerState;
import dev.lotka.api.solver.Scheme;
import dev.lotka.testkit.Problems;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FabmTest {
  /**
   * The scheme as its authors wrote it, with the whole sum at every step, for y′ = y(1 − y) + sin
   * t.
   */
  private static double direct(double order, double h, int steps) {
    double[] f = new double[steps + 1];
    double[] power =
        IntStream.rangeClosed(0, steps + 1).mapToDouble(k -> Math.pow(k, order)).toArray();
    double y = 0.5;
    f[0] = y * (1 - y);
    for (int n = 0; n < steps; n++) {
      double predictor = 0;
      double corrector = (n * power[n] - (n - order) * power[n + 1]) * f[0];
      for (int j = 0; j <= n; j++) {
        int m = n - j;
        predictor += (power[m + 1] - power[m]) * f[j];
        corrector +=
            j == 0
                ? 0
                : ((m + 2) * power[m + 2] + m * power[m] - 2 * (m + 1) * power[m + 1]) * f[j];
      }
      double forcing = 0.1 * Math.sin((n + 1) * h);
      double guess = 0.5 + Math.pow(h, order) / Functions.gamma(order + 1) * predictor;
      y =
          0.5
              + Math.pow(h, order)
                  / Functions.gamma(order + 2)
                  * (guess * (1 - guess) + forcing + corrector);
      f[n + 1] = y * (1 - y) + forcing;
    }
    return y;
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.1, 0.5, 0.9, 0.999, 1})
  void theFastMemoryAgreesWithTheDirectSum(double order) {
    Problem problem = Problems.of("{equations: {y: y*(1 - y) + 0.1*sin(t)}, initial: {y: 0.5}}");
    Scheme scheme =
        new Fabm()
            .configure(new Fabm.Options(new PerState(List.of(order)), 0.01, 1, false), problem);
    assertThat(Problems.at(30, problem, scheme)[0])
        .isCloseTo(direct(order, 0.01, 3000), offset(1e-10));
  }

  @Test
  void manyCorrectionsReachTheImplicitRule() {
    Problem problem = Problems.of("{equations: {y: -y}, initial: {y: 1}}");
    Scheme scheme =
        new Fabm().configure(new Fabm.Options(new PerState(List.of(1.0)), 0.5, 40, true), problem);
    assertThat(Problems.at(0.5, problem, scheme))
        .containsExactly(new double[] {0.75 / 1.25, 0.5}, offset(1e-15));
  }
}
