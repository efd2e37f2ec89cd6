package dev.lotka.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Jars that are built here, outside the reactor: sound ones and broken ones. */
class PluginsIT {
  private static final String ANALYSIS =
      """
      import dev.lotka.api.analysis.*;
      import dev.lotka.api.plugin.*;
      import dev.lotka.api.result.*;
      @Offer(name = "%s", help = "a stranger's")
      public class Stranger implements Analysis<Stranger.Options> {
        public record Options(@Option(value = "a factor", byDefault = "2") double scaleBy) {}
        public Result run(Options options, Context context) { %s }
      }
      """;
  private static final String SCALES =
      "return new Result.Builder().value(\"scaled\", options.scaleBy() *"
          + " context.problem().value(\"K\")).finding(\"\");";

  @TempDir Path folder;

  private void jar(String file, Map<String, String> attributes, Map<String, byte[]> entries)
      throws IOException {
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().putValue("Manifest-Version", "1.0");
    manifest.getMainAttributes().putValue("Plugin-Id", file);
    manifest.getMainAttributes().putValue("Plugin-Version", "1.0.0");
    attributes.forEach(manifest.getMainAttributes()::putValue);
    try (JarOutputStream out =
        new JarOutputStream(Files.newOutputStream(folder.resolve(file + ".jar")), manifest)) {
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        out.putNextEntry(new JarEntry(entry.getKey()));
        out.write(entry.getValue());
      }
    }
  }

  private void analysis(String name, String body) throws IOException {
    analysis("stranger", name, body);
  }

  private void analysis(String jar, String name, String body) throws IOException {
    plugin(jar, ANALYSIS.formatted(name, body));
  }

  private void plugin(String jar, String stranger) throws IOException {
    Path source =
        Files.writeString(
            Files.createTempDirectory(folder, jar).resolve("Stranger.java"), stranger);
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(
                    null,
                    null,
                    null,
                    "-proc:none",
                    "-cp",
                    System.getProperty("java.class.path"),
                    source.toString()))
        .isZero();
    Map<String, byte[]> entries = new HashMap<>();
    entries.put("META-INF/extensions.idx", "Stranger\n".getBytes(StandardCharsets.UTF_8));
    for (java.io.File file : source.getParent().toFile().listFiles()) {
      entries.put(file.getName(), Files.readAllBytes(file.toPath()));
    }
    jar(jar, Map.of(), entries);
  }

  private Product.Finished run(String step) throws IOException {
    Path pipeline =
        Files.writeString(
            folder.resolve("p.yaml"),
            Product.PREY
                + "solver: {use: rk4, step: 0.1}\n"
                + "steps:\n"
                + "  run: {use: simulate, until: 1}\n"
                + "  other: "
                + step);
    return Product.command(
        "run", pipeline, "--plugins", folder, "--out", folder.resolve("out"), "--no-figures");
  }

  @Test
  void aStrangersAnalysisGetsOptionsAndSweeps() throws IOException {
    analysis("scale", SCALES);
    assertThat(run("{use: scale, scale_by: 10*r, sweep: {K: [1, 2]}}").status()).isZero();
    assertThat(Files.readAllLines(folder.resolve("out/other/sweep.csv")))
        .containsExactly("K,scaled,failure", "1,10,", "2,20,");
  }

  @Test
  void aPluginCannotSeeTheHostAndFailsOnlyItsOwnStep() throws IOException {
    analysis("peek", "return new Result.Builder().finding(dev.lotka.host.Engine.version());");
    Product.Finished finished = run("{use: peek}");
    assertThat(finished.status()).isEqualTo(1);
    assertThat(finished.output())
        .contains("NoClassDefFoundError", "At t = 1")
        .doesNotContain("\tat ");
  }

  @Test
  void anOutageEndsTheRunAndReplacesNoResult() throws IOException {
    plugin(
        "gone",
        """
        import dev.lotka.api.executor.*;
        @dev.lotka.api.plugin.Offer(name = "gone", help = "a stranger's")
        public class Stranger implements Executor {
          public Session open(Resources resources) {
            return (units, finished) -> { throw new Outage(resources.address() + " is gone"); };
          }
        }
        """);
    assertThat(
            run("{use: global-sensitivity, of: run.final.x, ranges: {K: [1, 2]}, samples: 64}")
                .status())
        .isZero();
    Path out = folder.resolve("out");
    String before = Files.readString(out.resolve("results.json"));
    Product.Finished finished =
        Product.command(
            "run",
            folder.resolve("p.yaml"),
            "--plugins",
            folder,
            "--out",
            out,
            "--executor",
            "gone=there",
            "--set",
            "r=2");
    assertThat(finished.status()).isEqualTo(1);
    assertThat(finished.output()).startsWith("there is gone\nNo result was replaced");
    assertThat(out.resolve("results.json")).hasContent(before);
  }

  @Test
  void aNameOfferedTwiceIsRefusedWithBothJars() throws IOException {
    analysis("equilibria", SCALES);
    assertThat(run("{use: stability}").status()).isZero();
    assertThat(run("{use: equilibria}").output())
        .containsPattern(
            "p.yaml:8:\\d+: the analysis 'equilibria' is offered by .*lotka-stability.* and by"
                + " .*stranger.jar");
  }

  @Test
  void eachBrokenJarIsNamedWithItsReasonAndTheRunGoesOn() throws IOException {
    Files.writeString(folder.resolve("damaged.jar"), "not a zip");
    jar("future", Map.of("Plugin-Requires", "99.0.0"), Map.of());
    jar("lonely", Map.of("Plugin-Dependencies", "absent"), Map.of());
    jar("twin", Map.of("Plugin-Id", "lotka-numerics"), Map.of());
    jar("fat", Map.of(), Map.of("dev/lotka/api/plugin/Offer.class", new byte[0]));
    jar(
        "hollow",
        Map.of(),
        Map.of("META-INF/extensions.idx", "Gone\n".getBytes(StandardCharsets.UTF_8)));
    Product.Finished finished = run("{use: equilibria}");
    assertThat(finished.status()).isZero();
    assertThat(finished.output())
        .contains(
            "damaged.jar cannot be loaded: it is damaged",
            "future.jar cannot be loaded: it is for Lotka 99.0.0",
            "lonely.jar cannot be loaded: it needs the plugin absent",
            "twin.jar cannot be loaded: its id",
            "fat.jar cannot be loaded: it bundles",
            "hollow.jar: its extension Gone cannot be loaded");
  }

  @Test
  void twoPluginsMayHoldDifferentClassesOfOneName() throws IOException {
    analysis("a", "one", "return new Result.Builder().finding(\"version one\");");
    analysis("b", "two", "return new Result.Builder().finding(\"version two\");");
    assertThat(run("{use: one}\n  third: {use: two}").output())
        .contains("version one", "version two");
  }

  @Test
  void aPluginThatThrowsAnErrorFailsOnlyItsOwnStep() throws IOException {
    analysis("boom", "throw new java.util.ServiceConfigurationError(\"boom\");");
    Product.Finished finished = run("{use: boom}");
    assertThat(finished.status()).isEqualTo(1);
    assertThat(finished.output()).contains("has a bug", "boom", "At t = 1");
  }
}
