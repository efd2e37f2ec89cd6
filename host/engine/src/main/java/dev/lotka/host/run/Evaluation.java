package dev.lotka.host.run;

import dev.lotka.api.executor.Outage;
import dev.lotka.api.executor.Work;
import dev.lotka.api.expr.Expr;
import dev.lotka.api.plugin.Breakdown;
import dev.lotka.api.plugin.Refusal;
import dev.lotka.api.result.Column;
import dev.lotka.api.result.Outcome;
import dev.lotka.api.result.Result;
import dev.lotka.api.result.Table;
import dev.lotka.api.result.Value;
import dev.lotka.api.text.Digits;
import dev.lotka.host.model.Names;
import dev.lotka.host.pipeline.Pipeline;
import dev.lotka.host.pipeline.Step;
import dev.lotka.host.pipeline.Sweep;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The steps of one pipeline as functions of the parameters. It is safe for many threads. */
final class Evaluation {
  /** The way from a running step to the executor and to the user. */
  interface Dispatch {
    /** Performs units of work that hold so many points, and hands over their outcomes in order. */
    void perform(Iterator<Work> units, int points, Consumer<Outcome> each);

    default void advance(double share) {}
  }

  /** The name under which an outcome carries a quantity, or the output of a part. */
  static final String OUTPUT = "value";

  private final Pipeline pipeline;
  private final Map<String, Outcome> asWritten = new ConcurrentHashMap<>();

  Evaluation(Pipeline pipeline) {
    this.pipeline = pipeline;
  }

  Pipeline pipeline() {
    return pipeline;
  }

  /** A step without a sweep at its own values, computed once. */
  Outcome outcome(Step step, Dispatch dispatch) {
    Outcome known = asWritten.get(step.id());
    if (known == null) {
      known = outcome(step, Map.of(), Optional.empty(), Optional.empty(), dispatch);
      asWritten.put(step.id(), known);
    }
    return known;
  }

  Outcome outcome(Step step) {
    return outcome(step, this::inline);
  }

  /** A step with some inputs pinned, of which perhaps only some values are wanted. */
  Outcome outcome(Step step, Map<String, Double> pinned, Optional<Set<String>> wanted) {
    return outcome(step, pinned, wanted, Optional.empty(), this::inline);
  }

  /** The same at many points, whose runs the solver may make side by side. */
  private List<Outcome> outcomes(
      Step step, List<Map<String, Double>> points, Optional<Set<String>> wanted) {
    List<Optional<Step.Prepared>> ready = step.prepareAll(points, this::fed);
    return IntStream.range(0, points.size())
        .mapToObj(k -> outcome(step, points.get(k), wanted, ready.get(k), this::inline))
        .toList();
  }

  private Outcome outcome(
      Step step,
      Map<String, Double> pinned,
      Optional<Set<String>> wanted,
      Optional<Step.Prepared> ready,
      Dispatch dispatch) {
    return guarded(
        step,
        () -> {
          Step.Prepared prepared = ready.orElseGet(() -> step.prepare(pinned, this::fed));
          return Objects.requireNonNull(
              step.analysis()
                  .analysis()
                  .run(
                      prepared.options(),
                      new StepContext(this, step, prepared, pinned, wanted, dispatch)),
              "it returned no result");
        });
  }

  List<Outcome> perform(Work work) {
    Step step = pipeline.step(work.step());
    List<Map<String, Double>> points =
        Arrays.stream(work.points()).map(point -> Sweep.named(work.names(), point)).toList();
    if (work.task() instanceof Work.Whole whole) {
      return outcomes(step, points, Optional.empty()).stream()
          .map(
              outcome ->
                  outcome instanceof Outcome.Ok ok && !whole.figures()
                      ? new Outcome.Ok(ok.result().withoutFigures())
                      : outcome)
          .toList();
    } else if (work.task() instanceof Work.Sample sample) {
      return samples(step, sample.quantity(), points);
    }
    return IntStream.range(0, points.size())
        .mapToObj(
            k ->
                part(
                    step,
                    points.get(k),
                    Arrays.copyOfRange(
                        work.points()[k], work.names().size(), work.points()[k].length)))
        .toList();
  }

