package dev.lotka.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import dev.lotka.api.analysis.Analysis;
import dev.lotka.api.analysis.Context;
import dev.lotka.api.executor.Executor;
import dev.lotka.api.executor.Wire;
import dev.lotka.api.executor.Work;
import dev.lotka.api.executor.Worker;
import dev.lotka.api.plugin.Breakdown;
import dev.lotka.api.plugin.NoOptions;
import dev.lotka.api.plugin.Offer;
import dev.lotka.api.result.Outcome;
import dev.lotka.api.result.Result;
import dev.lotka.api.text.Digits;
import dev.lotka.host.plugin.Cargo;
import dev.lotka.host.run.PipelineWorker;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.UnaryOperator;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What every executor must do. Extend it, and name the class. */
public abstract class ExecutorContract extends ExtensionContract {
  private static final int UNITS = 400;

  @TempDir private Path folder = Path.of("");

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

  /** What the shipment starts: it knows {@link Echo}. */
  public static final class EchoWorker implements UnaryOperator<byte[]> {
    private final Worker worker = new PipelineWorker(new Harness(Echo.class).reader());

    /** For the executor. */
    public EchoWorker(Path unused) {}

    @Override
    public byte[] apply(byte[] unit) {
      return Wire.of(worker.perform(Wire.work(unit)));
    }
  }

  /** Its one jar points to the class path of the test, so it works on this machine alone. */
  private void ship(Path zip) throws IOException {
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
    manifest
        .getMainAttributes()
        .put(
            Attributes.Name.CLASS_PATH,
            Pattern.compile(java.io.File.pathSeparator)
                .splitAsStream(System.getProperty("java.class.path"))
                .map(entry -> Path.of(entry).toUri().toString())
                .collect(Collectors.joining(" ")));
    new JarOutputStream(Files.newOutputStream(folder.resolve("class-path.jar")), manifest).close();
    new Cargo(folder, List.of(), EchoWorker.class).writeTo(zip);
  }

  private Executor.Session open() {
    return offered()
        .instance(Executor.class)
        .open(
            new Executor.Resources(
                3, address(), new PipelineWorker(new Harness(Echo.class).reader()), this::ship));
  }

  private static Iterator<Work> units(int count, IntConsumer made) {
    String pipeline =
        "{model: {equations: {x: -k*x}, parameters: {k: 1}, initial: {x: 1}}, steps: {it: echo}}";
    return IntStream.range(0, count)
        .mapToObj(
            k -> {
              made.accept(k);
              return new Work(
                  pipeline, "it", List.of("k"), new double[][] {{k}}, new Work.Whole(false));
            })
        .iterator();
  }

  private void execute(int units, IntConsumer made, Consumer<List<Outcome>> finished) {
    try (Executor.Session session = open()) {
      session.execute(units(units, made), finished);
    }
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

  @Test
  protected void goesOnAfterTheCallerHasGivenUpOnSomeUnits() {
    try (Executor.Session session = open()) {
      assertThrows(
          Breakdown.class,
          () ->
              session.execute(
                  units(UNITS, unused -> {}),
                  outcomes -> {
                    throw new Breakdown("enough");
                  }));
      List<Outcome> all = new ArrayList<>();
      session.execute(units(2, unused -> {}), all::addAll);
      assertEquals(
          List.of(0.0, 1.0),
          all.stream().map(outcome -> ((Outcome.Ok) outcome).result().number("k")).toList());
    }
  }
}
