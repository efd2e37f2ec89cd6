package dev.lotka.solvers.explicit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lotka.api.compile.Evaluator;
import dev.lotka.api.compile.ExpressionCompiler;
import dev.lotka.api.compile.Iteration;
import dev.lotka.api.compile.Lanes;
import dev.lotka.api.compile.Program;
import dev.lotka.api.model.Equations;
import dev.lotka.api.model.Problem;
import dev.lotka.api.plugin.Breakdown;
import dev.lotka.api.solver.Integration;
import dev.lotka.api.solver.Scheme;
import dev.lotka.testkit.Problems;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class EnsembleTest {
  /** Lanes that are scalar loops, on offer at once, which count the steps that they take. */
  private static final class Eager implements ExpressionCompiler {
    private final ExpressionCompiler real =
        Problems.of("{equations: {x: 1}, initial: {x: 0}}").equations().compiler();
    long steps;

    @Override
    public Evaluator function(Program program) {
      return real.function(program);
    }

    @Override
    public Iteration iteration(Program step) {
      return real.iteration(step);
    }

    @Override
    public Optional<Lanes> lanes(Program step, double announced) {
      return Optional.of(
          (x, p, low, high) ->
              new Lanes.Batch() {
                private final boolean[] left = new boolean[x.length];

                @Override
                public void advance(long from, long to) {
                  steps += to - from;
                  for (int k = 0; k < x.length; k++) {
                    left[k] =
                        left[k]
                            || iteration(step).advance(x[k], p[k], low[k], high[k], from, to) < to
                            || !(x[k][0] >= low[k][0] && x[k][0] <= high[k][0]);
                  }
                }

                @Override
                public boolean read(int lane, double[] out) {
                  System.arraycopy(x[lane], 0, out, 0, out.length);
                  return !left[lane];
                }
              });
    }
  }

  private static String story(Scheme scheme, double... times) {
    StringBuilder story = new StringBuilder();
    double[] row = new double[1];
    Integration run = scheme.start(3);
    try {
      for (double t : times) {
        run.advanceTo(t, row);
        story.append(row[0]).append(' ').append(run.steps()).append(' ');
      }
    } catch (Breakdown e) {
      story.append(e.getMessage());
    }
    return story + run.warnings().toString();
  }

  /** Some members blow up, some turn negative, and every fifth asks for other times. */
  @Test
  void membersDoExactlyWhatTheyWouldAlone() {
    Eager compiler = new Eager();
    Problem problem =
        new Problem(
            new Equations(
                Problems.of(
                        "{equations: {x: x^2 - a + 0.1*sin(t)}, parameters: {a: 0}, initial: {x:"
                            + " 1}}")
                    .model(),
                compiler));
    List<Scheme> alone =
        IntStream.range(0, 100)
            .mapToObj(
                k ->
                    new Rk4()
                        .configure(
                            new StepOptions(0.01),
                            problem.with("a", 0.5 + 0.005 * k + (k > 80 ? 2 : 0))))
            .toList();
    List<Scheme> together = new Rk4().together(alone);
    List<String> stories = new ArrayList<>();
    for (int k = 0; k < alone.size(); k++) {
      double[] times = k % 5 == 4 ? new double[] {0.2, 1, 2.9} : new double[] {0, 0.333, 1, 1, 3};
      stories.add(story(together.get(k), times));
      assertThat(stories.get(k)).isEqualTo(story(alone.get(k), times));
      assertThat(story(together.get(k).at(0.005), times))
          .isEqualTo(story(alone.get(k).at(0.005), times));
    }
    assertThat(String.join("", stories)).contains("leaves its domain", "blows up");
    assertThat(compiler.steps).isBetween(900L, 1800L);
  }
}
