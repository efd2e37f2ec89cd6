package dev.lotka.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

@EnabledIfSystemProperty(named = "lotka.spark", matches = ".+", disabledReason = "it needs -Pspark")
@Timeout(240)
class SparkIT {
  private static final String PATIENCE = "-Dspark.scheduler.maxRegisteredResourcesWaitingTime=";

  /** A user's model, under each kind of work: whole results, samples and parts. */
  private static final String PIPELINE =
      """
      model: rivals
      steps:
        sweep: {use: simulate, until: 20, times: [10, 20], error: false, solver: {use: rk4, step: 0.001},
                sweep: {a: {from: 0.5, to: 2, points: 120}}}
        overlay: {use: simulate, until: 20, sweep: {a: [0.5, 2, -1e9]}}
        run: {use: simulate, until: 5}
        sobol: {use: global-sensitivity, of: run.final.x, ranges: {a: [1, 2], b: [1, 2]}, samples: 16}
        fit: {use: fit, data: {t: [1, 2, 3], x: [0.41, 0.43, 0.45]}, observe: {x: x}, estimate: {a: [1, 2]}, starts: 3}
        basins: {use: basins, axes: {x: [0.1, 1], y: [0.15, 1.1]}, points: 8, until: 100}
      """;

  @TempDir private static Path folder;
  private static Path plugins;
  private static Path pipeline;
  private static Map<Path, String> expected;

  @BeforeAll
  static void unpackTheDownloadAndRunOnThreads() throws Exception {
    plugins = folder.resolve("my plugins é");
    try (ZipFile zip = new ZipFile(System.getProperty("lotka.spark"))) {
      for (ZipEntry entry : zip.stream().filter(entry -> !entry.isDirectory()).toList()) {
        Files.createDirectories(plugins.resolve(entry.getName()).getParent());
        Files.copy(zip.getInputStream(entry), plugins.resolve(entry.getName()));
      }
    }
    Path model =
        Files.writeString(
            folder.resolve("rivals.yaml"),
            "{name: rivals, equations: {x: x*(1 - x - a*y), y: y*(1 - y - b*x)}, parameters: {a:"
                + " 1.5, b: 1.4}, initial: {x: 0.4, y: 0.3}}");
    assertThat(Product.command("pack", model, "--out", plugins.resolve("rivals.jar")).status())
        .isZero();
    pipeline = Files.writeString(folder.resolve("p.yaml"), PIPELINE);
    Product.Finished local = Product.finish(run("threads", "threads"));
    assertThat(local.status()).as(local.output()).isZero();
    expected = results("threads");
    assertThat(expected)
        .containsKeys(Path.of("sweep/sweep.csv"), Path.of("overlay/trajectory.svg"));
  }

  private static ProcessBuilder run(String out, String executor, String... options) {
    ProcessBuilder command =
        Product.launcher(
            "run",
            pipeline,
            "--plugins",
            plugins,
            "--out",
            folder.resolve(out),
            "--executor",
            executor);
    command.environment().put("LOTKA_JAVA_OPTS", String.join(" ", options));
    return command;
  }

  private static Map<Path, String> results(String out) throws IOException {
    Map<Path, String> contents = new HashMap<>();
    try (Stream<Path> files = Files.walk(folder.resolve(out))) {
      for (Path file :
          files.filter(path -> path.toString().matches(".*\\.(csv|svg|json)")).toList()) {
        contents.put(
            folder.resolve(out).relativize(file),
            Files.readString(file)
                .replaceAll("\\s*\"lotka-(threads|spark)\".*", "")
                .replace(",\n", "\n"));
      }
    }
    return contents;
  }

  @Test
  void aClusterThatLosesAWorkerGivesTheSameResults() throws Exception {
    try (Cluster cluster = new Cluster(plugins.resolve("lotka-spark"), folder.resolve("cluster"))) {
      String executor = "spark=" + cluster.url();
      assertRefused(run("threads", executor, PATIENCE + "1ms"), cluster.url(), "no worker");
      List<Cluster.Node> workers = List.of(cluster.addWorker(), cluster.addWorker());
      Path log = folder.resolve("cluster.log");
      Process run =
          run(
                  "on-cluster",
                  executor,
                  PATIENCE + "100s",
                  "-Dspark.cores.max=2",
                  "-Dspark.scheduler.minRegisteredResourcesRatio=1")
              .redirectOutput(log.toFile())
              .start();
      java.io.File chunks = folder.resolve("on-cluster/.lotka/chunks").toFile();
      while (run.isAlive()
          && !(workers.get(0).hasWorked() && workers.get(1).hasWorked() && chunks.exists())) {
        Thread.sleep(20);
      }
      Cluster.kill(workers.get(0).process());
      assertThat(folder.resolve("on-cluster/results.json"))
          .as(Files.readString(log))
          .doesNotExist();
      assertThat(run.waitFor()).as(Files.readString(log)).isZero();
      assertThat(results("on-cluster")).isEqualTo(expected);
    }
  }

  @Test
  void aClusterThatCannotBeReachedIsNamed() throws Exception {
    String url = "spark://127.0.0.1:" + Cluster.freePort();
    assertRefused(run("threads", "spark=" + url), url, "cannot be reached");
  }

  private static void assertRefused(ProcessBuilder command, String... words) throws Exception {
    Product.Finished refused = Product.finish(command);
    assertThat(refused.status()).as(refused.output()).isEqualTo(2);
    assertThat(refused.output()).contains(words).hasLineCount(1);
    assertThat(results("threads")).isEqualTo(expected);
  }
}
