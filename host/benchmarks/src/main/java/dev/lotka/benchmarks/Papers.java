package dev.lotka.benchmarks;

import java.util.List;

/**
 * Each paper's pipeline through the launcher, with its figures and report, beside a JVM that does
 * nothing.
 */
final class Papers {
  private Papers() {}

  static void run(Bench bench) {
    double bare = Launches.bareStart();
    for (String paper : List.of("academic-stress", "delayed-predators", "school-competition")) {
      double seconds =
          Launches.best(
              2,
              "-Xmx1g",
              bench.launcher(),
              "run",
              bench.checkout().resolve("configs/" + paper + ".yaml").toString(),
              "--out",
              bench.scratch().toString());
      bench.atMost(paper + " / a bare JVM start", seconds / bare, 300, Bench.times(seconds, bare));
    }
  }
}
