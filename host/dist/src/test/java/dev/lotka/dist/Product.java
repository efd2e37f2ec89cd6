package dev.lotka.dist;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lotka.api.output.Run;
import dev.lotka.api.result.Result;
import dev.lotka.api.result.Table;
import dev.lotka.api.text.Digits;
import dev.lotka.host.Engine;
import dev.lotka.host.cli.Main;
import dev.lotka.host.pipeline.Pipeline;
import dev.lotka.host.yaml.Source;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The assembled product, for tests that use it as a user does. */
final class Product {
  static final Path HOME = Path.of(System.getProperty("lotka.home"));
  static final Path CHECKOUT = Path.of(System.getProperty("lotka.checkout")).normalize();

  /** The Spark executor's download, unpacked, if the build has made it. */
  static final Optional<Path> SPARK =
      Optional.ofNullable(System.getProperty("lotka.spark"))
          .map(zip -> Path.of(zip).resolveSibling("download"));

  static final Engine LOTKA = new Engine(List.of(HOME.resolve("plugins")));

  /** Rosenzweig and MacArthur's model: its interior equilibrium is (1.5, 2.5(1 − 1.5/K)). */
  static final String PREY =
      """
      model:
        equations: {x: r*x*(1 - x/K) - x*y/(1 + x), y: 0.5*x*y/(1 + x) - m*y}
        parameters: {r: 1, K: 3, m: 0.3}
        initial: {x: 1, y: 1}
      """;

  record Finished(int status, String output) {}

  private Product() {}

  static Pipeline read(String yaml, String... settings) {
    return LOTKA.reader().read(new Source("p.yaml", yaml), CHECKOUT, List.of(settings));
  }

  static Run run(String yaml, String... settings) {
    Pipeline pipeline = read(yaml, settings);
    Run run = LOTKA.prepare(pipeline, Engine.Plan.everything()).get();
    // Every bundled analysis declares every value that it gives.
    run.steps()
        .forEach(
            step ->
                step.result()
                    .ifPresent(
                        result ->
                            assertThat(result.values().keySet())
                                .allMatch(
                                    name ->
                                        pipeline
                                            .step(step.id())
                                            .values()
                                            .orElseThrow()
                                            .contains(name))));
    return run;
  }

  static Result result(Run run, String step) {
    return run.step(step).result().orElseThrow(() -> new AssertionError(run.step(step).outcome()));
  }

  /** The result of the last step. */
  static Result result(String yaml, String... settings) {
    Run run = run(yaml, settings);
    return result(run, run.steps().get(run.steps().size() - 1).id());
  }

  static String text(Result result, String name) {
    return result.value(name).text(Digits::exact);
  }

  static List<String> texts(Table table, String column) {
    return IntStream.range(0, table.rows())
        .mapToObj(row -> table.column(column).get(row).text(Digits::exact))
        .toList();
  }

  static Finished command(Object... arguments) {
    StringWriter output = new StringWriter();
    int status =
        Main.execute(
            new PrintWriter(output),
            new PrintWriter(output),
            Arrays.stream(arguments).map(Object::toString).toArray(String[]::new));
    return new Finished(status, output.toString());
  }

  /**
   * The distribution's launcher with some arguments, as a process of its own whose two outputs are
   * one.
   */
  static ProcessBuilder launcher(Object... arguments) {
    return new ProcessBuilder(
            Stream.concat(Stream.of(HOME.resolve("bin/lotka")), Arrays.stream(arguments))
                .map(Object::toString)
                .toArray(String[]::new))
        .redirectErrorStream(true);
  }

  static Finished finish(ProcessBuilder command) throws IOException, InterruptedException {
    Process process = command.redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    return new Finished(process.waitFor(), output);
  }

  static Optional<Path> onPath(String program) {
    return Arrays.stream(System.getenv("PATH").split(java.io.File.pathSeparator, -1))
        .map(folder -> Path.of(folder, program))
        .filter(Files::isExecutable)
        .findFirst();
  }
}
