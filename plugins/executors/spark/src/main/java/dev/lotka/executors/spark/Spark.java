package dev.lotka.executors.spark;

import dev.lotka.api.executor.Executor;
import dev.lotka.api.plugin.Offer;
import org.pf4j.Extension;

/** Runs units of work on Apache Spark. No class of Spark's is loaded until it is opened. */
@Extension
@Offer(
    name = "spark",
    help = "runs sweeps on Apache Spark: spark=local[2] or spark=spark://host:port")
public final class Spark implements Executor {
  @Override
  public Session open(Resources resources) {
    return Driver.start(
        Master.at(
            resources.address().isEmpty()
                ? "local[" + resources.threads() + "]"
                : resources.address()),
        resources.shipment());
  }
}
