package dev.lotka.solvers.explicit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lotka.api.model.Problem;
import dev.lotka.api.plugin.NoOptions;
import dev.lotka.testkit.Problems;
import org.junit.jupiter.api.Test;

class MapsTest {
  @Test
  void timeCountsIterations() {
    Problem problem = Problems.of("{next: {x: x + t, y: x}, initial: {x: 0, y: 0}}");
    assertThat(Problems.at(5, problem, new Iterate().configure(new NoOptions(), problem)))
        .containsExactly(10, 6);
  }

  @Test
  void theEulerMapKeepsItsStateBetweenIterates() {
    Problem problem = Problems.of("{equations: {x: x}, initial: {x: 1}}");
    assertThat(Problems.at(1.7, problem, new EulerMap().configure(new StepOptions(0.5), problem)))
        .containsExactly(1.5 * 1.5 * 1.5);
  }

  @Test
  void theEulerMapReadsBetweenIteratesForALag() {
    // 1, 2, 3, then 3 + (1 + 2)/2
    Problem problem = Problems.of("{equations: {x: x(t - 1.5)}, initial: {x: 1}}");
    assertThat(Problems.at(3, problem, new EulerMap().configure(new StepOptions(1), problem)))
        .containsExactly(4.5);
  }
}
