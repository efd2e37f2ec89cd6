package dev.lotka.executors.spark;

import dev.lotka.testkit.ExecutorContract;

class SparkTest extends ExecutorContract {
  @Override
  protected Class<?> extension() {
    return Spark.class;
  }
}
