package dev.lotka.dist;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lotka.api.output.Run;
import dev.lotka.api.result.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Follows each page of the manual in an empty folder. A block that begins with a comment naming a
 * file is saved as that file, any other block of YAML is run, and so is each command that begins
 * with the launcher.
 */
class DocsIT {
  private static final Pattern BLOCK =
      Pattern.compile("(?ms)^```(\\w+)\\n(?:# ([\\w.]+)\\n)?(.*?)^```");
  private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]+)|src=\"([^\"]+)");

  /** {@link ConfigsIT} does exactly this. */
  private static final Pattern PLAIN_CONFIG =
      Pattern.compile("\\./lotka run (configs/\\S+)( +#.*)?");

  static List<Path> pages() throws IOException {
    try (Stream<Path> files = Files.walk(Product.CHECKOUT.resolve("docs"))) {
      return Stream.concat(
              Stream.of(Product.CHECKOUT.resolve("README.md")),
              files.filter(file -> file.toString().endsWith(".md")).sorted())
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void itsExamplesRun(Path page, @TempDir Path folder) throws Exception {
    Files.createSymbolicLink(folder.resolve("configs"), Product.CHECKOUT.resolve("configs"));
    Files.createSymbolicLink(folder.resolve("lotka"), Product.HOME.resolve("bin/lotka"));
    for (java.util.regex.MatchResult block :
        BLOCK.matcher(Files.readString(page)).results().toList()) {
      if (block.group(2) != null) {
        Files.writeString(folder.resolve(block.group(2)), block.group(3));
      } else if (block.group(1).equals("yaml")) {
        Run run = Product.run(block.group(3));
        assertThat(run.steps())
            .allSatisfy(step -> assertThat(step.outcome()).isInstanceOf(Outcome.Ok.class));
        assertThat(run.claims()).allMatch(claim -> claim.verdict() == Run.Verdict.HOLDS);
      } else if (block.group(1).equals("sh")) {
        for (String line :
            block.group(3).lines().filter(line -> line.matches("(\\./)?lotka .*")).toList()) {
          follow(line, folder);
        }
      }
    }
    Files.delete(folder.resolve("configs"));
    Files.delete(folder.resolve("lotka"));
  }

  private static void follow(String line, Path folder) throws Exception {
    Matcher config = PLAIN_CONFIG.matcher(line);
    if (config.matches()) {
      assertThat(ConfigsIT.configs()).contains(Product.CHECKOUT.resolve(config.group(1)));
      return;
    }
    ProcessBuilder command = new ProcessBuilder("bash", "-c", line).directory(folder.toFile());
    if (line.matches(".*--executor .?spark.*")) {
      org.junit.jupiter.api.Assumptions.assumeTrue(Product.SPARK.isPresent(), "it needs -Pspark");
      command.environment().put("LOTKA_PLUGINS", Product.SPARK.orElseThrow().toString());
    }
    command.environment().put("PATH", Product.HOME.resolve("bin") + ":" + System.getenv("PATH"));
    Product.Finished finished = Product.finish(command);
    assertThat(finished.status()).as(line + "\n" + finished.output()).isZero();
  }

  @ParameterizedTest
  @MethodSource("pages")
  void itsLinksLeadSomewhere(Path page) throws IOException {
    assertThat(
            LINK.matcher(Files.readString(page))
                .results()
                .map(link -> page.resolveSibling(link.group(link.group(1) == null ? 2 : 1))))
        .allMatch(Files::exists);
  }
}