  private Outcome part(Step step, Map<String, Double> pinned, double[] input) {
    return guarded(
        step,
        () -> {
          Step.Prepared prepared = step.prepare(pinned, this::fed);
          return new Result.Builder()
              .table(
                  OUTPUT,
                  new Table(
                      List.of(
                          Column.of(
                              OUTPUT,
                              step.analysis()
                                  .analysis()
                                  .part(prepared.options(), prepared, input)))))
              .finding("");
        });
  }

  /** Another step's value as the results have it. */
  private double fed(String reference) {
    return real(reference, this::outcome).value();
  }

  private List<Outcome> samples(Step owner, Expr quantity, List<Map<String, Double>> points) {
    Map<String, Set<String>> wanted = new HashMap<>();
    quantity
        .variables()
        .forEach(
            name ->
                Names.stepOf(name)
                    .ifPresent(
                        id ->
                            wanted
                                .computeIfAbsent(id, unused -> new HashSet<>())
                                .add(name.substring(id.length() + 1))));
    Map<String, List<Outcome>> outcomes = new HashMap<>();
    wanted.forEach(
        (id, values) -> outcomes.put(id, outcomes(pipeline.step(id), points, Optional.of(values))));
    return IntStream.range(0, points.size())
        .mapToObj(
            k ->
                guarded(
                    owner,
                    () ->
                        new Result.Builder()
                            .value(
                                OUTPUT,
                                sample(
                                    owner,
                                    quantity,
                                    points.get(k),
                                    step -> Objects.requireNonNull(outcomes.get(step.id())).get(k)))
                            .finding("")))
        .toList();
  }

  private double sample(
      Step owner, Expr quantity, Map<String, Double> pinned, Function<Step, Outcome> outcomes) {
    double value =
        quantity.evaluate(
            name ->
                Names.stepOf(name).isPresent()
                    ? real(name, outcomes).value()
                    : owner.problem(pinned, this::fed).value(name));
    if (!Double.isFinite(value)) {
      throw new Breakdown(quantity + " is " + Digits.brief(value));
    }
    return value;
  }

  /** Makes whatever goes wrong, short of an outage, the failure of this step alone. */
  static Outcome guarded(Step step, Supplier<Result> computation) {
    try {
      return new Outcome.Ok(computation.get());
    } catch (Outage e) {
      throw e;
    } catch (Refusal | Breakdown e) {
      return new Outcome.Failed(String.valueOf(e.getMessage()), "");
    } catch (OutOfMemoryError e) {
      return new Outcome.Failed(
          "it ran out of memory; ask for fewer rows, or raise the limit, as with"
              + " LOTKA_JAVA_OPTS=-Xmx8g",
          e + "\n");
    } catch (Exception | Error e) {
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

  /** The number that a name such as {@code run.final.x} stands for; yes is 1, and no is 0. */
  Value.Real real(String reference, Function<Step, Outcome> outcomes) {
    String id = Names.stepOf(reference).orElseThrow();
    try {
      return resultOf(id, outcomes.apply(pipeline.step(id)))
          .real(reference.substring(id.length() + 1));
    } catch (Refusal e) {
      throw new Refusal(reference + " cannot be used: " + e.getMessage());
    }
  }

  static Result resultOf(String id, Outcome outcome) {
    if (outcome instanceof Outcome.Failed failed) {
      throw new Breakdown("the step '" + id + "' failed: " + failed.reason());
    } else if (outcome instanceof Outcome.Skipped skipped) {
      throw new Breakdown("the step '" + id + "' did not run: " + skipped.reason());
    }
    return ((Outcome.Ok) outcome).result();
  }

  /** Work that is asked for inside a unit of work is done on the spot. */
  private void inline(Iterator<Work> units, int points, Consumer<Outcome> each) {
    units.forEachRemaining(work -> perform(work).forEach(each));
  }
}
