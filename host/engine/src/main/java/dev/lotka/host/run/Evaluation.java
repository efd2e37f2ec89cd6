package dev.lotka.host.run;

import dev.lotka.api.analysis.Context;
import dev.lotka.api.model.Problem;
import dev.lotka.api.option.SolverChoice;
import dev.lotka.api.plugin.Breakdown;
import dev.lotka.api.plugin.Refusal;
import dev.lotka.api.result.Outcome;
import dev.lotka.api.result.Result;
import dev.lotka.api.solver.Scheme;
import dev.lotka.host.model.Names;
import dev.lotka.host.pipeline.Pipeline;
import dev.lotka.host.pipeline.Step;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** The steps of one pipeline as functions of the parameters. It is safe for many threads. */
final class Evaluation {
  private final Pipeline pipeline;
  private final Map<String, Outcome> asWritten = new ConcurrentHashMap<>();

  Evaluation(Pipeline pipeline) {
    this.pipeline = pipeline;
  }

  Pipeline pipeline() {
    return pipeline;
  }

  /** A step without a sweep at its own values, computed once. */
  Outcome outcome(Step step) {
    Outcome known = asWritten.get(step.id());
    if (known == null) {
      known = outcome(step, Map.of());
      asWritten.put(step.id(), known);
    }
    return known;
  }

  /** A step with some parameters or initial values pinned. */
  Outcome outcome(Step step, Map<String, Double> pinned) {
    return guarded(
        step,
        () -> {
          Step.Prepared prepared = step.prepare(pinned, this::number);
          return Objects.requireNonNull(
              step.analysis()
                  .analysis()
                  .run(prepared.options(), new StepContext(step, prepared, pinned)),
              "it returned no result");
        });
  }

  /** Makes whatever goes wrong the failure of this step alone. */
  static Outcome guarded(Step step, Supplier<Result> computation) {
    try {
      return new Outcome.Ok(computation.get());
    } catch (Refusal | Breakdown e) {
      return new Outcome.Failed(String.valueOf(e.getMessage()), "");
    } catch (OutOfMemoryError e) {
      return new Outcome.Failed(
          "it ran out of memory; ask for fewer rows, or raise the limit, as with"
              + " LOTKA_JAVA_OPTS=-Xmx8g",
          "");
    } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
      StringWriter trace = new StringWriter();
      e.printStackTrace(new PrintWriter(trace));
      return new Outcome.Failed(
          "a plugin that it uses ("
              + step.analysis().name()
              + " or "
              + step.solver().name()
              + ") has a bug: "
              + e
              + "; --debug shows where",
          trace.toString());
    }
  }

  private double number(String reference) {
    String id = Names.stepOf(reference).orElseThrow();
    try {
      return resultOf(id, outcome(pipeline.step(id))).number(reference.substring(id.length() + 1));
    } catch (Refusal e) {
      throw new Refusal(reference + " cannot be used: " + e.getMessage());
    }
  }

  private static Result resultOf(String id, Outcome outcome) {
    if (outcome instanceof Outcome.Failed failed) {
      throw new Breakdown("the step '" + id + "' failed: " + failed.reason());
    }
    return ((Outcome.Ok) outcome).result();
  }

  private final class StepContext implements Context {
    private final Step step;
    private final Step.Prepared prepared;
    private final Map<String, Double> pinned;

    StepContext(Step step, Step.Prepared prepared, Map<String, Double> pinned) {
      this.step = step;
      this.prepared = prepared;
      this.pinned = pinned;
    }

    @Override
    public Problem problem() {
      return prepared.problem();
    }

    @Override
    public SolverChoice solver() {
      return prepared.solver();
    }

    @Override
    public Scheme scheme() {
      return prepared.scheme();
    }

    @Override
    public Result resultOf(String id) {
      if (!step.references().contains(id)) {
        throw new IllegalArgumentException("no option refers to the step " + id);
      }
      Map<String, Double> passed = new HashMap<>(pinned);
      step.overridden().forEach(name -> passed.putIfAbsent(name, problem().value(name)));
      Step other = pipeline.step(id);
      return Evaluation.resultOf(id, passed.isEmpty() ? outcome(other) : outcome(other, passed));
    }
  }
}
