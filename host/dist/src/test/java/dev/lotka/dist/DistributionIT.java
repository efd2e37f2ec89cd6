package dev.lotka.dist;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lotka.host.Lotka;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DistributionIT {
  @TempDir private static Path folder;
  private static Distribution lotka;

  @BeforeAll
  static void unpack() throws IOException {
    lotka = Distribution.unpack(folder);
  }

  private static List<String> listing() throws IOException {
    try (Stream<Path> files = Files.walk(lotka.top())) {
      return files.map(file -> file + " " + file.toFile().lastModified()).sorted().toList();
    }
  }

  @Test
  void aPackedModelRunsFromEachPlaceAndNothingIsWrittenInTheDistribution() throws Exception {
    List<String> before = listing();
    Path work = lotka.work();
    Files.writeString(
        work.resolve("decay.yaml"),
        "{name: decay, title: It fades, equations: {x: -k*x}, parameters: {k: 1}, initial: {x:"
            + " 1}}");
    Files.writeString(
        work.resolve("p.yaml"),
        "{model: decay, steps: {run: {use: simulate, until: 1}}, claims: {c: {says: s, value:"
            + " run.final.x, equals: 0.367879}}}");
    lotka.lotka("pack", "decay.yaml", "--out", "jars/decay.jar", "--model-version", "2.1.0");
    assertThat(Product.finish(lotka.launcher("check", "p.yaml")).output())
        .contains("unknown model 'decay'");
    assertThat(lotka.lotka("list", "--plugins", "jars"))
        .containsPattern("decay +It fades +decay.jar 2.1.0");

    ProcessBuilder throughALink = lotka.launcher("run", "p.yaml", "--strict");
    throughALink
        .command()
        .set(
            0,
            Files.createSymbolicLink(
                    work.resolve("link"), work.relativize(lotka.top().resolve("bin/lotka")))
                .toString());
    throughALink.environment().putAll(Map.of("LOTKA_PLUGINS", "absent:jars", "LC_ALL", "C"));
    assertThat(Distribution.succeed(throughALink)).contains("LOTKA_PLUGINS names absent");
    assertThat(work.resolve("results/p/results.json"))
        .content()
        .contains("\"model-decay\" : \"2.1.0\"");
    assertThat(work.resolve("results/p/run/trajectory.pdf")).isNotEmptyFile();

    Files.move(
        work.resolve("jars/decay.jar"),
        Files.createDirectories(work.resolve(".lotka/plugins")).resolve("decay.jar"));
    assertThat(lotka.lotka("run", "p.yaml", "--strict", "--no-figures", "--quiet")).isEmpty();
    assertThat(listing()).isEqualTo(before);
  }

  @Test
  void itRunsQuietlyOnEveryJavaThatIsInstalled() throws Exception {
    lotka.lotka("new", "pipeline", "starter.yaml");
    try (Stream<Path> homes = Files.list(Path.of(System.getProperty("java.home")).getParent())) {
      for (Path home :
          homes
              .filter(
                  home ->
                      !Files.isSymbolicLink(home) && Files.isRegularFile(home.resolve("release")))
              .toList()) {
        if (Pattern.compile("JAVA_VERSION=\"(1[7-9]|[2-9]\\d)")
            .matcher(Files.readString(home.resolve("release")))
            .find()) {
          ProcessBuilder command = lotka.launcher("run", "starter.yaml", "--strict", "--quiet");
          command.environment().put("JAVA_HOME", home.toString());
          assertThat(Distribution.succeed(command)).as("%s", home).isEmpty();
        }
      }
    }
    assertThat(lotka.work().resolve("results/starter/plane/portrait.png")).isNotEmptyFile();
  }

  @Test
  void itHoldsLaunchersCompletionAndANoticeForEveryLibrary() throws Exception {
    assertThat(lotka.top().resolve("bin/lotka.cmd"))
        .content()
        .contains("dev.lotka.host.cli.Main %*\r\n");
    assertThat(lotka.top().resolve("configs/data/lynx-hare.csv")).exists();
    assertThat(
            Distribution.succeed(
                new ProcessBuilder(
                    "bash",
                    "-c",
                    "source \"$0\"; COMP_WORDS=(lotka run --str); COMP_CWORD=2; COMP_LINE='lotka"
                        + " run --str'; _complete_lotka; echo $COMPREPLY",
                    lotka.top().resolve("completion/lotka.bash").toString())))
        .contains("--strict");
    List<String> credited =
        Pattern.compile("`([\\w.-]+)`")
            .matcher(Files.readString(lotka.top().resolve("THIRD-PARTY.md")))
            .results()
            .map(name -> name.group(1) + "-")
            .toList();
    try (Stream<Path> files = Files.walk(lotka.top())) {
      assertThat(
              files
                  .map(file -> file.getFileName().toString())
                  .filter(name -> name.endsWith(".jar") && !name.startsWith("lotka-")))
          .isNotEmpty()
          .allMatch(name -> credited.stream().anyMatch(name::startsWith));
    }
    try (java.nio.file.FileSystem zip =
        java.nio.file.FileSystems.newFileSystem(
            Distribution.zip(), Map.of("enablePosixFileAttributes", true))) {
      assertThat(
              Files.getPosixFilePermissions(zip.getPath(lotka.top().getFileName() + "/bin/lotka")))
          .contains(java.nio.file.attribute.PosixFilePermission.OTHERS_EXECUTE);
    }
  }

  @Test
  void aProgramUsesItAsALibraryAsTheManualShows() throws Exception {
    String page = Files.readString(lotka.top().resolve("docs/programs.md"));
    Matcher block = Pattern.compile("(?ms)^```(java|python)\\n(.*?)^```").matcher(page);
    while (block.find()) {
      Files.writeString(
          lotka.work().resolve(block.group(1).equals("java") ? "Peak.java" : "peak.py"),
          block.group(2));
    }
    Files.copy(lotka.top().resolve("configs/epidemic.yaml"), lotka.work().resolve("epidemic.yaml"));
    ProcessBuilder java = lotka.launcher();
    // The peak of the SIR model is N − (1 + ln(R0 · S0/N))·N/R0.
    assertThat(
            Distribution.succeed(
                java.command(
                    System.getProperty("java.home") + "/bin/java",
                    "-cp",
                    lotka.top() + "/lib/*",
                    "Peak.java")))
        .matches("300\\.79\\d+ ± \\S+\\s+HOLDS\\s+");
    org.junit.jupiter.api.Assumptions.assumeTrue(
        Product.onPath("python3").isPresent(), "skipped: there is no python3");
    assertThat(Distribution.succeed(java.command("python3", "peak.py"))).startsWith("300.79");
  }

  @Test
  void theArchiveOfClassesIsMadeOnFirstUseAndRenewedInSilence() throws Exception {
    ProcessBuilder command = lotka.launcher("--version");
    command.environment().put("XDG_CACHE_HOME", folder.resolve("cache").toString());
    String version = "Lotka " + Lotka.version() + "\n";
    assertThat(Distribution.succeed(command)).isEqualTo(version);
    Path archive =
        folder
            .resolve("cache/lotka")
            .resolve(
                Arrays.stream(folder.resolve("cache/lotka").toFile().list())
                    .sorted()
                    .findFirst()
                    .orElseThrow());
    org.junit.jupiter.api.Assumptions.assumeTrue(
        archive.toString().endsWith(".jsa"), "skipped: this Java cannot share classes");
    Files.delete(archive);
    Files.writeString(archive, "damaged");
    assertThat(Distribution.succeed(command)).isEqualTo(version);
    Files.writeString(Path.of(archive + ".state"), "that of an earlier build");
    assertThat(Distribution.succeed(command)).isEqualTo(version);
    assertThat(Files.size(archive)).isGreaterThan(1_000_000);
  }
}
