package dev.lotka.host.run;

import dev.lotka.api.executor.Executor;
import dev.lotka.api.executor.Work;
import dev.lotka.api.executor.Worker;
import dev.lotka.api.output.Run;
import dev.lotka.api.result.Outcome;
import dev.lotka.api.result.Result;
import dev.lotka.host.pipeline.Pipeline;
import dev.lotka.host.pipeline.PipelineReader;
import dev.lotka.host.pipeline.Step;
import dev.lotka.host.pipeline.Sweep;
import dev.lotka.host.plot.Plotting;
import dev.lotka.host.plot.SweepFigures;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/** Runs the steps of a pipeline in the order of their references, and then judges its claims. */
public final class Runner {
  private final Pipeline pipeline;
  private final Evaluation evaluation;
  private final PipelineWorker worker;
  private final Function<Worker, Executor.Session> executor;
  private final boolean figures;
  private final Progress progress;
  private final Checkpoints checkpoints;

  /**
   * A runner whose results have figures, or none.
   *
   * @param executor opens a session, given the worker of this process
   */
  public Runner(
      Pipeline pipeline,
      PipelineReader reader,
      Function<Worker, Executor.Session> executor,
      boolean figures,
      Progress progress,
      Checkpoints checkpoints) {
    this.pipeline = pipeline;
    this.executor = executor;
    this.figures = figures;
    this.progress = progress;
    this.checkpoints = checkpoints;
    evaluation = new Evaluation(pipeline);
    worker = new PipelineWorker(reader);
    worker.share(evaluation);
  }

  /** Hands units to a session, and tells the user how far they are. */
  private record Watched(Executor.Session session, Progress progress)
      implements Evaluation.Dispatch {
    @Override
    public void perform(Iterator<Work> units, int points, Consumer<Outcome> each) {
      int[] done = {0};
      session.execute(
          units,
          outcomes -> {
            outcomes.forEach(each);
            done[0] += outcomes.size();
            advance((double) done[0] / points);
          });
    }

    @Override
    public void advance(double share) {
      progress.advance(share);
    }
  }

  /** Runs the given steps, and reports on every step of the pipeline. */
  public Run run(List<Step> needed, String version, Map<String, String> plugins) {
    Map<String, Outcome> outcomes = new HashMap<>();
    try (Executor.Session session = executor.apply(worker)) {
      Evaluation.Dispatch dispatch = new Watched(checkpoints.around(session, worker), progress);
      for (Step step : needed) {
        progress.begin(step.id() + " (" + (outcomes.size() + 1) + " of " + needed.size() + ")");
        Optional<String> lacking =
            step.references().stream()
                .filter(id -> !(outcomes.get(id) instanceof Outcome.Ok))
                .findFirst();
        outcomes.put(
            step.id(),
            lacking
                .<Outcome>map(
                    id ->
                        new Outcome.Skipped("it needs the step '" + id + "', which has no result"))
                .orElseGet(() -> run(step, dispatch)));
      }
    }
    pipeline
        .steps()
        .forEach(
            step -> outcomes.putIfAbsent(step.id(), new Outcome.Skipped("it was not asked for")));
    return new Run(
        pipeline.title(),
        version,
        plugins,
        pipeline.models(),
        pipeline.warnings(),
        pipeline.steps().stream()
            .map(
                step ->
                    new Run.Step(
                        step.id(),
                        step.analysis().name(),
                        step.title(),
                        step.method(),
                        step.source(),
                        Objects.requireNonNull(outcomes.get(step.id()))))
            .toList(),
        pipeline.claims().stream().map(claim -> new Judge(claim, outcomes).decide()).toList());
  }

  private Outcome run(Step step, Evaluation.Dispatch dispatch) {
    boolean drawn = figures && step.plot().shown();
    Outcome outcome =
        step.sweep()
            .map(sweep -> Evaluation.guarded(step, () -> sweep(step, sweep, drawn, dispatch)))
            .orElseGet(() -> evaluation.outcome(step, dispatch));
    return outcome instanceof Outcome.Ok ok
        ? new Outcome.Ok(
            drawn
                ? new Plotting(
                        step.plot(),
                        step.sweep().orElse(new Sweep(List.of())),
                        step.analysis().analysis().thresholds())
                    .apply(ok.result())
                : ok.result().withoutFigures())
        : outcome;
  }

  private Result sweep(Step step, Sweep sweep, boolean drawn, Evaluation.Dispatch dispatch) {
    SweepResult result = new SweepResult(step.id(), sweep, step.analysis().analysis().thresholds());
    Work.Whole task = new Work.Whole(drawn && sweep.size() <= SweepFigures.OVERLAID);
    dispatch.perform(
        Units.of(
            sweep.size(),
            true,
            sweep::point,
            points -> new Work(pipeline.resolved(), step.id(), sweep.names(), points, task)),
        sweep.size(),
        result::add);
    return result.finish(drawn);
  }
}
