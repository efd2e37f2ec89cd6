package dev.lotka.testkit;

import dev.lotka.api.executor.Executor;
import dev.lotka.api.executor.Worker;
import dev.lotka.api.output.Run;
import dev.lotka.api.plugin.Refusal;
import dev.lotka.api.result.Result;
import dev.lotka.host.compile.BytecodeCompiler;
import dev.lotka.host.pipeline.Pipeline;
import dev.lotka.host.pipeline.PipelineReader;
import dev.lotka.host.pipeline.Step;
import dev.lotka.host.plugin.Catalog;
import dev.lotka.host.run.Checkpoints;
import dev.lotka.host.run.Progress;
import dev.lotka.host.run.Runner;
import dev.lotka.host.yaml.Source;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Runs pipelines with extensions from the class path, and with a plain solver of its own, on the
 * calling thread.
 */
public final class Harness {
  private final Catalog catalog;

  /** A harness that offers the given extensions. */
  public Harness(Class<?>... extensions) {
    catalog =
        Catalog.of(
            Stream.concat(Stream.of(ReferenceSolver.class), Arrays.stream(extensions)).toList());
  }

  private static Executor.Session inOrder(Worker worker) {
    return (units, finished) ->
        units.forEachRemaining(work -> finished.accept(worker.perform(work)));
  }

  Catalog catalog() {
    return catalog;
  }

  PipelineReader reader() {
    return new PipelineReader(catalog, new BytecodeCompiler());
  }

  Pipeline read(String yaml) {
    return reader().read(new Source("pipeline", yaml), Path.of(""), List.of());
  }

  /**
   * Runs a pipeline.
   *
   * @throws Refusal listing its mistakes
   */
  public Run run(String yaml) {
    Pipeline pipeline = read(yaml);
    return new Runner(
            pipeline, reader(), Harness::inOrder, true, Progress.UNHEARD, Checkpoints.none())
        .run(pipeline.needed(pipeline.steps().stream().map(Step::id).toList()), "test", Map.of());
  }

  /** The result of a pipeline's last step, which must not fail. */
  public Result result(String yaml) {
    List<Run.Step> steps = run(yaml).steps();
    Run.Step last = steps.get(steps.size() - 1);
    return last.result().orElseThrow(() -> new AssertionError(last.outcome()));
  }
}
