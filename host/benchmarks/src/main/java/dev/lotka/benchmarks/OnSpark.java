package dev.lotka.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What Spark costs: sweeps of academic-stress on two of its cores, beside two threads. */
final class OnSpark {
  private OnSpark() {}

  static void run(Bench bench) {
    Path download = bench.checkout().resolve("plugins/executors/spark/target/download");
    if (Files.notExists(download)) {
      bench.skip("the Spark executor is not built; mvn package -Pspark builds it");
      return;
    }
    compare(bench, download, "a sweep of two points", 2, 100);
    compare(bench, download, "4,096 points of 4 million steps", 4096, 4e6);
    compare(bench, download, "200,000 points of 100 steps", 200_000, 100);
  }

  private static void compare(Bench bench, Path download, String what, int points, double steps) {
    try {
      Path file =
          Files.writeString(
              bench.scratch().resolveSibling("sweep.yaml"),
              Ensembles.sweep("{use: rk4, step: " + 10 / steps + "}", points, 10, ""));
      List<Double> seconds = new ArrayList<>();
      Set<String> tables = new HashSet<>();
      for (String executor : List.of("spark", "threads")) {
        seconds.add(
            Launches.best(
                1,
                "",
                bench.launcher(),
                "run",
                file.toString(),
                "--out",
                bench.scratch().toString(),
                "--plugins",
                download.toString(),
                "--threads",
                "2",
                "--executor",
                executor));
        tables.add(Files.readString(bench.scratch().resolve("run/sweep.csv")));
      }
      if (tables.size() > 1) {
        throw new IllegalStateException("Spark's table differs for " + what);
      }
      bench.note(
          "Spark / threads: " + what,
          seconds.get(0) / seconds.get(1),
          Bench.times(seconds.get(0), seconds.get(1)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
