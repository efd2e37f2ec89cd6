package dev.lotka.analyses.stability;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class RouthArrayTest {
  private static RealPolynomial of(double... coefficients) {
    return new RealPolynomial(Arrays.stream(coefficients).mapToObj(BigDecimal::valueOf).toList());
  }

  /** Small whole roots, so that roots on the axis, zero pivots and rows of zeros are common. */
  @Property(seed = "1", tries = 500)
  void countsTheRootsOnTheRight(@ForAll long seed) {
    KnownRoots known = KnownRoots.random(new SplittableRandom(seed), 1);
    assertThat(RouthArray.rootsRightOf(known.polynomial(), 0))
        .isEqualTo(known.count(root -> root.re() > 0));
  }

  @Test
  void passesAZeroPivot() {
    RealPolynomial p = of(1, 1, 2, 2, 3);
    assertThat(RouthArray.rootsRightOf(p, 0)).isEqualTo(2);
    assertThat(
            IntStream.rangeClosed(1, 4)
                .mapToObj(k -> RouthArray.hurwitzMinor(p, k).intValueExact()))
        .containsExactly(1, 0, -3, -9);
  }

  @Test
  void theCharacteristicPolynomialOfACompanionMatrixIsItsLastRow() {
    assertThat(
            RealPolynomial.characteristic(new double[][] {{0, 1, 0}, {0, 0, 1}, {-0.3, -2, -5}}, 1)
                .coefficients()
                .stream()
                .map(BigDecimal::doubleValue))
        .containsExactly(1.0, 5.0, 2.0, 0.3);
  }
}
