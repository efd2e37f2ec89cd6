package dev.lotka.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.offset;

import dev.lotka.api.result.Result;
import dev.lotka.api.result.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AttractorsIT {
  private static final String LOGISTIC =
      "model: {next: {x: r*x*(1 - x)}, parameters: {r: 4}, initial: {x: 0.3}}\n";
  private static final String LORENZ =
      "equations: {x: 10*(y - x), y: x*(28 - z) - y, z: x*y - 8/3*z}, initial: {x: 1, y: 1, z: 1},"
          + " domain: real";

  @Test
  void aMapsPeriodsAreDetectedAndEscapeIsMarked() {
    Table periods =
        Product.result(
                LOGISTIC
                    + "steps: {o: {use: orbit-diagram, vary: r, values: [2.8, 3.2, 3.835, 3.9,"
                    + " 4.1], until: 4000}}")
            .table("periods");
    assertThat(periods.column("period").numbers()).containsExactly(1, 2, 3, 0, 0);
    assertThat(Product.texts(periods, "kind"))
        .containsExactly("equilibrium", "cycle", "cycle", "other", "escaped");
  }

  @Test
  void aFlowIsShownByItsMaxima() {
    Result result =
        Product.result(
            """
            model: {equations: {x: x*(p - s) - y, y: y*(p - s) + x}, let: {s: x^2 + y^2}, parameters: {p: 1}, initial: {x: 1, y: 0}, domain: real}
            steps: {o: {use: orbit-diagram, vary: p, values: [-1, 0.25, 4], until: 200}}
            """);
    assertThat(result.table("periods").column("period").numbers()).containsExactly(0, 1, 1);
    assertThat(result.table("orbits").column("x").numbers())
        .containsExactly(new double[] {0, 0.5, 2}, offset(1e-5));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          LORENZ                                                           | until: 1000                 | 0.9056  | chaotic
          next: {x: 1 - 1.4*x^2 + y, y: 0.3*x}, initial: {x: 0, y: 0}, domain: real | until: 20000       | 0.4192  | chaotic
          next: {x: 3.2*x*(1 - x)}, initial: {x: 0.3}                      | until: 2000                 | -0.9163 | periodic
          equations: {x: -x}, initial: {x: 1}                              | until: 10000                | -1      | steady
          equations: {x: x}, initial: {x: 1}                               | until: 100                  | 1       | undecided
          equations: {x: x*(1 + 0.5*sin(t) - x)}, initial: {x: 1}          | until: 500                  | -1      | periodic
          equations: {x: x*(1 - y), y: y*(x - 1)}, initial: {x: 1, y: 2}   | until: 1000                 | 0       | periodic
          equations: {x: y, y: -x, u: v, v: -2*u}, initial: {x: 1, y: 0, u: 1, v: 0}, domain: real | until: 500 | 0 | quasiperiodic
          equations: {x: -x(t - 1)}, initial: {x: 1}, domain: real         | until: 500                  | -0.3181 | steady
          equations: {x: 2*x*(1 - x(t - 1))}, initial: {x: 0.5}            | until: 500, count: 2        | 0       | periodic
          equations: {x: 2*x}, initial: {x: 0}                             | until: 100, solver: {use: fabm, order: 0.8, step: 0.005} | 2.3784 | undecided
          """)
  void theLargestExponentLiesWithinItsError(
      String model, String options, double exponent, String verdict) {
    Result result =
        Product.result(
            "{model: {"
                + model.replace("LORENZ", LORENZ)
                + "}, steps: {l: {use: lyapunov-exponents, "
                + options
                + "}}}");
    assertThat(result.number("exponent.1")).isCloseTo(exponent, offset(result.number("error.1")));
    assertThat(result.number("error.1")).isLessThan(0.1);
    assertThat(Product.text(result, "verdict")).isEqualTo(verdict);
  }

  @Test
  void theSpectrumSumsToTheTraceAndGivesTheDimension() {
    Result result =
        Product.result(
            "{model: {" + LORENZ + "}, steps: {l: {use: lyapunov-exponents, until: 1000}}}");
    assertThat(result.number("sum")).isCloseTo(-41.0 / 3, offset(1e-5));
    assertThat(result.number("dimension")).isCloseTo(2.062, offset(0.005));
  }

  private static Result basins(String model, String options) {
    return Product.result(
        "{model: {"
            + model
            + ", initial: {x: 1, y: 1}, domain: real}, steps: {b: {use: basins, axes: {x: [-1, 2],"
            + " y: [-1, 1]}, "
            + options
            + "}}}");
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "{use: fabm, order: 0.6, step: 0.05}"})
  void twoWellsShareThePlaneAndTheirBorderIsASaddles(String solver) {
    Result result =
        basins("equations: {x: x - x^3, y: -y}", "points: 7, until: 100, solver: " + solver);
    assertThat(result.table("attractors").column("x").numbers()).containsExactly(-1, 1);
    assertThat(result.table("attractors").column("fraction").numbers())
        .containsExactly(2.0 / 7, 4.0 / 7);
    assertThat(result.number("unresolved") + result.number("on_saddles")).isEqualTo(7);
  }

  @Test
  void findsACycleBesideAnEquilibrium() {
    Table attractors =
        basins(
                "equations: {x: x*g - y, y: y*g + x}, let: {s: x^2 + y^2, g: -(s - 0.25)*(s - 1)}",
                "points: 12, until: 200")
            .table("attractors");
    assertThat(Product.texts(attractors, "kind")).containsExactly("equilibrium", "cycle");
    assertThat(attractors.column("max.x").numbers()[1]).isCloseTo(1, offset(0.01));
  }

  @Test
  void escapedIsKeptApartFromNotYetSettled() {
    Result result = basins("equations: {x: x*(x - 1.2), y: -y/1000}", "points: 4, until: 50");
    assertThat(result.number("escaped")).isEqualTo(4);
    assertThat(result.number("unresolved")).isEqualTo(12);
    assertThat(result.number("count")).isZero();
  }

  @Test
  void aGridPastTheLimitIsRefused() {
    assertThatThrownBy(() -> basins("equations: {x: -x, y: -y}", "points: 100000, until: 1"))
        .hasMessageContaining("limit");
  }

  @Test
  void anOscillationThatSlowlyDiesIsNotPeriodic() {
    Result result =
        Product.result(
            "model: {next: {x: x*exp(1.9999*(1 - x))}, initial: {x: 0.5}}\n"
                + "steps: {l: {use: lyapunov-exponents, until: 2000}}");
    assertThat(result.finding()).contains("undecided");
  }

  @Test
  void aStartOnAThresholdStaysThere() {
    Result result =
        Product.result(
            """
            model: {equations: {x: x*(x/20 - 1)*(1 - x/100), y: -y}, initial: {x: 20, y: 1}}
            steps: {b: {use: basins, axes: {x: [0, 100], y: [0, 1]}, points: 11, until: 100}}
            """);
    assertThat(result.number("on_saddles")).isEqualTo(11);
  }

  @Test
  void neutralOrbitsAreNotPassedOffAsAttractors() {
    Result result =
        Product.result(
            """
            model: {equations: {x: x*(1 - y), y: y*(x - 1)}, initial: {x: 1, y: 2}}
            steps: {b: {use: basins, axes: {x: [0.2, 3], y: [0.3, 2]}, points: 4, until: 400}}
            """);
    assertThat(result.warnings()).anyMatch(warning -> warning.contains("neutral"));
  }
}
