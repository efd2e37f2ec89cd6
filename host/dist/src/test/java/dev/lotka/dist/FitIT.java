package dev.lotka.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.offset;

import dev.lotka.api.expr.Functions;
import dev.lotka.api.result.Result;
import dev.lotka.api.result.Value;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FitIT {
  /** A straight line, whose least-squares answers have closed forms. */
  private static final String LINE =
      """
      model: {equations: {y: slope}, parameters: {slope: 0, other: 1}, initial: {y: 0}}
      steps:
        fit: {use: fit, data: {t: [3, 0, 1, 2, 2], y: [4, 1, 3, 2, NA]}, observe: {y: y}, estimate: {slope: [-5, 5], initial.y: [0, 9]}}
      """;

  @Test
  void agreesWithLinearRegression() {
    Result result = Product.result(LINE);
    assertThat(result.number("estimate.slope")).isCloseTo(0.8, offset(1e-6));
    assertThat(result.number("sse")).isCloseTo(1.8, offset(1e-10));
    assertThat(result.number("se.slope")).isCloseTo(Math.sqrt(0.9 / 5), offset(1e-6));
    assertThat(result.number("aic")).isCloseTo(4 * Math.log(0.45) + 4, offset(1e-9));
    assertThat(result.table("correlations").column("with.initial.y").numbers()[0])
        .isCloseTo(-1.5 / Math.sqrt(3.5), offset(1e-6));
  }

  @Test
  void aLaterStepRunsAtTheFittedValues() {
    assertThat(
            Product.result(
                    LINE
                        + "  later: {use: simulate, until: 10, parameters: {slope:"
                        + " fit.estimate.slope}, initial: {y: fit.estimate.initial.y}}")
                .number("final.y"))
        .isCloseTo(9.3, offset(1e-5));
  }

  @Test
  void recoversAFractionalOrder() {
    String values =
        DoubleStream.of(1, 2, 3, 4)
            .mapToObj(t -> "" + Math.pow(t, 0.6) / Functions.gamma(1.6))
            .collect(Collectors.joining(", "));
    Result result =
        Product.result(
            LINE,
            "slope=1",
            "solver={use: caputo, order: other}",
            "steps.fit.data={t: [1, 2, 3, 4], y: [" + values + "]}",
            "steps.fit.estimate={other: [0.3, 1]}");
    assertThat(result.number("estimate.other")).isCloseTo(0.6, offset(1e-7));
  }

  @Test
  void warnsOfABoundAndOfWhatIsNotIdentifiable() {
    assertThat(Product.result(LINE, "steps.fit.estimate.slope=[0, 0.5]").warnings())
        .anyMatch(warning -> warning.startsWith("slope sits on its bound 0.5"));
    Result result =
        Product.result(LINE, "model.equations.y=slope*other", "steps.fit.estimate.other=[1, 2]");
    assertThat(result.warnings())
        .anyMatch(warning -> warning.startsWith("Not identifiable from these data: slope, other."));
    assertThat(result.value("se.slope")).isEqualTo(Value.empty());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2024-03-01, 2024-02-27, 2024-02-28, 2024-02-29",
        "1.3.2024, 27.2.2024, 28.2.2024, 29.2.2024",
        "3/1/24, 2/27/24, 2/28/24, 2/29/24",
        "1 Mar 2024, 27-Feb-24, 'February 28, 2024', 2024-02-29T00:00"
      })
  void datesCountInDays(String dates) {
    assertThat(
            Product.result(LINE, "steps.fit.data.t=[" + dates + ", NA]").number("estimate.slope"))
        .isCloseTo(0.8, offset(1e-6));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          steps.fit.data.t=[1/2/2024, 2/2/2024, 3/2/2024, 4/2/2024, NA] | row 1, column 't': '1/2/2024' could have its day or its month first
          steps.fit.observe={z: y}                                      | has no column 'z'; its columns are t, y
          steps.fit.data={t: [1], y: [1]}                               | fewer observations (1) than unknowns (2)
          steps.fit.estimate.slope=[1, 1]                               | is empty
          steps.fit.estimate.y=[0, 1]                                   | write initial.y
          steps.fit.start=1                                             | lies before the start
          """)
  void refusesWithTheReason(String setting, String message) {
    assertThatThrownBy(() -> Product.read(LINE, setting)).hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"[1e-8, 1e-5]", "[0, 1]", "[-1, 1]", "[0, 1e6]"})
  void theWidthOfTheBoundsChangesNeitherEstimateNorError(String bounds) {
    Result result =
        Product.result(
            """
            model: {equations: {S: -beta*S*I, I: beta*S*I - g*I}, parameters: {beta: 5e-7, g: 0.2}, initial: {S: 1e6, I: 10}}
            steps:
              a: {use: fit, data: {t: [5, 10, 20, 30, 40, 50, 60], n: [45, 200, 4000, 68000, 232000, 95000, 24000]}, observe: {n: I}, estimate: {beta: BOUNDS, g: [0, 1]}}
            """
                .replace("BOUNDS", bounds));
    assertThat(result.number("estimate.beta")).isCloseTo(5.07673e-7, offset(1e-11));
    assertThat(result.number("estimate.g")).isCloseTo(0.204596, offset(1e-5));
    assertThat(result.number("se.beta")).isCloseTo(1.5e-9, offset(1e-10));
    assertThat(result.warnings())
        .noneMatch(warning -> warning.contains("bound") || warning.contains("identifiable"));
  }

  @Test
  void anObservationBetweenIteratesIsPointedOut() {
    Result result =
        Product.result(
            """
            model: {next: {x: r*x}, parameters: {r: 1}, initial: {x: 1}}
            steps: {a: {use: fit, data: {t: [1, 2.5, 3], n: [2, 4, 8]}, observe: {n: x}, estimate: {r: [0, 3]}}}
            """);
    assertThat(result.warnings()).anyMatch(warning -> warning.contains("between its iterates"));
  }
}
