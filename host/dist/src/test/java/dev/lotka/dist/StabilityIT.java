package dev.lotka.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.offset;

import dev.lotka.api.result.Result;
import dev.lotka.api.result.Value;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StabilityIT {
  private static Result of(String step, String... settings) {
    return Product.result(
        Product.PREY + "solver: {use: rk4, step: 0.1}\nsteps: {s: " + step + "}", settings);
  }

  /**
   * The interior point is stable below K = 4, a centre of its linearisation there, and unstable
   * above.
   */
  @ParameterizedTest
  @CsvSource({"3.99,stable", "4,undecided", "4.01,unstable"})
  void eigenvaluesAndRouthAgreeAroundAHopfPoint(String capacity, String verdict) {
    for (String analysis : List.of("stability", "routh-hurwitz")) {
      assertThat(
              Product.text(of("{use: " + analysis + ", at: interior}", "K=" + capacity), "verdict"))
          .isEqualTo(verdict);
    }
  }

  @Test
  void aPointMayBeTypedToAFewDigitsButNotWrongly() {
    assertThat(of("{use: stability, at: {x: 1.5, y: 1.9643}}", "K=7").number("y"))
        .isCloseTo(2.5 * 5.5 / 7, offset(1e-14));
    Result wrong = of("{use: stability, at: {x: 1.5, y: 1.9644}}", "K=7");
    assertThat(Product.text(wrong, "verdict")).isEqualTo("not_an_equilibrium");
    assertThat(wrong.number("residual")).isCloseTo(0.6 * (1.9644 - 2.5 * 5.5 / 7), offset(1e-12));
  }

  @Test
  void nearPicksTheClosestEquilibrium() {
    assertThat(of("{use: stability, at: {near: {x: 2.9, y: 0.1}}}").number("leading_re"))
        .isCloseTo(0.375 - 0.3, offset(1e-14));
  }

  /** The eigenvalues are a ± 2i. */
  private static Result spiral(String analysis, double a, String solver) {
    return Product.result(
        "{model: {equations: {x: a*x - 2*y, y: 2*x + a*y}, parameters: {a: "
            + a
            + "}, initial: {x: 1, y: 1}, domain: real}, solver: {"
            + solver
            + "}, steps: {s: {use: "
            + analysis
            + "}}}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          stability     | 0.5  | use: auto                          | unstable
          stability     | 0.5  | use: caputo, order: 0.85           | unstable
          stability     | 0.5  | use: caputo, order: 0.84           | stable
          stability     | 2    | use: caputo, order: 0.5            | undecided
          stability     | 0.5  | use: abc, order: 0.9               | stable
          stability     | 0.5  | use: caputo-fabrizio, order: 0.88  | stable
          stability     | 0.5  | use: caputo-fabrizio, order: 0.89  | unstable
          stability     | -1   | use: euler-map, step: 0.39         | stable
          stability     | -1   | use: euler-map, step: 0.4          | undecided
          jury          | -1   | use: euler-map, step: 0.39         | stable
          jury          | -1   | use: euler-map, step: 0.4          | undecided
          jury          | -1   | use: euler-map, step: 0.41         | unstable
          routh-hurwitz | -1   | use: caputo, order: 0.5            | stable
          routh-hurwitz | 0.5  | use: caputo, order: 0.5            | undecided
          """)
  void theSolverDecidesWhatIsStable(String analysis, double a, String solver, String verdict) {
    assertThat(Product.text(spiral(analysis, a, solver), "verdict")).isEqualTo(verdict);
  }

  @Test
  void givesTheKindAndTheCriticalOrderAndStep() {
    Result growing = spiral("stability", 0.5, "use: auto");
    assertThat(Product.text(growing, "kind")).isEqualTo("focus");
    assertThat(growing.number("critical_order"))
        .isCloseTo(2 / Math.PI * Math.atan(4), offset(1e-14));
    assertThat(growing.value("critical_step")).isEqualTo(Value.empty());
    assertThat(spiral("stability", -1, "use: auto").number("critical_step"))
        .isCloseTo(0.4, offset(1e-14));
    assertThat(Product.texts(of("{use: stability}", "K=1").table("stability"), "kind"))
        .containsExactly("saddle", "node");
  }

  @Test
  void aRealEigenvaluePastTheJumpIsUndecided() {
    Result result =
        of(
            "{use: stability, at: {x: 0, y: 0}}",
            "r=3",
            "solver={use: abc, order: 0.5, normalization: 1}");
    assertThat(Product.text(result, "verdict")).isEqualTo("undecided");
    assertThat(result.warnings()).singleElement().asString().contains("flip");
  }

  @Test
  void routhShowsItsConditionsAndSaysWhereTheyOnlySuffice() {
    Result result = spiral("routh-hurwitz", -1, "use: caputo, order: 0.5");
    assertThat(result.table("conditions").column("value").numbers()).containsExactly(2, 2, 5, 10);
    assertThat(result.warnings()).singleElement().asString().contains("only sufficient");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          routh-hurwitz | use: euler-map, step: 0.1               | use jury
          jury          | use: auto                               | jury is for maps
          routh-hurwitz | use: caputo, order: {x: 0.9, y: 0.5}    | different orders
          """)
  void aTestRefusesACalculusThatItDoesNotCover(String analysis, String solver, String message) {
    assertThatThrownBy(() -> spiral(analysis, 1, solver)).hasMessageContaining(message);
  }

  @Test
  void aConservationLawsZeroEigenvalueDecidesNothing() {
    Result result =
        Product.result(
            "{model: {equations: {S: -2*S*I + I, I: 2*S*I - I}, initial: {S: 0.9, I: 0.1}}, steps:"
                + " {s: {use: stability}}}");
    assertThat(Product.texts(result.table("stability"), "verdict"))
        .containsExactly("stable", "unstable");
    assertThat(result.table("eigenvalues").column("re").numbers())
        .containsExactly(new double[] {-1, 1}, offset(1e-14));
  }

  private static Result delayed(String rate) {
    return Product.result(
        "{model: {equations: {x: "
            + rate
            + "}, parameters: {tau: 1}, initial: {x: 1}}, steps: {s: {use: stability, at: {near:"
            + " {x: 9}}}}}");
  }

  @Test
  void aZeroRootUnderDelayIsUndecided() {
    assertThat(Product.text(delayed("0.3*x(t - tau)*exp(-x(t - tau)) - 0.3*x"), "verdict"))
        .isEqualTo("undecided");
  }

  @Test
  void theLeadingRootIsNeverBelowTheAxis() {
    assertThat(delayed("0.4*x*(1 - x(t - tau))").number("leading_im"))
        .isCloseTo(0.407, offset(1e-3));
  }

  @Test
  void thereIsNoCriticalDelayWhereTheLagIsAlsoACoefficientOrNeverCrosses() {
    Result surviving = delayed("30*exp(-tau)*x(t - tau)*exp(-x(t - tau)) - x");
    assertThat(surviving.value("critical_delay")).isEqualTo(Value.empty());
    assertThat(surviving.warnings()).singleElement().asString().contains("coefficients");
    assertThat(delayed("0.3*(1 - x)*x - 0.1*x(t - tau)").value("critical_delay"))
        .isEqualTo(Value.empty());
  }
}
