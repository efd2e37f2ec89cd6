package dev.lotka.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.offset;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandsIT {
  @TempDir Path folder;
  private Path pipeline;
  private Path out;

  @BeforeEach
  void writePipeline() throws IOException {
    Files.writeString(
        folder.resolve("growth.yaml"),
        "{equations: {x: r*x^2}, parameters: {r: 1}, initial: {x: 1}}");
    pipeline =
        Files.writeString(
            folder.resolve("p.yaml"),
            """
            model: {file: growth.yaml, parameters: {r: 0.5}}
            solver: {use: rk4, step: 0.001}
            steps:
              short: {use: simulate, until: 1, outputs: {bad: log(-x)}}
              long: {use: simulate, until: 1.5}
            """);
    out = folder.resolve("out");
  }

  private JsonNode step(Path results, String id) throws IOException {
    return new ObjectMapper()
        .readTree(results.resolve("results.json").toFile())
        .get("steps")
        .get(id);
  }

  @Test
  void writesValuesTablesAndFigures() throws IOException {
    assertThat(Product.command("run", pipeline, "--out", out).output())
        .contains("At t = 1 the state is (x = 2)")
        .endsWith("Report: " + out.resolve("report.html") + System.lineSeparator());
    JsonNode step = step(out, "short");
    assertThat(step.get("values").get("final.x").asDouble()).isCloseTo(2, offset(1e-11));
    assertThat(step.get("values").get("final.bad").isNull()).isTrue();
    assertThat(Files.readAllLines(out.resolve(step.get("tables").get("trajectory").asText())))
        .hasSize(1002)
        .startsWith("t,x,bad");
    assertThat(step.get("figures").get("trajectory"))
        .isNotEmpty()
        .allSatisfy(path -> assertThat(out.resolve(path.asText())).isNotEmptyFile());
  }

  @Test
  void theResolvedPipelineRunsAgainWithoutItsFiles() throws IOException {
    Product.command("run", pipeline, "--out", out, "--set", "r=0.25", "--no-figures");
    Files.delete(folder.resolve("growth.yaml"));
    assertThat(
            Product.command(
                "run",
                out.resolve("pipeline.yaml"),
                "--out",
                folder.resolve("again"),
                "--no-figures",
                "--quiet"))
        .isEqualTo(new Product.Finished(0, ""));
    assertThat(step(folder.resolve("again"), "long")).isEqualTo(step(out, "long"));
    assertThat(step(out, "long").get("values").get("final.x").asDouble())
        .isCloseTo(1.6, offset(1e-11));
  }

  @Test
  void aFailedStepExitsWithOneAndTheOthersAreKept() throws IOException {
    Product.Finished finished =
        Product.command("run", pipeline, "--out", out, "--set", "r=0.8", "--no-figures", "--quiet");
    assertThat(finished.status()).isEqualTo(1);
    assertThat(finished.output()).contains("'long' failed: x blows up at t = 1.25");
    assertThat(step(out, "short").get("status").asText()).isEqualTo("ok");
  }

  @Test
  void onlyRunsOneStepAndLeavesTheOthersFiles() throws IOException {
    Product.command("run", pipeline, "--out", out, "--no-figures");
    Product.command("run", pipeline, "--out", out, "--no-figures", "--only", "short");
    assertThat(step(out, "long").get("status").asText()).isEqualTo("skipped");
    assertThat(out.resolve("long/trajectory.csv")).exists();
  }

  @ParameterizedTest
  @CsvSource({
    "--only,shrot,did you mean 'short'",
    "--threads,0,at least 1",
    "--executor,cloud,unknown executor",
    "--plugins,nowhere,no plugin folder",
    "--set,q=1,unknown parameter",
    "--ouy,x,Unknown option"
  })
  void aWrongCommandExitsWithTwoAndWritesNothing(String flag, String value, String message) {
    Product.Finished finished = Product.command("run", pipeline, "--out", out, flag, value);
    assertThat(finished.status()).isEqualTo(2);
    assertThat(finished.output()).contains(message).doesNotContain("\tat ");
    assertThat(out).doesNotExist();
  }

  @Test
  void checkAndDescribeComputeNothing() {
    assertThat(Product.command("check", pipeline).output()).contains("is valid: 2 steps");
    assertThat(Product.command("describe", "fabm").output()).contains("corrections", "default 1");
    assertThat(Product.command("describe", "academic-stress").output())
        .contains("(-rho + alpha*N2 + beta*N3)*N1", "undergraduates");
  }

  @Test
  void theLauncherWorksFromAnyFolderUnderAnyLocale() throws Exception {
    ProcessBuilder launcher =
        new ProcessBuilder(
                Product.HOME.resolve("bin/lotka").toString(), "run", "p.yaml", "--no-figures")
            .directory(folder.toFile())
            .redirectErrorStream(true);
    launcher.environment().put("LC_ALL", "C");
    launcher.environment().put("LOTKA_JAVA_OPTS", "-Duser.language=de -Duser.country=DE");
    Process process = launcher.start();
    assertThat(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
        .contains("At t = 1.5");
    assertThat(process.waitFor()).isZero();
    assertThat(Files.readAllLines(folder.resolve("results/p/long/trajectory.csv")).get(2))
        .startsWith("0.0015,1.00075");
  }
}
