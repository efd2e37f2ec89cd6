package dev.lotka.host.run;

import dev.lotka.api.executor.Work;
import dev.lotka.api.executor.Worker;
import dev.lotka.api.result.Outcome;
import dev.lotka.host.pipeline.PipelineReader;
import dev.lotka.host.yaml.Source;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Performs units of work from their data alone, reading each pipeline once. */
public final class PipelineWorker implements Worker {
  private final PipelineReader reader;
  private final Map<String, Evaluation> known = new ConcurrentHashMap<>();

  public PipelineWorker(PipelineReader reader) {
    this.reader = reader;
  }

  /** Lets the worker reuse what this process has already computed. */
  void share(Evaluation evaluation) {
    known.put(evaluation.pipeline().resolved(), evaluation);
  }

  @Override
  public List<Outcome> perform(Work work) {
    Evaluation evaluation =
        known.computeIfAbsent(
            work.pipeline(),
            yaml ->
                new Evaluation(reader.read(new Source("pipeline", yaml), Path.of(""), List.of())));
    return evaluation.perform(work);
  }
}
