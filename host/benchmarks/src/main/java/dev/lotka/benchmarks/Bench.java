package dev.lotka.benchmarks;

import dev.lotka.api.output.Run;
import dev.lotka.api.result.Result;
import dev.lotka.api.text.Digits;
import dev.lotka.host.Engine;
import dev.lotka.host.pipeline.Pipeline;
import dev.lotka.host.run.Progress;
import dev.lotka.host.yaml.Source;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** Measures Lotka and its peers, and prints ratios beside their targets. */
final class Bench {
  private static final int REPETITIONS = 7;

  /** A warm-up goes on in rounds of this length, until the JIT rests for most of one. */
  private static final long ROUND_MILLIS = 3000;

  private static final int ROUNDS = 6;

  /** The best time of some repetitions, and the answer. */
  record Timed(double seconds, Result result) {}

  private final Engine lotka;
  private final Path checkout;
  private final Path peers;
  private final PrintWriter out;

  Bench(Engine lotka, Path checkout, PrintWriter out) {
    this.lotka = lotka;
    this.checkout = checkout;
    peers = checkout.resolve("host/benchmarks/peers");
    this.out = out;
  }

  /** The last step of a pipeline, on one thread, as a computation that can be repeated. */
  Supplier<Result> computation(String yaml) {
    return computation(yaml, 1);
  }

  private Supplier<Result> computation(String yaml, int threads) {
    Pipeline pipeline = lotka.reader().read(new Source("benchmark", yaml), peers, List.of());
    return () -> {
      List<Run.Step> steps =
          lotka
              .prepare(pipeline, new Engine.Plan(List.of(), threads, "", true, Progress.UNHEARD))
              .get()
              .steps();
      Run.Step last = steps.get(steps.size() - 1);
      return last.result().orElseThrow(() -> new IllegalStateException(last.outcome().toString()));
    };
  }

  /** Times a pipeline that is already read, warm, without writing its results. */
  Timed time(String yaml) {
    return time(yaml, 1);
  }

  Timed time(String yaml, int threads) {
    Supplier<Result> computation = computation(yaml, threads);
    return new Timed(seconds(() -> Objects.requireNonNull(computation.get())), computation.get());
  }

  /** The best time of a task, warm. */
  static double seconds(Runnable task) {
    warmUp(task);
    long best = Long.MAX_VALUE;
    for (int repetition = 0; repetition < REPETITIONS; repetition++) {
      long start = System.nanoTime();
      task.run();
      best = Math.min(best, System.nanoTime() - start);
    }
    return best / 1e9;
  }

  private static void warmUp(Runnable task) {
    CompilationMXBean jit = ManagementFactory.getCompilationMXBean();
    for (int round = 0; round < ROUNDS; round++) {
      long compiling = jit.getTotalCompilationTime();
      long began = System.nanoTime();
      long millis;
      do {
        task.run();
        millis = (System.nanoTime() - began) / 1_000_000;
      } while (millis < ROUND_MILLIS);
      if (jit.getTotalCompilationTime() - compiling < millis / 10) {
        return;
      }
    }
  }

  /** A folder for results that nobody reads. */
  Path scratch() {
    return peers.resolveSibling("target/scratch");
  }

  Path checkout() {
    return checkout;
  }

  /** The built distribution's, which does not look for changed sources. */
  String launcher() {
    return checkout.resolve("host/dist/target/lotka/bin/lotka").toString();
  }

  Engine lotka() {
    return lotka;
  }

  /**
   * The bytes that one run of a pipeline allocates on this thread: a bound on the memory that it
   * needs.
   */
  double allocated(String yaml) {
    Supplier<Result> computation = computation(yaml);
    return allocated(() -> Objects.requireNonNull(computation.get()));
  }

  static double allocated(Runnable task) {
    com.sun.management.ThreadMXBean threads =
        (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    task.run();
    long before = threads.getCurrentThreadAllocatedBytes();
    task.run();
    return (double) (threads.getCurrentThreadAllocatedBytes() - before);
  }

  /**
   * The numbers that a shell command prints in the peers' folder; empty, with a notice, if it
   * fails.
   */
  Optional<double[]> peer(String command) {
    try {
      Process process =
          new ProcessBuilder("bash", "-c", command)
              .directory(peers.toFile())
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
      String printed =
          new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
      if (process.waitFor() == 0) {
        return Optional.of(
            Pattern.compile("\\s+")
                .splitAsStream(printed)
                .mapToDouble(Double::parseDouble)
                .toArray());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    skip("this fails here: " + command);
    return Optional.empty();
  }

  /** Ends the benchmark if two programs did not compute the same thing. */
  static void agree(String what, double ours, double theirs, double tolerance) {
    if (!(Math.abs(ours - theirs) <= tolerance * Math.abs(theirs))) {
      throw new IllegalStateException(
          what + " is " + ours + " in Lotka, but " + theirs + " in its peer");
    }
  }

  void atMost(String what, double ratio, double target, String detail) {
    print(what, ratio, "≤ " + Digits.brief(target), ratio <= target ? "met" : "MISSED", detail);
  }

  void atLeast(String what, double ratio, double target, String detail) {
    print(what, ratio, "≥ " + Digits.brief(target), ratio >= target ? "met" : "MISSED", detail);
  }

  /** A ratio that has no target. */
  void note(String what, double ratio, String detail) {
    print(what, ratio, "", "", detail);
  }

  void skip(String why) {
    out.println("skipped, since " + why);
  }

  private void print(String what, double ratio, String target, String verdict, String detail) {
    out.printf(
        Locale.ROOT,
        "%-58s %8s  %-7s %-6s %s%n",
        what,
        Digits.rounded(ratio, 3),
        target,
        verdict,
        detail);
  }

  static String times(double first, double second) {
    return duration(first) + " and " + duration(second);
  }

  private static String duration(double seconds) {
    int thousands = (int) Math.max(0, Math.min(3, Math.ceil(-Math.log10(seconds) / 3)));
    return Digits.rounded(seconds * Math.pow(1000, thousands), 3)
        + " "
        + List.of("s", "ms", "µs", "ns").get(thousands);
  }
}
