package dev.lotka.host.cli;

import dev.lotka.host.Engine;
import dev.lotka.host.pipeline.Pipeline;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Which pipeline, for the commands that read one. */
final class PipelineOptions {
  @Parameters(
      paramLabel = "FILE",
      description = "The pipeline, or a model file of another program.")
  Path file = Path.of("");

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "Set a parameter (rho=1.2) or any key (solver.step=0.1).")
  List<String> settings = new ArrayList<>();

  Pipeline read(Engine lotka, Consumer<String> notes) {
    Pipeline pipeline = lotka.read(file, settings);
    pipeline.warnings().forEach(notes);
    return pipeline;
  }
}
