package dev.lotka.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.offset;

import dev.lotka.api.figure.Axis;
import dev.lotka.api.figure.Figure;
import dev.lotka.api.figure.Layer;
import dev.lotka.api.figure.Panel;
import dev.lotka.api.model.Range;
import dev.lotka.api.result.Result;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FiguresIT {
  private static Result step(String options) {
    return Product.result(Product.PREY + "steps: {s: {" + options + "}}");
  }

  private static List<Panel> panels(Result result) {
    return result.figures().values().iterator().next().panels();
  }

  private static List<String> labels(Panel panel) {
    return panel.layers().stream().map(Layer::label).toList();
  }

  private static Layer layer(Panel panel, String label) {
    return panel.layers().get(labels(panel).indexOf(label));
  }

  @Test
  void statesOfVeryDifferentSizeGetPanels() {
    assertThat(panels(step("use: simulate, until: 10"))).hasSize(1);
    assertThat(panels(step("use: simulate, until: 10, outputs: {big: 1000*x}"))).hasSize(3);
    assertThat(
            panels(step("use: simulate, until: 10, outputs: {big: 1000*x}, plot: {panels: false}")))
        .hasSize(1);
  }

  @Test
  void aSweepIsOverlaidOrACurveOrAMapOrASurface() {
    assertThat(panels(step("use: simulate, until: 5, sweep: {K: [3, 6]}")))
        .hasSize(2)
        .allSatisfy(panel -> assertThat(labels(panel)).containsExactly("K = 3", "K = 6"));
    assertThat(panels(step("use: stability, sweep: {K: [3, 6]}")))
        .extracting(Panel::title)
        .containsExactly("K = 3", "K = 6");
    assertThat(
            panels(step("use: simulate, until: 5, sweep: {K: {from: 3, to: 6, points: 20}}"))
                .get(0)
                .axes())
        .extracting(Axis::label)
        .containsExactly("K", "final.x");
    String grid =
        "use: equilibria, within: {x: [0.1, 9], y: [0.01, 9]}, sweep: {K: [7, 3, 4, 5, 6], r:"
            + " {from: 1, to: 2, points: 5}}, plot: {columns: [y]";
    Layer.Field field = (Layer.Field) panels(step(grid + "}")).get(0).layers().get(0);
    assertThat(field.x()).containsExactly(3, 4, 5, 6, 7);
    assertThat(field.z()[4]).isCloseTo(2 * 2.5 * (1 - 1.5 / 3), offset(1e-12));
    assertThat(panels(step(grid + ", surface: true}")).get(0)).isInstanceOf(Panel.Space.class);
  }

  @Test
  void plotSetsColumnsLabelsRangesScalesAndSize() {
    Result result =
        step(
            "use: simulate, until: 10, plot: {columns: [y, sqrt(x + 3)], labels: {t: Days, y:"
                + " Predators}, ranges: {t: [0, 2*K]}, scales: {y: log}, size: [85, 60]}");
    Panel.Plane panel = (Panel.Plane) panels(result).get(0);
    assertThat(labels(panel)).containsExactly("Predators", "sqrt(x + 3)");
    assertThat(panel.layers().get(1).y()[0]).isEqualTo(2);
    assertThat(panel.x()).isEqualTo(Axis.linear("Days").showing(new Range(0, 6)));
    assertThat(panel.y().logarithmic()).isTrue();
    assertThat(result.figures().get("trajectory").size()).isEqualTo(new Figure.Size(85, 60));
    assertThat(result.warnings()).isEmpty();
    assertThat(step("use: simulate, until: 10, plot: false").figures()).isEmpty();
    assertThat(
            panels(step("use: simulate, until: 10, plot: {columns: [y], against: x}"))
                .get(0)
                .axes())
        .extracting(Axis::label)
        .containsExactly("x", "y");
  }

  @Test
  void aPlotThatCannotBeMadeCostsNoNumber() {
    Result result =
        step(
            "use: simulate, until: 10, outputs: {total: x + y}, plot: {columns: [totl], labels:"
                + " {time: T}, surface: true}");
    assertThat(result.values()).containsKey("final.total");
    assertThat(String.join("\n", result.warnings()))
        .contains("did you mean 'total'", "unknown axis or line 'time'", "a surface needs");
    assertThatThrownBy(() -> step("use: simulate, until: 1, plot: {size: [3, 2]}"))
        .hasMessageContaining("millimetres");
    assertThatThrownBy(
            () -> step("use: simulate, until: 1, plot: {scales: {x: log}, ranges: {x: [0, 1]}}"))
        .hasMessageContaining("must lie above 0");
  }

  @Test
  void aPortraitInThePlaneHasTheTrueNullclinesAndEquilibria() {
    Result result =
        step(
            "use: phase-portrait, until: 200, starts: [{x: 0.5}, [2, 0.5]], within: {x: [-0.1, 4],"
                + " y: [-0.1, 2]}");
    Panel panel = panels(result).get(0);
    Layer prey = layer(panel, "x nullcline");
    assertThat(
            IntStream.range(0, prey.x().length)
                .filter(k -> prey.x()[k] > 1e-9)
                .mapToObj(k -> prey.y()[k] - (1 + prey.x()[k]) * (1 - prey.x()[k] / 3)))
        .hasSizeGreaterThan(100)
        .allMatch(miss -> Math.abs(miss) < 1e-3);
    assertThat(layer(panel, "stable").y()[0]).isCloseTo(1.25, offset(1e-12));
    assertThat(labels(panel)).filteredOn("saddle"::equals).hasSize(2);
    Layer.Arrows arrows = (Layer.Arrows) panel.layers().get(0);
    assertThat(IntStream.range(0, arrows.x().length))
        .allMatch(k -> arrows.dy()[k] > 0 == arrows.x()[k] > 1.5);
    assertThat(result.table("orbits").column("orbit").numbers()).containsOnly(1, 2);
    assertThat(result.table("orbits").column("x").numbers()).startsWith(0.5);
  }

  @Test
  void aPoleIsNoNullcline() {
    Panel panel =
        panels(
                Product.result(
                    "model: {equations: {x: 1/(y - 1.03) + 0*x, y: -x}, initial: {x: 1, y: 0},"
                        + " domain: real}\n"
                        + "steps: {s: {use: phase-portrait, until: 0.1, within: {x: [-1, 1], y: [0,"
                        + " 2]}}}"))
            .get(0);
    assertThat(Arrays.stream(layer(panel, "x nullcline").x())).allMatch(x -> x.isNaN());
  }

  @Test
  void anOrbitThatBlowsUpIsDrawnAsFarAsItGoes() {
    Result result =
        Product.result(
            "model: {equations: {x: x^2, y: -y}, initial: {x: 1, y: 1}}\n"
                + "steps: {s: {use: phase-portrait, until: 5}}");
    assertThat(result.warnings()).anyMatch(warning -> warning.contains("as far as it goes"));
    assertThat(panels(result).get(0).axes().get(0).range().high()).isBetween(1.9, 2.2);
  }

  @Test
  void aProjectionHasNoVectorField() {
    assertThat(
            labels(
                panels(
                        Product.result(
                            "model: academic-stress\n"
                                + "steps: {s: {use: phase-portrait, axes: [N1, N2], until: 5}}"))
                    .get(0)))
        .contains("orbit", "stable")
        .doesNotContain("N1 nullcline", "");
    assertThat(
            panels(
                    Product.result(
                        "model: academic-stress\nsteps: {s: {use: phase-portrait, until: 5}}"))
                .get(0))
        .isInstanceOf(Panel.Space.class);
  }

  @Test
  void describeStatesTheModelAndItsSigns() {
    Result result =
        Product.result(
            """
            model: {equations: {x: alpha*x - x*y(t - tau), y: x*(2 - x) - y}, parameters: {alpha: 2*tau, tau: 1}, initial: {x: 1, y: 1}}
            steps: {s: {use: describe, solver: {use: caputo, order: 0.9}}}
            """);
    assertThat(Product.text(result, "equations"))
        .contains("{}^{\\mathrm{C}}\\!D_t^{0.9}\\,x &= \\alpha\\,x - x\\,y(t - \\tau)");
    assertThat(Product.text(result, "jacobian"))
        .contains("\\alpha - y(t - \\tau) & 0", "J^{(\\tau)} &= \\begin{pmatrix}\n0 & -x");
    assertThat(result.table("parameters").column("value").numbers()).containsExactly(2, 1, 1, 1);
    assertThat(Product.texts(result.table("influences"), "effect"))
        .containsExactly("either", "either", "lowers", "lowers");
  }

  @Test
  void withoutFontsTheNumbersAreStillWritten(@TempDir Path folder) throws Exception {
    Path out = folder.resolve("out");
    ProcessBuilder command =
        Product.launcher(
            "run",
            Files.writeString(
                folder.resolve("p.yaml"), Product.PREY + "steps: {run: {use: simulate, until: 1}}"),
            "--out",
            out);
    command
        .environment()
        .put(
            "FONTCONFIG_FILE",
            Files.writeString(folder.resolve("fonts.conf"), "<fontconfig></fontconfig>")
                .toString());
    command.environment().put("LOTKA_JAVA_OPTS", "-Duser.home=" + folder);
    Product.Finished finished = Product.finish(command);
    org.junit.jupiter.api.Assumptions.assumeTrue(
        System.getProperty("os.name").equals("Linux"),
        "only on Linux does Java get its fonts from fontconfig");
    assertThat(finished.status()).as(finished.output()).isZero();
    assertThat(finished.output()).contains("install fontconfig");
    assertThat(out.resolve("run").toFile().list()).containsExactly("trajectory.csv");
    assertThat(out.resolve("report.html")).isNotEmptyFile();
  }

  @Test
  void columnsKeepTheStepsOwnPanelsAndNeverJoinTwoOrbits() {
    assertThat(
            labels(
                panels(step("use: continuation, vary: K, between: [1, 8], plot: {columns: [y]}"))
                    .get(0)))
        .contains("stable", "unstable", "Hopf");
    assertThat(
            Arrays.toString(
                panels(
                        step(
                            "use: phase-portrait, until: 9, starts: [[1, 1], [2, 2]], plot:"
                                + " {columns: [x]}"))
                    .get(0)
                    .layers()
                    .get(0)
                    .x()))
        .contains("9.0, NaN, 0.0");
    assertThat(
            labels(
                panels(
                        step(
                            "use: simulate, until: 1, sweep: {K: [3.0000001, 3.0000002]}, plot:"
                                + " {panels: false}"))
                    .get(0)))
        .containsExactly(
            "x, K = 3.0000001", "x, K = 3.0000002", "y, K = 3.0000001", "y, K = 3.0000002");
  }

  @Test
  void whatAFigureLeavesOutIsSaid() {
    assertThat(
            String.join(
                "\n",
                step("use: simulate, until: 1, sweep: {K: {from: 1, to: 2, points: 12}}, plot:"
                        + " {columns: [x - 1], scales: {x - 1: log}, ranges: {t: [5, 6]}}")
                    .warnings()))
        .contains(
            "of 12 lines, 8", "leaves out its negative values", "no value of t lies in [5, 6]");
    assertThat(
            Product.result(
                    "{model: sir, steps: {s: {use: phase-portrait, axes: [S, I], until: 99}}}")
                .warnings())
        .containsExactly("The equilibria form a curve or a surface, so none is marked.");
    assertThat(
            Product.texts(
                Product.result(
                        "{model: {equations: {x: 1, y: heaviside(x - 1) - x}, initial: {x: 0, y:"
                            + " 1}}, steps: {s: describe}}")
                    .table("influences"),
                "effect"))
        .containsExactly("undecided");
  }
}
