package dev.lotka.numerics.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.offset;

import java.util.List;
import org.junit.jupiter.api.Test;

class SpectrumTest {
  private static List<Spectrum.Eigenvalue> of(double[][] matrix) {
    return Spectrum.of(matrix, new double[matrix.length][matrix.length]);
  }

  @Test
  void unitsDoNotMatter() {
    assertThat(of(new double[][] {{0, 1e8}, {-1e-8, 0}}))
        .allSatisfy(
            root -> {
              assertThat(Math.abs(root.value().im())).isCloseTo(1, offset(1e-14));
              assertThat(root.error()).isLessThan(1e-13);
            });
  }

  @Test
  void aFastStateDoesNotBlurASlowOne() {
    assertThat(of(new double[][] {{-1e12, 0}, {5, -1e-9}}))
        .contains(new Spectrum.Eigenvalue(Complex.of(-1e-9), 0));
  }

  @Test
  void theErrorOfADefectiveZeroCoversItsComputedValue() {
    assertThat(of(new double[][] {{0.5, -0.3, 0.2}, {1.5, -0.9, 0.6}, {1, -0.6, 0.4}}))
        .hasSize(3)
        .allMatch(root -> root.value().abs() <= root.error());
  }

  @Test
  void eliminationSolvesAndKnowsTheSignOfTheDeterminant() {
    Lu lu = Lu.of(new double[][] {{0, 2, 1}, {1, 1, 0}, {3, 0, 1}}).orElseThrow();
    assertThat(lu.solve(new double[] {7, 3, 6}))
        .containsExactly(new double[] {1, 2, 3}, offset(1e-14));
    assertThat(lu.signOfDeterminant()).isEqualTo(-1);
    assertThat(Lu.of(new double[][] {{1, 2}, {2, 4}})).isEmpty();
  }
}
