package dev.lotka.numerics.curve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.lotka.api.model.Range;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CurvesTest {
  @Test
  void aCircleIsOneClosedContour() {
    double[] grid = new Range(-2, 2).grid(80);
    Polyline line =
        Contours.of(
            grid,
            grid,
            IntStream.range(0, 6400)
                .mapToDouble(k -> Math.hypot(grid[k / 80], grid[k % 80]))
                .toArray(),
            1);
    int last = line.x().length - 2;
    assertThat(Arrays.stream(line.x()).filter(Double::isNaN).count()).isOne();
    assertThat(new double[] {line.x()[last], line.y()[last]})
        .containsExactly(line.x()[0], line.y()[0]);
    assertThat(
            IntStream.range(0, last)
                .mapToDouble(
                    k -> Math.hypot(line.x()[k + 1] - line.x()[k], line.y()[k + 1] - line.y()[k]))
                .sum())
        .isCloseTo(2 * Math.PI, withinPercentage(0.1));
  }

  @Test
  void peaksAndGapsSurviveThinning() {
    double[] x = IntStream.range(0, 1_000_000).asDoubleStream().toArray();
    double[] y = new double[x.length];
    y[123_457] = 1;
    y[123_459] = -1;
    y[700_001] = Double.NaN;
    assertThat(Thinning.peaks(x, y, value -> value / 1e6, 1000))
        .contains(0, 123_457, 123_459, 700_001, 999_999)
        .hasSizeLessThan(2100);
  }

  @Test
  void aThinnedCircleStaysWithinTheTolerance() {
    double[] angles = new Range(0, 2 * Math.PI).grid(100_000);
    int[] kept =
        Thinning.along(
            List.of(
                Arrays.stream(angles).map(Math::cos).toArray(),
                Arrays.stream(angles).map(Math::sin).toArray()),
            1e-5,
            10_000);
    assertThat(kept).startsWith(0).endsWith(99_999).hasSizeLessThan(2000);
    assertThat(
            IntStream.range(1, kept.length)
                .mapToDouble(k -> 1 - Math.cos((angles[kept[k]] - angles[kept[k - 1]]) / 2))
                .max()
                .orElseThrow())
        .isLessThan(1e-5);
  }
}
