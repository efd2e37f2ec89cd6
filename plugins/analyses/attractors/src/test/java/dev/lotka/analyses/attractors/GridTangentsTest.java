package dev.lotka.analyses.attractors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.offset;

import dev.lotka.api.analysis.Setting;
import dev.lotka.api.model.Problem;
import dev.lotka.api.option.SolverChoice;
import dev.lotka.api.solver.Calculus;
import dev.lotka.api.solver.Integration;
import dev.lotka.api.solver.Resolution;
import dev.lotka.api.solver.Scheme;
import dev.lotka.testkit.Problems;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class GridTangentsTest {
  /** A setting whose orbit rests at the origin, under the Caputo derivative. */
  private record AtRest(Problem problem) implements Setting, Scheme, Integration {
    @Override
    public SolverChoice solver() {
      throw new UnsupportedOperationException();
    }

    @Override
    public Scheme scheme() {
      return this;
    }

    @Override
    public Calculus calculus() {
      return new Calculus.Caputo(List.of(0.8, 0.8));
    }

    @Override
    public Resolution resolution() {
      return new Resolution.Tolerance(1e-6);
    }

    @Override
    public Scheme at(double resolution) {
      return this;
    }

    @Override
    public Integration start(double until) {
      return this;
    }

    @Override
    public void advanceTo(double t, double[] row) {
      Arrays.fill(row, 0);
    }

    @Override
    public long steps() {
      return 0;
    }

    @Override
    public List<String> warnings() {
      return List.of();
    }
  }

  private static double[] exponents(int every) {
    Tangents tangents =
        new GridTangents(
            new AtRest(Problems.of("{equations: {x: 2*x + y, y: y}, initial: {x: 0, y: 0}}")),
            2,
            0.005,
            40,
            every);
    double[] logs = new double[2];
    tangents.advance(20, new double[2], state -> {});
    tangents.advance(40, logs, state -> {});
    return new double[] {logs[0] / 20, logs[1] / 20};
  }

  @Test
  void underAFractionalOrderTheRescalingChangesNothing() {
    assertThat(exponents(1))
        .containsExactly(exponents(500), offset(1e-10))
        .containsExactly(new double[] {Math.pow(2, 1 / 0.8), 1}, offset(1e-4));
  }
}
