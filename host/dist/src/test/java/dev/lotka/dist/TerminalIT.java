package dev.lotka.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The launcher on a pseudo-terminal, which util-linux's {@code script} provides. */
class TerminalIT {
  private static final String ENDLESS =
      "steps: {run: {use: simulate, until: 1e7, solver: {use: rk4, step: 0.005}}}";

  @TempDir private Path folder;

  private ProcessBuilder onTerminal(String steps) throws IOException {
    org.junit.jupiter.api.Assumptions.assumeTrue(
        System.getProperty("os.name").equals("Linux") && Product.onPath("script").isPresent(),
        "skipped: there is no script command");
    Files.writeString(folder.resolve("p.yaml"), Product.PREY + steps);
    ProcessBuilder command =
        new ProcessBuilder(
                "script", "-qefc", "exec \"$LOTKA\" run p.yaml --out out --no-figures", "/dev/null")
            .directory(folder.toFile());
    command
        .environment()
        .putAll(
            Map.of(
                "TERM",
                "xterm",
                "NO_COLOR",
                "",
                "LOTKA",
                Product.HOME.resolve("bin/lotka").toString()));
    return command;
  }

  @Test
  void coloursAreForATerminalThatWantsThem() throws Exception {
    ProcessBuilder command = onTerminal("steps: {run: {use: simulate, until: 1}}");
    assertThat(Product.finish(command).output()).contains("\033[1mReport: out/report.html");
    command.environment().put("NO_COLOR", "1");
    assertThat(Product.finish(command).output())
        .contains("Report: out/report.html")
        .doesNotContain("\033");
    assertThat(
            Product.finish(
                    Product.launcher(
                        "run",
                        folder.resolve("p.yaml"),
                        "--out",
                        folder.resolve("out"),
                        "--no-figures"))
                .output())
        .doesNotContain("\033", "\r");
  }

  @Test
  @org.junit.jupiter.api.Timeout(120)
  void aLongStepShowsTheTimeLeftAndStoppingItLeavesEarlierResultsWhole() throws Exception {
    assertThat(Product.finish(onTerminal("steps: {run: {use: simulate, until: 1}}")).status())
        .isZero();
    String earlier = Files.readString(folder.resolve("out/results.json"));
    Process process = onTerminal(ENDLESS).start();
    try (java.util.Scanner screen =
        new java.util.Scanner(process.getInputStream(), StandardCharsets.UTF_8)) {
      assertThat(screen.findWithinHorizon("run \\(1 of 1\\)  [█░]{20} \\d+%  \\d+ (s|min) left", 0))
          .isNotNull();
      process.descendants().forEach(ProcessHandle::destroy);
      assertThat(process.waitFor()).isNotZero();
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
    }
    assertThat(folder.resolve("out/results.json")).hasContent(earlier);
    assertThat(folder.resolve("out/run/trajectory.csv")).isNotEmptyFile();
  }
}
