package dev.lotka.host.run;

import dev.lotka.api.executor.Executor;
import dev.lotka.api.executor.Work;
import dev.lotka.api.output.Run;
import dev.lotka.api.result.Outcome;
import dev.lotka.api.result.Result;
import dev.lotka.host.pipeline.Pipeline;
import dev.lotka.host.pipeline.PipelineReader;
import dev.lotka.host.pipeline.Step;
import dev.lotka.host.pipeline.Sweep;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Runs the steps of a pipeline in the order of their references. */
public final class Runner {
  private final Pipeline pipeline;
  private final Evaluation evaluation;
  private final Evaluation.Dispatch dispatch;

  public Runner(
      Pipeline pipeline, PipelineReader reader, Executor executor, int threads, String address) {
    this.pipeline = pipeline;

    evaluation = new Evaluation(pipeline);
    PipelineWorker worker = new PipelineWorker(reader);
    worker.share(evaluation);
    dispatch =
        (units, finished) ->
            executor.execute(units, new Executor.Resources(threads, address, worker), finished);
  }

  /** Runs the given steps, and reports on every step of the pipeline. */
  public List<Run.Step> run(List<Step> needed) {
    Map<String, Outcome> outcomes = new HashMap<>();
    for (Step step : needed) {
      Optional<String> lacking =
          step.references().stream()
              .filter(id -> !(outcomes.get(id) instanceof Outcome.Ok))
              .findFirst();
      outcomes.put(
          step.id(),
          lacking
              .<Outcome>map(
                  id -> new Outcome.Skipped("it needs the step '" + id + "', which has no result"))
              .orElseGet(() -> run(step)));
    }
    Outcome leftOut = new Outcome.Skipped("it was not asked for");
    return pipeline.steps().stream()
        .map(
            step ->
                new Run.Step(
                    step.id(),
                    step.analysis().name(),
                    step.title(),
                    outcomes.getOrDefault(step.id(), leftOut)))
        .toList();
  }

  private Outcome run(Step step) {
    return step.sweep()
        .map(sweep -> Evaluation.guarded(step, () -> sweep(step, sweep)))
        .orElseGet(() -> evaluation.outcome(step, dispatch));
  }

  private Result sweep(Step step, Sweep sweep) {
    SweepResult result = new SweepResult(step.id(), sweep, step.analysis().analysis().thresholds());
    dispatch.accept(
        Units.of(
            sweep.size(),
            sweep::point,
            points ->
                new Work(
                    pipeline.resolved(),
                    step.id(),
                    sweep.names(),
                    points,
                    new Work.Whole(sweep.size() <= SweepFigures.OVERLAID))),
        outcomes -> outcomes.forEach(result::add));
    return result.finish();
  }
}
