package dev.lotka.solvers.fractional;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.offset;

import dev.lotka.api.expr.Functions;
import dev.lotka.api.model.Problem;
import dev.lotka.api.solver.Integration;
import dev.lotka.api.solver.Scheme;
import dev.lotka.testkit.Problems;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AbcTest {
  private static Scheme scheme(Problem problem, double order, double step) {
    return new Abc().configure(new Abc.Options(order, step, null, 1.0), problem);
  }

  @Test
  void isOfSecondOrderWhereTheSolutionIsSmooth() {
    Problem problem = Problems.of("{equations: {y: t^2}, initial: {y: 0}}");
    double exact = 0.5 + 0.5 * 2 / Functions.gamma(3.5);
    double coarse = Problems.at(1, problem, scheme(problem, 0.5, 0.01))[0] - exact;
    double fine = Problems.at(1, problem, scheme(problem, 0.5, 0.005))[0] - exact;
    assertThat(coarse / fine).isCloseTo(4, offset(0.05));
  }

  @Test
  void jumpsToTheRootThatIsJoinedToTheStart() {
    // y = 0.1 + 2y(1 − y) also has a negative root, and Newton's method from 0.1 finds that one.
    Problem problem = Problems.of("{equations: {y: 4*y*(1 - y)}, initial: {y: 0.1}}");
    Integration run = scheme(problem, 0.5, 0.1).start(1);
    double[] row = new double[1];
    run.advanceTo(0, row);
    assertThat(row).containsExactly(0.1);
    assertThat(run.afterJump().orElseThrow()[0]).isCloseTo((1 + Math.sqrt(1.8)) / 4, offset(1e-14));
  }

  @ParameterizedTest
  @ValueSource(strings = {"y^2", "3*y"})
  void saysSoWhereNoRootIsJoinedToTheStart(String rate) {
    Problem problem = Problems.of("{equations: {y: " + rate + "}, initial: {y: 1}}");
    assertThatThrownBy(() -> scheme(problem, 0.5, 0.1).start(1))
        .hasMessageContaining("no solution");
  }
}
