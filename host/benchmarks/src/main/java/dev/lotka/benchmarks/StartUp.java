package dev.lotka.benchmarks;

import dev.lotka.host.Engine;
import dev.lotka.host.authoring.ModelJar;
import dev.lotka.host.yaml.Source;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/**
 * A small pipeline without figures through the launcher: beside a JVM that does nothing, and with
 * many model jars.
 */
final class StartUp {
  private static final int JARS = 50;
  private static final int RUNS = 9;

  private StartUp() {}

  static void run(Bench bench) {
    Path folder = bench.scratch().resolveSibling("start");
    Path pipeline = folder.resolve("small.yaml");
    try {
      for (int k = 0; k < JARS; k++) {
        new ModelJar(new Source("model", "{name: m" + k + ", equations: {x: -x}, initial: {x: 1}}"))
            .write(folder.resolve("m" + k + ".jar"), "1.0.0", Engine.version());
      }
      Files.writeString(
          pipeline,
          "{model: academic-stress, steps: {run: {use: simulate, until: 20}, local: {use:"
              + " stability}}}");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    String[] command = {
      bench.launcher(),
      "run",
      pipeline.toString(),
      "--no-figures",
      "--out",
      bench.scratch().toString(),
      "--plugins",
      folder.toString()
    };
    double small = Launches.best(RUNS, "", Arrays.copyOf(command, command.length - 2));
    double crowded = Launches.best(RUNS, "", command);
    double bare = Launches.bareStart();
    bench.atMost("a small pipeline / a bare JVM start", small / bare, 12, Bench.times(small, bare));
    bench.atMost(
        "the same with " + JARS + " more model jars / without",
        crowded / small,
        1.2,
        Bench.times(crowded, small));
  }
}
