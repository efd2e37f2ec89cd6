package dev.lotka.solvers.fractional;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lotka.api.model.Problem;
import dev.lotka.api.option.PerState;
import dev.lotka.api.plugin.Breakdown;
import dev.lotka.api.solver.Integration;
import dev.lotka.api.solver.Scheme;
import dev.lotka.testkit.Problems;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LockstepTest {
  private static String story(Scheme scheme, double... times) {
    double[] row = new double[1 + scheme.extraColumns().size()];
    StringBuilder story = new StringBuilder();
    try {
      Integration run = scheme.start(3);
      for (double t : times) {
        run.advanceTo(t, row);
        story.append(Arrays.toString(row));
      }
      return story.toString()
          + run.steps()
          + run.warnings()
          + run.afterJump().map(Arrays::toString);
    } catch (Breakdown e) {
      return story + e.getMessage();
    }
  }

  /** Some members blow up, some turn negative, and every fifth asks for other times. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void membersDoExactlyWhatTheyWouldAlone(boolean implicit) {
    Problem problem =
        Problems.of(
            "{equations: {x: x^2 - a + 0.1*x(t - 0.5)}, parameters: {a: 0}, initial: {x: 1}}");
    List<Scheme> alone =
        IntStream.range(0, 90)
            .mapToObj(k -> problem.with("a", 1.5 - 0.01 * k))
            .map(
                member ->
                    implicit
                        ? new Abc().configure(new Abc.Options(0.9, 0.02, null, null), member)
                        : new Fabm()
                            .configure(
                                new Fabm.Options(new PerState(List.of(0.8)), 0.02, 1, true),
                                member))
            .toList();
    List<Scheme> together = Lockstep.of(alone);
    StringBuilder all = new StringBuilder();
    for (int k = 0; k < alone.size(); k++) {
      double[] times =
          k % 5 == 4 ? new double[] {0.2, 1, 2.9} : new double[] {0, 0.005, 0.333, 1, 1, 3};
      all.append(story(alone.get(k), times));
      assertThat(together.get(k)).isNotSameAs(alone.get(k));
      assertThat(story(together.get(k), times)).isEqualTo(story(alone.get(k), times));
      assertThat(story(together.get(k).at(0.01), times))
          .isEqualTo(story(alone.get(k).at(0.01), times));
    }
    assertThat(all).contains("leaves its domain", "blows up");
  }
}
