package dev.lotka.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.offset;

import dev.lotka.api.result.Result;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StabilityIT {
  private static Result of(String step, String... settings) {
    return Product.result(
        Product.PREY + "solver: {use: rk4, step: 0.1}\nsteps: {s: " + step + "}", settings);
  }

  /**
   * The interior point is stable below K = 4, a centre of its linearisation there, and unstable
   * above.
   */
  @ParameterizedTest
  @CsvSource({"3.99,stable", "4,undecided", "4.01,unstable"})
  void eigenvaluesAndRouthAgreeAroundAHopfPoint(String capacity, String verdict) {
    for (String analysis : List.of("stability", "routh-hurwitz")) {
      assertThat(
              Product.text(of("{use: " + analysis + ", at: interior}", "K=" + capacity), "verdict"))
          .isEqualTo(verdict);
    }
  }

  @Test
  void aPointMayBeTypedToAFewDigitsButNotWrongly() {
    assertThat(of("{use: stability, at: {x: 1.5, y: 1.9643}}", "K=7").number("y"))
        .isCloseTo(2.5 * 5.5 / 7, offset(1e-14));
    Result wrong = of("{use: stability, at: {x: 1.5, y: 1.9644}}", "K=7");
    assertThat(Product.text(wrong, "verdict")).isEqualTo("not_an_equilibrium");
    assertThat(wrong.number("residual")).isCloseTo(0.6 * (1.9644 - 2.5 * 5.5 / 7), offset(1e-12));
  }

  @Test
  void nearPicksTheClosestEquilibrium() {
    assertThat(of("{use: stability, at: {near: {x: 2.9, y: 0.1}}}").number("leading_re"))
        .isCloseTo(0.375 - 0.3, offset(1e-14));
  }

  @Test
  void refusesACalculusThatItDoesNotCover() {
    assertThatThrownBy(() -> of("{use: stability}", "solver.use=euler-map"))
        .hasMessageContaining("covers only the ordinary derivative");
  }
}
