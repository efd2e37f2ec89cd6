package dev.lotka.executors.spark;

import java.io.Serializable;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.FutureAction;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import scala.Function1;
import scala.concurrent.ExecutionContext;
import scala.jdk.javaapi.CollectionConverters;
import scala.runtime.BoxedUnit;

/**
 * Some units as one job of Spark's, with a task for each. Spark repeats the tasks of a lost worker.
 */
final class Job {
  private final List<CompletableFuture<byte[]>> outcomes;
  private final FutureAction<BoxedUnit> action;

  Job(JavaSparkContext spark, Broadcast<Replica> replica, List<byte[]> units) {
    List<CompletableFuture<byte[]>> pending =
        Stream.generate(CompletableFuture<byte[]>::new).limit(units.size()).toList();
    outcomes = pending;
    action =
        spark
            .sc()
            .submitJob(
                spark.parallelize(units, units.size()).rdd(),
                new Task(replica),
                CollectionConverters.asScala(
                        IntStream.range(0, units.size()).<Object>mapToObj(k -> k).toList())
                    .toSeq(),
                (index, bytes) -> {
                  pending.get((Integer) index).complete(bytes);
                  return BoxedUnit.UNIT;
                },
                () -> BoxedUnit.UNIT);
    action.onComplete(
        end -> {
          if (end.isFailure()) {
            pending.forEach(outcome -> outcome.completeExceptionally(end.failed().get()));
          }
          return BoxedUnit.UNIT;
        },
        ExecutionContext.fromExecutor(Runnable::run));
  }

  /** Those of each unit, which arrive one by one. */
  List<CompletableFuture<byte[]>> outcomes() {
    return outcomes;
  }

  /** Ends the tasks that are left, if any are. */
  void cancel() {
    if (!action.isCompleted()) {
      action.cancel();
    }
  }

  private record Task(Broadcast<Replica> replica)
      implements Function1<scala.collection.Iterator<byte[]>, byte[]>, Serializable {
    @Override
    public byte[] apply(scala.collection.Iterator<byte[]> unit) {
      return replica.value().perform(unit.next());
    }
  }
}
