package dev.lotka.executors.threads;

import dev.lotka.testkit.ExecutorContract;

class ThreadsTest extends ExecutorContract {
  @Override
  protected Class<?> extension() {
    return Threads.class;
  }
}
