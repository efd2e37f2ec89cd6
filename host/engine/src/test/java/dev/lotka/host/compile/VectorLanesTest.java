package dev.lotka.host.compile;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lotka.api.compile.Iteration;
import dev.lotka.api.compile.Lanes;
import dev.lotka.api.compile.Program;
import dev.lotka.api.expr.ExpressionParser;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VectorLanesTest {
  private static final int LANES = 41;

  /** Enough for the slots to be shifted to each place, and then to the best. */
  private static final int STEPS = 36;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x + 0.01*(a*x - x*y)/(1 + abs(x))",
        "sqrt(abs(y)) - exp(-x)*sin(t) + if(x > a, 0.25, -a)",
        "y",
        "a",
        "x^2 + a^3",
        "max(x, y)/2 + abs(x)^1.5/9"
      })
  void eachLaneEqualsTheScalarLoopInEveryBitUntilItLeavesItsBox(String next) {
    org.junit.jupiter.api.Assumptions.assumeTrue(
        VectorModule.LENGTH > 1, "skipped: this Java has no Vector API");
    Program step =
        new Program(
            List.of("x", "y"),
            List.of("a"),
            List.of(
                ExpressionParser.parse(next, "x", "y", "a"),
                ExpressionParser.parse("x" + " + 0.01*y*a - 0.02*y".repeat(30), "x", "y", "a")));
    double[][] x =
        IntStream.range(0, LANES)
            .mapToObj(k -> new double[] {0.03 * k, 0.5})
            .toArray(double[][]::new);
    double[][] p =
        IntStream.range(0, LANES)
            .mapToObj(k -> new double[] {k == 7 ? 1e300 : 0.02 * k})
            .toArray(double[][]::new);
    double[][] low = Collections.nCopies(LANES, new double[] {-5, -5}).toArray(double[][]::new);
    double[][] high = Collections.nCopies(LANES, new double[] {1e6, 1e6}).toArray(double[][]::new);
    Lanes.Batch batch = new VectorLanes(step).start(x, p, low, high);
    batch.advance(0, 8);
    batch.advance(8, STEPS);
    Iteration scalar = WholeMethod.iteration(step).orElseThrow();
    double[] states = new double[2];
    int inside = 0;
    for (int lane = 0; lane < LANES; lane++) {
      boolean stays =
          scalar.advance(x[lane], p[lane], low[lane], high[lane], 0, STEPS) == STEPS
              && Arrays.stream(x[lane]).allMatch(value -> value >= -5 && value <= 1e6);
      assertThat(batch.read(lane, states)).isEqualTo(stays);
      if (stays) {
        inside++;
        assertThat(states).containsExactly(x[lane]);
      }
    }
    assertThat(inside).isBetween(1, LANES - 1);
  }
}
