package dev.lotka.numerics.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.lotka.api.expr.Functions;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExponentialSumTest {
  @ParameterizedTest
  @ValueSource(doubles = {0.02, 0.3, 0.5, 0.9, 0.999999, 1})
  void matchesTheKernelOverNineDecades(double order) {
    ExponentialSum sum = ExponentialSum.of(order, 1, 1e9, 1e-11);
    for (double t = 1; t <= 1e9; t *= 1.07) {
      double value = 0;
      for (int k = 0; k < sum.rates().length; k++) {
        value += sum.weights()[k] * Math.exp(-sum.rates()[k] * t);
      }
      assertThat(value)
          .as("at %s", t)
          .isCloseTo(Math.pow(t, order - 1) / Functions.gamma(order), withinPercentage(2e-9));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.05, 0.5, 0.95})
  void withItsInstantPartItIntegratesAConstant(double order) {
    ExponentialSum sum = ExponentialSum.of(order, 1e-6, 10, 1e-11);
    double integral = sum.instant() + 2 * sum.weights()[0];
    for (int k = 1; k < sum.rates().length; k++) {
      integral -= sum.weights()[k] * Math.expm1(-2 * sum.rates()[k]) / sum.rates()[k];
    }
    assertThat(integral)
        .isCloseTo(Math.pow(2, order) / Functions.gamma(order + 1), withinPercentage(1e-8));
  }
}
