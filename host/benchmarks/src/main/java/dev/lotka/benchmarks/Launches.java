package dev.lotka.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;

/** Times whole processes. */
final class Launches {
  private Launches() {}

  static double bareStart() {
    return best(
        15, "", Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-version");
  }

  /**
   * The best time of some runs of a command, which must succeed, with the launcher's options for
   * Java.
   */
  static double best(int runs, String javaOptions, String... command) {
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.DISCARD);
    builder.environment().put("LOTKA_JAVA_OPTS", javaOptions);
    long best = Long.MAX_VALUE;
    try {
      for (int run = 0; run < runs; run++) {
        long start = System.nanoTime();
        if (builder.start().waitFor() != 0) {
          throw new IllegalStateException("this failed: " + String.join(" ", command));
        }
        best = Math.min(best, System.nanoTime() - start);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return best / 1e9;
  }
}
