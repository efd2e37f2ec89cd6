package dev.lotka.executors.threads;

import dev.lotka.api.executor.Executor;
import dev.lotka.api.executor.Outage;
import dev.lotka.api.executor.Work;
import dev.lotka.api.plugin.Offer;
import dev.lotka.api.plugin.Refusal;
import dev.lotka.api.result.Outcome;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import org.pf4j.Extension;

/** Runs units of work on a pool of threads in this process. */
@Extension
@Offer(name = "threads", help = "runs sweeps on this machine's cores", byDefault = true)
public final class Threads implements Executor {
  /**
   * Units in flight per thread: enough that a slow one idles no core, few enough to bound memory.
   */
  private static final int AHEAD = 4;

  @Override
  public Session open(Resources resources) {
    if (!resources.address().isEmpty()) {
      throw new Refusal("the executor 'threads' takes no address; use --threads");
    }
    return (units, finished) -> execute(units, resources, finished);
  }

  private static void execute(
      Iterator<Work> units, Resources resources, Consumer<List<Outcome>> finished) {
    ExecutorService pool =
        Executors.newFixedThreadPool(
            resources.threads(),
            task -> {
              Thread thread = new Thread(task, "lotka-worker");
              thread.setDaemon(true);
              return thread;
            });
    try {
      Deque<Future<List<Outcome>>> running = new ArrayDeque<>();
      while (units.hasNext() || !running.isEmpty()) {
        while (units.hasNext() && running.size() < (long) AHEAD * resources.threads()) {
          Work work = units.next();
          running.addLast(pool.submit(() -> resources.worker().perform(work)));
        }
        finished.accept(running.removeFirst().get());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new Outage("the run was interrupted");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw new IllegalStateException(e.getCause());
    } finally {
      pool.shutdownNow();
    }
  }
}
