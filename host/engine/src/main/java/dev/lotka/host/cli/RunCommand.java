package dev.lotka.host.cli;

import dev.lotka.api.output.Run;
import dev.lotka.api.result.Outcome;
import dev.lotka.api.text.Digits;
import dev.lotka.host.Engine;
import dev.lotka.host.pipeline.Pipeline;
import dev.lotka.host.pipeline.Step;
import dev.lotka.host.plugin.Kind;
import dev.lotka.host.plugin.Offered;
import dev.lotka.host.results.Publication;
import dev.lotka.host.results.ResultsFolder;
import dev.lotka.host.run.Checkpoints;
import dev.lotka.host.run.Progress;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.Stream;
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

  @Option(names = "--strict", description = "Exit with 3 unless every claim holds.")
  boolean strict;

  @Override
  public Integer call() throws IOException {
    Terminal terminal = Objects.requireNonNull(main).terminal;
    try (ProgressBar bar =
        quiet || !terminal.interactive() ? null : new ProgressBar(plugins.out())) {
      return run(terminal, bar == null ? Progress.UNHEARD : bar);
    } catch (OutOfMemoryError e) {
      plugins
          .err()
          .println(
              "Lotka ran out of memory while it read the pipeline or wrote the results; raise the"
                  + " limit, as with LOTKA_JAVA_OPTS=-Xmx8g");
      return Main.FAILED;
    }
  }

  private int run(Terminal terminal, Progress progress) throws IOException {
    Engine lotka = plugins.load();
    Pipeline pipeline = source.read(lotka, plugins::warn);
    Function<Checkpoints, Run> computation =
        lotka.resumable(pipeline, new Engine.Plan(only, threads, executor, !noFigures, progress));
    try (ResultsFolder results = ResultsFolder.open(folder())) {
      Checkpoints checkpoints = Checkpoints.in(results.chunks(), lotka.build());
      Run run = computation.apply(checkpoints);
      progress.begin("writing the results");
      Publication publication = new Publication(run, results, plugins.out(), terminal.colours());
      List<Offered> outputs = lotka.catalog().of(Kind.OUTPUT);
      List<String> failures = publication.publish(pipeline.resolved(), outputs, !noFigures);
      checkpoints.clear();
      progress.begin("");
      if (checkpoints.resumed() > 0 && !quiet) {
        plugins
            .out()
            .println(
                "Went on from "
                    + Digits.count(checkpoints.resumed(), "finished chunk")
                    + " of an interrupted run.\n");
      }
      Stream.concat(failures.stream(), results.notices().stream()).forEach(plugins::warn);
      run.steps().forEach(this::reportFailure);
      if (!quiet) {
        publication.announce(outputs).forEach(plugins::warn);
      }
      boolean upheld = !strict || upheld(run, pipeline);
      return run.failed() ? Main.FAILED : upheld ? Main.OK : Main.CLAIM_FAILS;
    }
  }

  /** Whether every claim holds, but for those about steps that were not asked for. */
  private boolean upheld(Run run, Pipeline pipeline) {
    List<String> asked =
        (only.isEmpty() ? pipeline.steps() : pipeline.needed(only)).stream().map(Step::id).toList();
    List<Run.Claim> failing =
        run.claims().stream()
            .filter(
                claim -> claim.verdict() != Run.Verdict.HOLDS && asked.containsAll(claim.steps()))
            .toList();
    if (quiet) {
      failing.forEach(
          claim ->
              plugins
                  .err()
                  .println(
                      "the claim '"
                          + claim.id()
                          + "' is "
                          + claim.verdict().word()
                          + ": "
                          + claim.reason()));
    }
    return failing.isEmpty();
  }

  private Path folder() {
    return out != null
        ? out
        : Path.of(
            "results",
            String.valueOf(source.file.getFileName()).replaceFirst("(?<=[^.])\\.[^.]*$", ""));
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
