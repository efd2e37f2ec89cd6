package dev.lotka.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LongRunsIT {
  @TempDir private Path folder;

  /** Each is long enough to be killed half-way, and to go on lanes where the machine has them. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "{use: simulate, until: 20, times: [10, 20], error: false, solver: {use: rk4, step:"
            + " 0.0001}, sweep: {m: {from: 0.1, to: 0.4, points: 1500}}}",
        "{use: basins, axes: {x: [0.1, 5], y: [0.1, 3]}, points: 48, until: 600, parameters: {K:"
            + " 6}, solver: {use: rk4, step: 0.008}}"
      })
  @org.junit.jupiter.api.Timeout(200)
  void aRunThatWasKilledGoesOnToTheSameTables(String step) throws Exception {
    Path file =
        Files.writeString(folder.resolve("p.yaml"), Product.PREY + "steps: {s: " + step + "}");
    Path out = folder.resolve("out");
    java.io.File chunks = out.resolve(".lotka/chunks").toFile();
    // Without the JIT's second tier it is slow, and never goes on lanes.
    ProcessBuilder slow =
        Product.launcher("run", file, "--out", out, "--no-figures", "--threads", 1);
    slow.environment().put("LOTKA_JAVA_OPTS", "-XX:TieredStopAtLevel=1");
    Process process = slow.start();
    while (process.isAlive() && (chunks.list() == null || chunks.list().length < 4)) {
      Thread.sleep(20);
    }
    assertThat(process.destroyForcibly().waitFor()).isNotZero();
    Files.writeString(
        Arrays.stream(chunks.listFiles()).sorted().findFirst().orElseThrow().toPath(), "damaged");

    assertThat(Product.finish(Product.launcher("run", file, "--out", out, "--no-figures")).output())
        .containsPattern("^Went on from \\d+ finished chunks")
        .doesNotContain("WARNING");
    assertThat(chunks.list()).isEmpty();
    assertThat(
            Product.command("run", file, "--out", folder.resolve("whole"), "--no-figures").output())
        .doesNotContain("Went on");
    for (String table : out.resolve("s").toFile().list()) {
      assertThat(out.resolve("s").resolve(table))
          .hasSameBinaryContentAs(folder.resolve("whole/s").resolve(table));
    }
  }

  @Test
  void runningOutOfMemoryNamesTheStepAndTheRemedy() throws Exception {
    ProcessBuilder command =
        Product.launcher(
            "run",
            Files.writeString(
                folder.resolve("p.yaml"),
                Product.PREY
                    + "steps: {huge: {use: simulate, until: 1, every: 1e-7}, small: {use: simulate,"
                    + " until: 1}}"),
            "--out",
            folder.resolve("out"),
            "--no-figures",
            "--quiet");
    command.environment().put("LOTKA_JAVA_OPTS", "-Xmx64m");
    assertThat(Product.finish(command).output()).contains("'huge'", "ran out of memory", "-Xmx");
    assertThat(folder.resolve("out/small/trajectory.csv")).isNotEmptyFile();
  }
}
