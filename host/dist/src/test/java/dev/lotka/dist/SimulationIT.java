package dev.lotka.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.offset;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.lotka.api.result.Result;
import dev.lotka.api.result.Value;
import dev.lotka.host.pipeline.Pipeline;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SimulationIT {
  private static final String DECAY = "model: {equations: {y: -y}, initial: {y: 1}}\n";

  /** At order 1/2 the solution at t = 1 is e · erfc(1). */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          use: rk4, step: 0.25                          | 0.36787944117144233
          use: radau, tolerance: 1e-3                   | 0.36787944117144233
          use: fabm, order: 0.5, step: 0.02             | 0.42758357615580705
          use: caputo, order: 0.5, tolerance: 1e-3      | 0.42758357615580705
          """)
  void theErrorEstimateIsNearTheTrueError(String solver, double exact) {
    // Written without a factor y, so that no solver can follow log y exactly.
    Result result =
        Product.result(
            "model: {equations: {y: 1 - (y + 1)}, initial: {y: 1}}\nsolver: {"
                + solver
                + "}\nsteps: {run: {use: simulate, until: 1, times: [1]}}");
    double error = Math.abs(result.number("final.y") / exact - 1);
    assertThat(result.number("error")).isBetween(error / 3, 10 * error);
    assertThat(((Value.Real) result.value("final.y")).error())
        .isBetween(error * exact / 3, 10 * error * exact);
  }

  @Test
  void theSuggestedStepMendsALargeError() {
    String yaml =
        "{model: academic-stress, solver: {use: rk4, step: 0.2}, steps: {run: {use: simulate,"
            + " until: 10}}}";
    Matcher advice =
        Pattern.compile("try step: ([\\d.]*\\d)")
            .matcher(String.join(" ", Product.result(yaml).warnings()));
    assertThat(advice.find()).isTrue();
    assertThat(Product.result(yaml, "solver.step=" + advice.group(1)).number("error"))
        .isLessThan(1e-4);
  }

  @Test
  void aChaoticMapOwnsUpToItsRounding() {
    String yaml =
        "{model: {next: {x: r*x*(1 - x)}, parameters: {r: 3.9}, initial: {x: 0.5}}, steps: {run:"
            + " {use: simulate, until: 200}}}";
    assertThat(Product.result(yaml).warnings())
        .singleElement()
        .asString()
        .contains("amplifies rounding");
    assertThat(Product.result(yaml, "r=3.2").number("error")).isLessThan(1e-14);
  }

  @Test
  void theEstimateCanBeLeftOut() {
    assertThat(
            Product.result(DECAY + "steps: {run: {use: simulate, until: 1, error: false}}")
                .values())
        .doesNotContainKey("error");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", ", exact: {y: exp(-t)}"})
  void convergenceMeasuresErrorAndOrder(String exact) {
    Result result =
        Product.result(
            DECAY
                + "solver: {use: euler-map, step: 0.01}\nsteps: {study: {use: convergence, until: 1"
                + exact
                + "}}");
    assertThat(result.table("errors").column("error").numbers()[0])
        .isCloseTo(Math.exp(-1) - Math.pow(0.99, 100), withinPercentage(0.01));
    assertThat(result.number("order")).isCloseTo(1, offset(0.01));
  }

  @Test
  void convergenceNeedsAFixedStep() {
    assertThatThrownBy(() -> Product.read(DECAY + "steps: {study: {use: convergence, until: 1}}"))
        .hasMessageContaining("auto has no fixed step");
  }

  @Test
  void compareTakesAPublishedTableAndKeepsItInTheResolvedPipeline(@TempDir Path folder)
      throws IOException {
    Path table =
        Files.writeString(folder.resolve("table.csv"), "Table 1\nT;Y\n1;0,4\n0,5;\n2;0,1\n");
    Pipeline pipeline =
        Product.read(
            DECAY
                + "steps: {both: {use: compare, solvers: {fine: auto, coarse: {use: euler-map,"
                + " step: 0.5}}, data: '"
                + table
                + "'}}");
    Files.delete(table);
    Result result = Product.result(pipeline.resolved());
    assertThat(result.table("comparison").names())
        .containsExactly("t", "fine.y", "coarse.y", "data.y");
    assertThat(Product.texts(result.table("comparison"), "data.y"))
        .containsExactly("", "0.4", "0.1");
    assertThat(result.number("difference.coarse")).isCloseTo(Math.exp(-1) - 0.25, offset(1e-9));
    assertThat(result.number("difference.data")).isCloseTo(Math.exp(-2) - 0.1, offset(1e-9));
  }

  @Test
  void aSolverThatCannotTreatTheModelIsRefusedWithThoseThatCan() {
    assertThatThrownBy(
            () ->
                Product.read(
                    "{model: {next: {x: x}, initial: {x: 1}}, solver: auto, steps: {run: {use:"
                        + " simulate, until: 1}}}"))
        .hasMessageContaining("these solvers can treat the model: iterate");
    assertThatThrownBy(
            () ->
                Product.read(
                    DECAY
                        + "steps: {c: {use: compare, until: 1, solvers: {a: auto, b: {use: caputo,"
                        + " order: 2}}}}"))
        .hasMessageContaining("b: order must lie in (0, 1]");
  }

  @Test
  void aFixedStepWarnsOfADoseThatItCanMiss() {
    assertThat(
            Product.result(
                    "{model: {equations: {x: 100*(10.01 < t < 10.02)}, initial: {x: 1}}, solver:"
                        + " {use: rk4, step: 0.1}, steps: {run: {use: simulate, until: 20}}}")
                .warnings())
        .singleElement()
        .asString()
        .contains("within one step");
  }

  @Test
  void aMapIsComparedAtItsIterates() {
    Result result =
        Product.result(
            DECAY
                + "steps: {both: {use: compare, until: 1, solvers: {flow: auto, map: {use:"
                + " euler-map, step: 0.3}}}}");
    assertThat(result.number("difference.map")).isCloseTo(Math.exp(-0.9) - 0.343, offset(1e-9));
  }
}
