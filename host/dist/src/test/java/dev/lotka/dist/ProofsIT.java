package dev.lotka.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.offset;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.lotka.api.result.Result;
import dev.lotka.api.result.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProofsIT {
  /**
   * A model in x, or in x and y, that starts at 1; further keys of the model follow a semicolon.
   */
  private static Result of(String model, String step) {
    String[] parts = (model + ";").split(";", -1);
    String rates = parts[0].startsWith("next") ? parts[0] : "equations: {" + parts[0] + "}";
    return Product.result(
        "{model: {"
            + rates
            + ", initial: {x: 1"
            + (parts[0].contains("y:") ? ", y: 1" : "")
            + (parts[0].contains("z:") ? ", z: 1" : "")
            + "}, "
            + parts[1]
            + "}, steps: {s: {"
            + step
            + "}}}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          x: y - x*y/(x + y), y: x - y                             | use: positivity                                   | proved
          x: x*log(5/x)                                            | use: positivity                                   | proved
          x: x*(1 - x/K); parameters: {K: 0.3}, domain: {x: [0, K]} | use: positivity                                  | proved
          next: {x: 4*x*(1 - x)}; domain: {x: [0, 1]}              | use: positivity                                   | proved
          next: {x: 4.001*x*(1 - x)}; domain: {x: [0, 1]}          | use: positivity                                   | refuted
          x: x*(1 - 1/x)                                           | use: positivity                                   | refuted
          x: x - x(t - 1)                                          | use: positivity                                   | refuted
          x: sin(t) - x                                            | use: positivity                                   | refuted
          x: -x                                                    | use: positivity, solver: {use: euler-map, step: 2} | refuted
          x: x*(1 - x) - 0.1                                       | use: positivity, solver: {use: abc, order: 0.9}   | refuted
          x: x*(1 - x + 0.9*y), y: y*(1 - y + x)                   | use: boundedness                                  | proved
          x: 2*x(t - 17)/(1 + x(t - 17)^10) - x                    | use: boundedness                                  | proved
          x: x*(1 + 0.5*sin(t) - x)                                | use: boundedness                                  | proved
          x: x*log(5/x)                                            | use: boundedness                                  | proved
          next: {x: x*exp(2*(1 - x))}                              | use: boundedness                                  | proved
          x: -x*y, y: x*y                                          | use: boundedness                                  | proved
          x: x*(x - 2)                                             | use: boundedness                                  | refuted
          x: y, y: x                                               | use: boundedness                                  | refuted
          x: x*(1 - x + 2*y), y: y*(1 - y + 2*x)                   | use: boundedness                                   | undecided
          x: x*(1 - x - y), y: y*(2*x - 1)                         | use: boundedness, weights: 1                      | undecided
          x: -1 - x^2                                              | use: boundedness                                  | undecided
          x: x*(1 - x/6) - x*y/(1 + x), y: x*y/(1 + x) - 0.6*y     | use: persistence                                  | proved
          x: x*(1 - x - 2*y), y: y*(1 - y - 2*x)                   | use: persistence                                  | refuted
          x: x*(1 - x - 0.8*y - 1.1*z), y: y*(1 - y - 0.8*z - 1.1*x), z: z*(1 - z - 0.8*x - 1.1*y) | use: persistence  | proved
          x: x*(1 - x - 0.8*y - 1.3*z), y: y*(1 - y - 0.8*z - 1.3*x), z: z*(1 - z - 0.8*x - 1.3*y) | use: persistence  | undecided
          x: x*(1 - x)                                             | use: persistence, solver: {use: caputo, order: 0.9} | undecided
          x: y - x^3, y: -x - y^3; domain: real                    | use: lyapunov-function, function: quadratic       | proved
          x: y, y: -x - y; domain: real                            | use: lyapunov-function, function: quadratic       | proved
          x: y, y: -sin(x) - y; domain: {x: [-3, 3], y: [-2, 2]}   | use: lyapunov-function, function: 1 - cos(x) + y^2/2 | proved
          x: -x - x*y, y: x*y - 2*y                                | use: lyapunov-function, function: x + y           | proved
          x: exp(-x) - x                                           | use: lyapunov-function, function: quadratic, within: {x: [0, 9]} | proved
          x: x*(2 - x - y), y: y*(x - 1)                           | use: lyapunov-function, function: x - 1 - log(x) + y - y_star - y_star*log(y/y_star) | proved
          next: {x: 2.5*x*(1 - x)}                                 | use: lyapunov-function, function: quadratic, within: {x: [0.3, 0.75]} | proved
          x: -x; domain: real                                      | use: lyapunov-function, function: x^2, solver: {use: caputo, order: 0.5} | proved
          x: -x; domain: {x: [-9, 9]}                              | use: lyapunov-function, function: log(1 + x^2), solver: {use: caputo, order: 0.5} | undecided
          x: y, y: -x; domain: real                                | use: lyapunov-function, function: quadratic       | undecided
          x: -x, y: 0*y - y; domain: real                          | use: lyapunov-function, function: x^2 - y^2       | refuted
          x: 1e-8*x - x^3; domain: real                            | use: lyapunov-function, function: quadratic, at: {x: 0}, within: {x: [-1, 1]} | refuted
          x: x*(20 - x - 15*y), y: y*(1 - y - 0.03*x)              | use: lyapunov-function, function: volterra        | proved
          x: x*(1 - x - y), y: y*(x - 2)                           | use: lyapunov-function, function: volterra        | proved
          x: x*(1 - y), y: y*(x - 1)                               | use: lyapunov-function, function: volterra        | undecided
          x: x*(1 - x - 2*y), y: y*(1 - y - 2*x)                   | use: lyapunov-function, function: volterra, at: interior | refuted
          x: x*(1 - x - 2*y), y: y*(1 - y - 2*x)                   | use: lyapunov-function, function: volterra, at: {x: 1, y: 0} | undecided
          x: sqrt(x)                                               | use: well-posedness, until: 0.1, within: {x: [0, 1]} | undecided
          x: heaviside(x - 1)                                      | use: well-posedness, until: 0.1, within: {x: [0, 2]} | undecided
          x: heaviside(t - 0.05)*x                                 | use: well-posedness, until: 0.1                   | proved
          """)
  void answersWithAProofAWitnessOrUndecided(String model, String step, String verdict) {
    Result result = of(model, step);
    assertThat(Product.text(result, "verdict")).as(result.finding()).isEqualTo(verdict);
    assertThat(result.finding()).startsWith("Under ");
  }

  @Test
  void theBoundOfAnEpidemicIsItsCarryingCapacity() {
    Result result = of("x: 20 - x*y - 0.02*x, y: x*y - 0.12*y", "use: boundedness, weights: 2");
    assertThat(result.number("weight.y")).isEqualTo(2);
    assertThat(result.number("bound")).isEqualTo(2000);
  }

  @Test
  void invasionRatesAreGrowthPerHead() {
    Table table =
        of("x: x*(1 - x/6) - x*y/(1 + x), y: x*y/(1 + x) - 0.6*y", "use: persistence")
            .table("invasion");
    assertThat(Product.texts(table, "invader")).containsExactly("x", "y", "y");
    assertThat(table.column("rate").numbers())
        .containsExactly(new double[] {1, -0.6, 6.0 / 7 - 0.6}, offset(1e-14));
  }

  @Test
  void aWitnessComesWithItsRate() {
    Result result =
        of("x: -x + x^2; domain: real", "use: lyapunov-function, function: x^2, at: {x: 0}");
    double x = result.number("witness.x");
    assertThat(result.number("witness_rate"))
        .isPositive()
        .isCloseTo(2 * x * (x * x - x), withinPercentage(1e-10));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          use: auto                                   | 0.01               | 0.2
          use: caputo, order: 0.5                     | 0.1128379167095513 | 0.0314159265358979
          use: abc, order: 0.9, normalization: 1      | 0.1148310932       | 0.0833525144
          use: caputo-fabrizio, order: 0.9            | 0.109              | 0.1111111111
          """)
  void theContractionFollowsTheCalculus(String solver, double theta, double longest) {
    Result result =
        of(
            "x: x*(1 - x)",
            "use: well-posedness, until: 0.01, within: {x: [0, 3]}, solver: {" + solver + "}");
    assertThat(result.number("lipschitz")).isBetween(5.0, 5.05);
    assertThat(result.number("ulam")).isCloseTo(theta / (1 - 5 * theta), withinPercentage(0.1));
    assertThat(result.number("longest")).isCloseTo(longest, withinPercentage(0.1));
  }

  @Test
  void aFunctionThatIsNotZeroAtTheEquilibriumIsRefused() {
    assertThatThrownBy(() -> of("x: 1 - x", "use: lyapunov-function, function: x^2"))
        .hasMessageContaining("must be zero at the equilibrium, but is 1 there");
  }

  @Test
  void aNegativeHistoryIsPointedOut() {
    assertThat(of("x: x(t - 2) - 2*x; history: {x: 1 + t}", "use: positivity").warnings())
        .singleElement()
        .asString()
        .contains("history of x");
  }

  @Test
  void anInvasionRateAllowsForTheLag() {
    assertThat(
            of("x: 2*exp(1)*x(t - 1)*exp(-x(t - 1)) - x", "use: persistence")
                .table("invasion")
                .column("rate")
                .numbers())
        .containsExactly(new double[] {1}, offset(1e-12));
  }
}
