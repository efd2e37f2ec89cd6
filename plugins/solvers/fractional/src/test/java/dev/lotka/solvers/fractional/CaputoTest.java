package dev.lotka.solvers.fractional;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.offset;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.lotka.api.expr.Functions;
import dev.lotka.api.model.Problem;
import dev.lotka.api.option.PerState;
import dev.lotka.api.solver.Integration;
import dev.lotka.api.solver.Scheme;
import dev.lotka.testkit.MittagLeffler;
import dev.lotka.testkit.Problems;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class CaputoTest {
  private static Scheme caputo(Problem problem, Double... orders) {
    return new Caputo().configure(new Caputo.Options(new PerState(List.of(orders)), 1e-9), problem);
  }

  @Test
  void followsAStiffDecayForAVeryLongTimeInFewSteps() {
    // At order 1/2 the solution is exp(z²) erfc(z) with z = 1000 √t, which tends to 1/(z √π).
    Problem problem = Problems.of("{equations: {y: -1000*y}, initial: {y: 1}}");
    Integration run = caputo(problem, 0.5).start(1e4);
    double[] row = new double[1];
    run.advanceTo(1e4, row);
    assertThat(row[0]).isCloseTo(1e-5 / Math.sqrt(Math.PI), withinPercentage(1e-5));
    assertThat(run.steps()).isLessThan(1000);
  }

  @Test
  void eachStateHasItsOwnOrder() {
    Problem problem =
        Problems.of("{equations: {a: -a, b: -b, c: -c}, initial: {a: 1, b: 1, c: 1}}");
    double[] exact =
        DoubleStream.of(0.1, 0.6, 1)
            .map(order -> MittagLeffler.of(order, -Math.pow(2, order)))
            .toArray();
    assertThat(Problems.at(2, problem, caputo(problem, 0.1, 0.6, 1.0)))
        .containsExactly(exact, offset(1e-8));
    assertThat(
            Problems.at(
                2,
                problem,
                new Fabm()
                    .configure(
                        new Fabm.Options(new PerState(List.of(0.1, 0.6, 1.0)), 1e-4, 1, false),
                        problem)))
        .containsExactly(exact, offset(1e-4));
  }

  @Test
  void keepsItsMemoryAcrossASwitchOfTheState() {
    Problem problem = Problems.of("{equations: {x: 'if(x > 1, 2, 1)'}, initial: {x: 0}}");
    double gamma = Functions.gamma(1.7);
    assertThat(Problems.at(10, problem, caputo(problem, 0.7))[0])
        .isCloseTo(
            (Math.pow(10, 0.7) + Math.pow(10 - Math.pow(gamma, 1 / 0.7), 0.7)) / gamma,
            offset(1e-7));
  }
}
