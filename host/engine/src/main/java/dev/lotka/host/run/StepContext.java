package dev.lotka.host.run;

import dev.lotka.api.analysis.Context;
import dev.lotka.api.analysis.Samples;
import dev.lotka.api.executor.Work;
import dev.lotka.api.model.Problem;
import dev.lotka.api.option.Quantity;
import dev.lotka.api.option.SolverChoice;
import dev.lotka.api.plugin.Breakdown;
import dev.lotka.api.result.Outcome;
import dev.lotka.api.result.Result;
import dev.lotka.api.result.Value;
import dev.lotka.api.solver.Scheme;
import dev.lotka.api.text.Digits;
import dev.lotka.host.model.Names;
import dev.lotka.host.pipeline.Step;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** What one run of one step can reach. */
final class StepContext implements Context {
  private final Evaluation evaluation;
  private final Step step;
  private final Step.Prepared prepared;
  private final Optional<Set<String>> wanted;
  private final Evaluation.Dispatch dispatch;
  private final boolean isPoint;

  /** The inputs at which this run sees other steps: those pinned from outside, and its own. */
  private final Map<String, Double> passed;

  private final Map<String, Outcome> seen = new HashMap<>();

  StepContext(
      Evaluation evaluation,
      Step step,
      Step.Prepared prepared,
      Map<String, Double> pinned,
      Optional<Set<String>> wanted,
      Evaluation.Dispatch dispatch) {
    this.evaluation = evaluation;
    this.step = step;
    this.prepared = prepared;
    this.wanted = wanted;
    isPoint = !pinned.isEmpty();
    this.dispatch = dispatch;
    passed = new HashMap<>(pinned);
    step.overridden().forEach(name -> passed.putIfAbsent(name, prepared.problem().value(name)));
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
  public boolean wants(String value) {
    return wanted.map(names -> names.contains(value)).orElse(true);
  }

  @Override
  public boolean wantsErrors() {
    return wanted.isEmpty() && !isPoint;
  }

  @Override
  public boolean wantsAll() {
    return wanted.isEmpty();
  }

  @Override
  public void progress(double share) {
    dispatch.advance(share);
  }

  @Override
  public Result resultOf(String id) {
    return Evaluation.resultOf(id, outcomeOf(evaluation.pipeline().step(id)));
  }

  private Outcome outcomeOf(Step other) {
    if (!step.references().contains(other.id())) {
      throw new IllegalArgumentException("no option refers to the step " + other.id());
    }
    return seen.computeIfAbsent(
        other.id(),
        id ->
            passed.isEmpty()
                ? evaluation.outcome(other)
                : evaluation.outcome(other, passed, Optional.empty()));
  }

  @Override
  public Value.Real valueOf(Quantity quantity) {
    Map<String, Value.Real> parts = new HashMap<>();
    quantity.expr().variables().stream()
        .filter(name -> Names.stepOf(name).isPresent())
        .forEach(name -> parts.put(name, evaluation.real(name, this::outcomeOf)));
    return Value.Real.of(quantity.expr(), parts, problem()::value);
  }

  @Override
  public Samples sample(Quantity quantity, List<String> names, double[][] points) {
    DoubleStream.Builder values = DoubleStream.builder();
    List<String> failure = new ArrayList<>();
    Iterator<double[]> asked = Arrays.asList(points).iterator();
    perform(
        new Work.Sample(quantity.expr()),
        names,
        points,
        outcome -> {
          double[] point = asked.next();
          values.add(
              outcome instanceof Outcome.Ok ok
                  ? ok.result().number(Evaluation.OUTPUT)
                  : Double.NaN);
          if (outcome instanceof Outcome.Failed failed && failure.isEmpty()) {
            failure.add("at " + Digits.point(names, point) + ", " + failed.reason());
          }
        });
    return new Samples(values.build().toArray(), String.join("", failure));
  }

  @Override
  public void parts(double[][] inputs, Consumer<double[]> outputs) {
    perform(
        new Work.Part(),
        List.of(),
        inputs,
        outcome -> {
          if (outcome instanceof Outcome.Failed failed) {
            throw new Breakdown(failed.reason());
          }
          outputs.accept(
              ((Outcome.Ok) outcome)
                  .result()
                  .table(Evaluation.OUTPUT)
                  .column(Evaluation.OUTPUT)
                  .numbers());
        });
  }

  /** Each point is preceded by this run's own inputs, but for those that it names. */
  private void perform(
      Work.Task task, List<String> names, double[][] points, Consumer<Outcome> each) {
    List<String> fixed =
        passed.keySet().stream().filter(name -> !names.contains(name)).sorted().toList();
    double[] constants =
        fixed.stream().mapToDouble(name -> Objects.requireNonNull(passed.get(name))).toArray();
    List<String> all = Stream.concat(fixed.stream(), names.stream()).toList();
    dispatch.perform(
        Units.of(
            points.length,
            task instanceof Work.Sample,
            index ->
                DoubleStream.concat(Arrays.stream(constants), Arrays.stream(points[index]))
                    .toArray(),
            batch -> new Work(evaluation.pipeline().resolved(), step.id(), all, batch, task)),
        points.length,
        each);
  }
}
