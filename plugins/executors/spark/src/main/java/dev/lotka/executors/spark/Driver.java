package dev.lotka.executors.spark;

import dev.lotka.api.executor.Executor;
import dev.lotka.api.executor.Outage;
import dev.lotka.api.executor.Shipment;
import dev.lotka.api.executor.Wire;
import dev.lotka.api.executor.Work;
import dev.lotka.api.plugin.Refusal;
import dev.lotka.api.result.Outcome;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;

/** This process as the driver of a Spark application, for one run. */
final class Driver implements Executor.Session {
  /** Spark starts in a few seconds, and would itself wait a minute for a silent master. */
  private static final long START_SECONDS = 30;

  /** The setting for how long no worker may be at hand. */
  private static final String PATIENCE = "spark.scheduler.maxRegisteredResourcesWaitingTime";

  /** Jobs in flight: while the last tasks of one end, those of the next fill the cores. */
  private static final int AHEAD = 3;

  /** A job costs some milliseconds, so that even two cores get this many tasks in one. */
  private static final int FEWEST_TASKS = 32;

  private static final long POLL_MILLIS = 200;

  private final Master master;
  private final Duration patience;
  private final JavaSparkContext spark;
  private final Broadcast<Replica> replica;

  private Driver(Master master, Duration patience, SparkConf settings, Shipment shipment)
      throws IOException {
    this.master = master;
    this.patience = patience;
    // Spark removes its own folders when it stops.
    spark = new JavaSparkContext(settings);
    try {
      Path zip =
          Path.of(org.apache.spark.SparkFiles.getRootDirectory()).resolveSibling("shipment.zip");
      shipment.writeTo(zip);
      spark.sc().addArchive(zip.toUri() + "#" + Replica.FOLDER);
      if (!master.isLocal()) {
        spark.addJar(Driver.class.getProtectionDomain().getCodeSource().getLocation().toString());
      }
      replica = spark.broadcast(new Replica());
    } catch (IOException | RuntimeException e) {
      spark.close();
      throw e;
    }
  }

  /**
   * Starts Spark, and waits for a worker.
   *
   * @throws Refusal if either takes too long, or Spark refuses a setting
   */
  static Driver start(Master master, Shipment shipment) {
    try {
      SparkConf settings = settings(master);
      Duration patience = Duration.ofMillis(settings.getTimeAsMs(PATIENCE, "30s"));
      FutureTask<Driver> starting =
          new FutureTask<>(() -> new Driver(master, patience, settings, shipment));
      // Spark's threads inherit this one's class loader, and find their classes through it.
      Thread thread = new Thread(starting, "lotka-spark");
      thread.setContextClassLoader(Driver.class.getClassLoader());
      thread.setDaemon(true);
      thread.start();
      Driver driver =
          master.isLocal() ? starting.get() : starting.get(START_SECONDS, TimeUnit.SECONDS);
      try {
        driver.awaitWorker();
      } catch (Outage | InterruptedException e) {
        driver.close();
        throw e;
      }
      return driver;
    } catch (Outage e) {
      throw new Refusal(String.valueOf(e.getMessage()));
    } catch (TimeoutException e) {
      throw new Refusal(
          master
              + " does not answer; check that this is the master's own port, not that of its web"
              + " page, and that it runs Spark "
              + org.apache.spark.package$.MODULE$.SPARK_VERSION());
    } catch (ExecutionException | IllegalArgumentException e) {
      throw new Refusal(master + " does not start: " + reason(e));
    } catch (InterruptedException e) {
      throw interrupted();
    }
  }

  /** The user's system properties that begin with {@code spark.} win. */
  private static SparkConf settings(Master master) {
    SparkConf settings =
        new SparkConf()
            .setMaster(master.url())
            .setIfMissing("spark.app.name", "Lotka")
            .setIfMissing("spark.ui.enabled", "false")
            .setIfMissing("spark.driver.host", master.ownAddress())
            .setIfMissing("spark.driver.bindAddress", master.ownAddress());
    return settings.set(
        "spark.executor.extraJavaOptions",
        "--add-exports=java.base/jdk.internal.module=ALL-UNNAMED"
            + " -Djdk.incubator.vector.VECTOR_ACCESS_OOB_CHECK=0 "
            + settings.get("spark.executor.extraJavaOptions", ""));
  }

  @Override
  public void execute(Iterator<Work> units, Consumer<List<Outcome>> finished) {
    Deque<Job> running = new ArrayDeque<>();
    Thread thread = Thread.currentThread();
    ClassLoader before = thread.getContextClassLoader();
    thread.setContextClassLoader(Driver.class.getClassLoader());
    try {
      while (units.hasNext() || !running.isEmpty()) {
        while (units.hasNext() && running.size() < AHEAD) {
          running.addLast(submit(units));
        }
        for (Future<byte[]> outcomes : running.getFirst().outcomes()) {
          finished.accept(Wire.outcomes(await(outcomes)));
        }
        running.removeFirst();
      }
    } catch (InterruptedException e) {
      throw interrupted();
    } finally {
      if (!spark.sc().isStopped()) {
        running.forEach(Job::cancel);
      }
      thread.setContextClassLoader(before);
    }
  }

  private Job submit(Iterator<Work> units) {
    List<byte[]> batch = new ArrayList<>();
    try {
      int tasks = Math.max(FEWEST_TASKS, spark.defaultParallelism());
      while (units.hasNext() && batch.size() < tasks) {
        batch.add(Wire.of(units.next()));
      }
      return new Job(spark, replica, batch);
    } catch (IllegalStateException e) {
      throw spark.sc().isStopped() ? stopped() : e;
    }
  }

  private byte[] await(Future<byte[]> outcomes) throws InterruptedException {
    while (true) {
      try {
        return outcomes.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
      } catch (TimeoutException notYet) {
        awaitWorker();
      } catch (ExecutionException e) {
        throw new Outage(master + " gave up: " + reason(e));
      }
    }
  }

  /** Spark itself would wait for ever. */
  private void awaitWorker() throws InterruptedException {
    long deadline = System.nanoTime() + patience.toNanos();
    while (!master.isLocal() && !spark.sc().isStopped() && spark.sc().getExecutorIds().isEmpty()) {
      if (System.nanoTime() - deadline > 0) {
        throw new Outage(
            master
                + " has offered no worker for "
                + patience.toSeconds()
                + " s; check that one is free, and can reach this machine at "
                + spark.getConf().get("spark.driver.host")
                + ", or wait longer with LOTKA_JAVA_OPTS=-D"
                + PATIENCE
                + "=10m");
      }
      Thread.sleep(POLL_MILLIS);
    }
    if (spark.sc().isStopped()) {
      throw stopped();
    }
  }

  private Outage stopped() {
    return new Outage(master + " has been stopped");
  }

  private static Outage interrupted() {
    Thread.currentThread().interrupt();
    return new Outage("the run was interrupted");
  }

  /** Spark puts whole stack traces into its messages. */
  private static String reason(Exception e) {
    Throwable cause = e instanceof ExecutionException && e.getCause() != null ? e.getCause() : e;
    return Objects.requireNonNullElse(cause.getMessage(), cause.toString())
        .lines()
        .findFirst()
        .orElse("");
  }

  @Override
  public void close() {
    spark.close();
  }
}
