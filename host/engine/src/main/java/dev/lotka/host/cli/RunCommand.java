package dev.lotka.host.cli;

import dev.lotka.api.output.Output;
import dev.lotka.api.output.Run;
import dev.lotka.api.result.Outcome;
import dev.lotka.host.Lotka;
import dev.lotka.host.pipeline.Pipeline;
import dev.lotka.host.plugin.Kind;
import dev.lotka.host.results.Publication;
import dev.lotka.host.results.ResultsFolder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

@Command(name = "run", description = "Run a pipeline and write its results.")
final class RunCommand implements Callable<Integer> {
  @ParentCommand @Nullable Main main;
  @Mixin PipelineOptions source = new PipelineOptions();
  @Mixin PluginOptions plugins = new PluginOptions();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The results folder; by default results/ and the file's stem.")
  @Nullable Path out;

  @Option(
      names = "--only",
      paramLabel = "STEP",
      description = "Run this step and those that it needs.")
  List<String> only = new ArrayList<>();

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "How many points of a sweep run at once; by default one per core.")
  int threads = Runtime.getRuntime().availableProcessors();

  @Option(names = "--executor", paramLabel = "NAME[=ADDRESS]", description = "Where sweeps run.")
  String executor = "";

  @Option(names = "--no-figures", description = "Leave out the figures.")
  boolean noFigures;

  @Option(names = "--quiet", description = "Print only what went wrong.")
  boolean quiet;

  @Override
  public Integer call() throws IOException {
    try (Lotka lotka = plugins.load()) {
      Pipeline pipeline = source.read(lotka);
      Supplier<Run> computation = lotka.prepare(pipeline, new Lotka.Plan(only, threads, executor));
      try (ResultsFolder results = ResultsFolder.open(folder())) {
        Run run = computation.get();
        new Publication(run, results, plugins.out())
            .publish(pipeline.resolved(), lotka.catalog().of(Kind.OUTPUT), stages())
            .forEach(plugins::warn);
        run.steps().forEach(this::reportFailure);
        return run.failed() ? Main.FAILED : Main.OK;
      }
    }
  }

  private Path folder() {
    return out != null
        ? out
        : Path.of(
            "results",
            String.valueOf(source.file.getFileName()).replaceFirst("(?<=[^.])\\.[^.]*$", ""));
  }

  private Set<Output.Stage> stages() {
    Set<Output.Stage> stages = EnumSet.allOf(Output.Stage.class);
    if (noFigures) {
      stages.remove(Output.Stage.FIGURES);
    }
    if (quiet) {
      stages.remove(Output.Stage.CONSOLE);
    }
    return stages;
  }

  private void reportFailure(Run.Step step) {
    if (step.outcome() instanceof Outcome.Failed failed) {
      if (quiet) {
        plugins.err().println("the step '" + step.id() + "' failed: " + failed.reason());
      }
      if (main != null && main.debug) {
        plugins.err().print(failed.trace());
      }
    }
  }
}
