package dev.lotka.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.offset;

import dev.lotka.api.output.Run;
import dev.lotka.api.result.Outcome;
import dev.lotka.host.Lotka;
import dev.lotka.host.plugin.Kind;
import dev.lotka.host.plugin.Offered;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Builds the three starter projects with Maven, outside the reactor and against the distribution's
 * own copy of the api.
 */
class ScaffoldsIT {
  @TempDir private static Path folder;
  private static Distribution lotka;

  @BeforeAll
  static void build() throws Exception {
    lotka = Distribution.unpack(folder);
    Map<String, String> projects =
        Map.of("ring", "model", "My Heun", "solver", "time-mean", "analysis");
    for (Map.Entry<String, String> project : projects.entrySet()) {
      lotka.lotka("new", "plugin", project.getKey(), "--kind", project.getValue());
    }
    // One start of Maven for all three; every other artifact comes from the repository that this
    // build has filled.
    Files.writeString(
        lotka.work().resolve("pom.xml"),
        "<project><modelVersion>4.0.0</modelVersion><groupId>t</groupId><artifactId>t</artifactId><version>1</version><packaging>pom</packaging><modules>"
            + projects.keySet().stream()
                .map(name -> "<module>" + name + "</module>")
                .collect(Collectors.joining())
            + "</modules></project>");
    Path settings =
        Files.writeString(
            folder.resolve("settings.xml"),
            "<settings><mirrors><mirror><id>filled</id><mirrorOf>*</mirrorOf><url>"
                + Path.of(System.getProperty("maven.repository")).toUri()
                + "</url></mirror></mirrors></settings>");
    Path repository = Files.move(lotka.top().resolve("sdk"), folder.resolve("repository"));
    assertThat(
            Distribution.succeed(
                new ProcessBuilder(
                        System.getProperty("maven.home") + "/bin/mvn",
                        "-B",
                        "--no-transfer-progress",
                        "-s",
                        settings.toString(),
                        "-gs",
                        settings.toString(),
                        "-Dmaven.repo.local=" + repository,
                        "verify")
                    .directory(lotka.work().toFile())))
        .containsPattern("Tests run: [1-9]\\d*, Failures: 0.*RingModelTest")
        .contains("MyHeunSolverTest", "TimeMeanAnalysisTest");
  }

  @ParameterizedTest
  @ValueSource(strings = {"ring", "My Heun", "time-mean"})
  void itsExampleRuns(String project) throws Exception {
    lotka.lotka(
        "run",
        project + "/example.yaml",
        "--plugins",
        project + "/target",
        "--strict",
        "--out",
        project + "/out");
    if (project.equals("time-mean")) {
      assertThat(lotka.work().resolve("time-mean/out/report.html"))
          .content()
          .contains(
              "The prey averages 1.5",
              "The trapezoidal rule",
              "along/sweep.pdf",
              "mean/series.svg",
              "levers/indices.csv");
    }
  }

  @Test
  void aStrangersSolverWorksWithEveryAnalysisOfItsCalculus() {
    try (Lotka library =
        Lotka.open(
            lotka.work().resolve("My Heun/target"), lotka.work().resolve("time-mean/target"))) {
      Run run =
          library.runText(
              """
              model: {equations: {x: x*(r - x/2 - y), y: y*(x - m)}, parameters: {r: 1, m: 1}, initial: {x: 0.5, y: 0.8}}
              solver: {use: my-heun, step: 0.01}
              steps:
                simulate: {use: simulate, until: 80}
                compare: {use: compare, until: 5, solvers: {exact: auto, own: my-heun}}
                convergence: {use: convergence, until: 2}
                portrait: {use: phase-portrait, until: 9}
                describe: describe
                equilibria: equilibria
                stability: stability
                routh: routh-hurwitz
                positivity: positivity
                boundedness: boundedness
                persistence: persistence
                function: {use: lyapunov-function, function: volterra}
                posed: {use: well-posedness, until: 0.1, within: {x: [0, 2], y: [0, 2]}}
                r0: {use: reproduction-number, infected: [y], new: {y: x*y}}
                mean: {use: time-mean, until: 9}
                local: {use: sensitivity, of: simulate.final.y}
                global: {use: global-sensitivity, of: mean.mean.x, ranges: {r: [1, 2], m: [0.5, 1]}, samples: 64}
                threshold: {use: threshold, of: simulate.final.y, equals: 1, vary: r, between: [1, 2]}
                fit: {use: fit, data: {t: [60, 70], n: [1, 1]}, observe: {n: y}, estimate: {r: [1, 2]}}
                continuation: {use: continuation, vary: m, between: [1, 3]}
                orbits: {use: orbit-diagram, vary: r, values: [1, 2], until: 200}
                exponents: {use: lyapunov-exponents, until: 300}
                basins: {use: basins, axes: {x: [0.5, 2], y: [0.5, 2]}, points: 3, until: 100}
              """);
      assertThat(run.steps())
          .allSatisfy(step -> assertThat(step.outcome()).isInstanceOf(Outcome.Ok.class));
      assertThat(run.steps().stream().map(Run.Step::use))
          .containsAll(
              Product.LOTKA.catalog().of(Kind.ANALYSIS).stream()
                  .map(Offered::name)
                  .filter(name -> !name.equals("jury"))
                  .toList());
      // The equilibrium is (m, r − m/2), and its eigenvalues have the real part −m/4.
      assertThat(Product.result(run, "convergence").number("order")).isCloseTo(2, offset(0.05));
      assertThat(Product.result(run, "local").number("index.r")).isCloseTo(2, offset(1e-4));
      assertThat(Product.result(run, "threshold").number("value")).isCloseTo(1.5, offset(1e-6));
      assertThat(Product.result(run, "fit").number("estimate.r")).isCloseTo(1.5, offset(1e-4));
      assertThat(Product.result(run, "exponents").number("exponent.1"))
          .isCloseTo(-0.25, offset(0.01));
      assertThat(Product.result(run, "basins").number("main.y")).isCloseTo(0.5, offset(1e-9));
    }
  }
}
