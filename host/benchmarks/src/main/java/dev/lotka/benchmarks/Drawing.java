package dev.lotka.benchmarks;

import dev.lotka.api.output.Output;
import dev.lotka.api.output.Run;
import dev.lotka.host.Engine;
import dev.lotka.host.plugin.Kind;
import dev.lotka.host.results.Publication;
import dev.lotka.host.results.ResultsFolder;
import dev.lotka.host.yaml.Source;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What the figures of a run cost, in all three formats. */
final class Drawing {
  private static final String MODEL =
      "model: {equations: {x: x*(1 - x/6) - x*y/(1 + x), y: 0.5*x*y/(1 + x) - 0.3*y}, initial: {x:"
          + " 1, y: 1}}\n"
          + "steps:\n";
  private static final int FIGURES = 8;

  private Drawing() {}

  static void run(Bench bench) {
    double few = seconds(bench, "  run: {use: simulate, until: 1000, every: 1}");
    double many = seconds(bench, "  run: {use: simulate, until: 1000, every: 0.001}");
    bench.atMost("drawing a million rows / a thousand", many / few, 3, Bench.times(many, few));
    double all =
        seconds(
            bench,
            IntStream.range(0, FIGURES)
                .mapToObj(k -> "  run" + k + ": {use: simulate, until: 1000, every: 1}\n")
                .collect(Collectors.joining()));
    bench.atLeast(
        FIGURES + " figures one by one / together",
        FIGURES * few / all,
        1.5,
        Bench.times(FIGURES * few, all));
  }

  private static double seconds(Bench bench, String steps) {
    Engine lotka = bench.lotka();
    Run run =
        lotka
            .prepare(
                lotka.reader().read(new Source("benchmark", MODEL + steps), Path.of(""), List.of()),
                Engine.Plan.everything())
            .get();
    Output images = lotka.catalog().find(Kind.OUTPUT, "images").instance(Output.class);
    try (ResultsFolder folder = ResultsFolder.open(bench.scratch())) {
      return Bench.seconds(
          () -> {
            try {
              images.write(
                  run, new Publication(run, folder, new PrintWriter(Writer.nullWriter()), false));
            } catch (IOException e) {
              throw new UncheckedIOException(e);
            }
          });
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
