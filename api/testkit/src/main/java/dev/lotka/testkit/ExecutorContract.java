package dev.lotka.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import dev.lotka.api.analysis.Analysis;
import dev.lotka.api.analysis.Context;
import dev.lotka.api.executor.Executor;
import dev.lotka.api.executor.Work;
import dev.lotka.api.plugin.Breakdown;
import dev.lotka.api.plugin.NoOptions;
import dev.lotka.api.plugin.Offer;
import dev.lotka.api.result.Outcome;
import dev.lotka.api.result.Result;
import dev.lotka.api.text.Digits;
import dev.lotka.host.run.PipelineWorker;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What every executor must do. Extend it, and name the class. */
public abstract class ExecutorContract extends ExtensionContract {
  private static final int UNITS = 2000;

  protected ExecutorContract() {}

  /** What follows the executor's name on the command line; by default nothing. */
  protected String address() {
    return "";
  }

  /** An analysis whose value is its parameter, and which fails at 3. */
  @Offer(name = "echo", help = "gives its parameter")
  public static final class Echo implements Analysis<NoOptions> {
    /** For the host. */
    public Echo() {}

    @Override
    public Result run(NoOptions options, Context context) {
      if (context.problem().value("k") == 3) {
        throw new Breakdown("three");
      }
      return new Result.Builder().value("k", context.problem().value("k")).finding("");
    }
  }

  private void execute(int units, IntConsumer made, Consumer<List<Outcome>> finished) {
    Harness harness = new Harness(Echo.class);
    String pipeline =
        "{model: {equations: {x: -k*x}, parameters: {k: 1}, initial: {x: 1}}, steps: {it: echo}}";
    offered()
        .instance(Executor.class)
        .execute(
            IntStream.range(0, units)
                .mapToObj(
                    k -> {
                      made.accept(k);
                      return new Work(
                          pipeline,
                          "it",
                          List.of("k"),
                          new double[][] {{k}},
                          new Work.Whole(false));
                    })
                .iterator(),
            new Executor.Resources(3, address(), new PipelineWorker(harness.reader())),
            finished);
  }

  @Test
  protected void handsOverEveryOutcomeInOrderOnTheCallingThread() {
    Thread caller = Thread.currentThread();
    List<Outcome> all = new ArrayList<>();
    execute(
        UNITS,
        unused -> {},
        outcomes -> {
          assertEquals(caller, Thread.currentThread());
          all.addAll(outcomes);
        });
    assertEquals(
        IntStream.range(0, UNITS).mapToObj(k -> k == 3 ? "three" : Integer.toString(k)).toList(),
        all.stream()
            .map(
                outcome ->
                    outcome instanceof Outcome.Ok ok
                        ? Digits.exact(ok.result().number("k"))
                        : ((Outcome.Failed) outcome).reason())
            .toList());
  }

  @Test
  protected void takesUnitsOnlyAsItCanRunThem() {
    AtomicInteger waiting = new AtomicInteger();
    execute(
        UNITS,
        unused ->
            assertTrue(waiting.incrementAndGet() <= UNITS / 2, "it holds too many units at once"),
        outcomes -> waiting.decrementAndGet());
  }

  @Test
  protected void hasNothingToHandOverWithoutUnits() {
    execute(0, unused -> {}, outcomes -> fail("there was no unit"));
  }
}
