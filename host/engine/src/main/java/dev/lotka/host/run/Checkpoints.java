package dev.lotka.host.run;

import dev.lotka.api.executor.Executor;
import dev.lotka.api.executor.Wire;
import dev.lotka.api.executor.Work;
import dev.lotka.api.executor.Worker;
import dev.lotka.api.result.Outcome;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Keeps the outcomes of finished units in a folder, so that a run that was interrupted goes on from
 * them. A unit is known by a digest of all its data and of the build. Nothing here can fail a run:
 * what cannot be saved or read is computed.
 */
public final class Checkpoints {
  /** Work that has taken less is not worth a file. */
  private static final long PATIENCE_NANOS = 1_000_000_000;

  /**
   * Saving stops while it has taken more than this share of the time, as where units are large and
   * cheap.
   */
  private static final double SHARE = 0.1;

  private final Optional<Path> folder;
  private final String build;
  private final Set<String> saved;
  private int resumed;

  /** A unit whose outcomes have yet to be handed over. */
  private record Pending(Work work, boolean isSaved) {}

  private Checkpoints(Optional<Path> folder, String build) {
    this.folder = folder;
    this.build = build;
    saved = Set.of(folder.map(path -> path.toFile().list()).orElse(new String[0]));
  }

  /** Keeps nothing. */
  public static Checkpoints none() {
    return new Checkpoints(Optional.empty(), "");
  }

  public static Checkpoints in(Path folder, String build) {
    return new Checkpoints(Optional.of(folder), build);
  }

  /** How many units were taken from an earlier run. */
  public int resumed() {
    return resumed;
  }

  /** Removes the files, once the results are in place. */
  public void clear() throws IOException {
    for (java.io.File file :
        folder
            .filter(path -> !Files.isSymbolicLink(path))
            .map(path -> path.toFile().listFiles())
            .orElse(new java.io.File[0])) {
      if (file.getName().matches("[0-9a-f]{64}(\\.draft)?")) {
        Files.delete(file.toPath());
      }
    }
  }

  /** A session that passes only the units that are not saved to the given one. */
  Executor.Session around(Executor.Session session, Worker worker) {
    return folder.isEmpty()
        ? session
        : (units, finished) -> {
          Deque<Pending> pending = new ArrayDeque<>();
          Runnable catchUp =
              () -> {
                while (!pending.isEmpty() && pending.getFirst().isSaved()) {
                  Work work = pending.removeFirst().work();
                  finished.accept(load(work).orElseGet(() -> worker.perform(work)));
                }
              };
          long began = System.nanoTime();
          long[] saving = {0};
          session.execute(
              unsaved(units, pending),
              outcomes -> {
                catchUp.run();
                Work work = pending.removeFirst().work();
                long now = System.nanoTime();
                if (now - began > PATIENCE_NANOS && saving[0] < SHARE * (now - began)) {
                  save(work, outcomes);
                  saving[0] += System.nanoTime() - now;
                }
                finished.accept(outcomes);
              });
          catchUp.run();
        };
  }

  private Iterator<Work> unsaved(Iterator<Work> units, Deque<Pending> pending) {
    return java.util.stream.StreamSupport.stream(
            java.util.Spliterators.spliteratorUnknownSize(units, java.util.Spliterator.ORDERED),
            false)
        .filter(
            work -> {
              pending.addLast(new Pending(work, !saved.isEmpty() && saved.contains(name(work))));
              return !pending.getLast().isSaved();
            })
        .iterator();
  }

  private void save(Work work, List<Outcome> outcomes) {
    // A bug or a lack of memory may be gone next time.
    if (outcomes.stream()
        .anyMatch(
            outcome -> outcome instanceof Outcome.Failed failed && !failed.trace().isEmpty())) {
      return;
    }
    Path file = folder.orElseThrow().resolve(name(work));
    Path draft = Path.of(file + ".draft");
    try {
      Files.createDirectories(folder.orElseThrow());
      Files.write(draft, Wire.of(outcomes));
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException | UncheckedIOException | StackOverflowError notSaved) {
      // The run goes on, and would only compute this unit again.
    }
  }

  private Optional<List<Outcome>> load(Work work) {
    try {
      List<Outcome> outcomes =
          Wire.outcomes(Files.readAllBytes(folder.orElseThrow().resolve(name(work))));
      resumed++;
      return Optional.of(outcomes);
    } catch (IOException | UncheckedIOException damaged) {
      return Optional.empty();
    }
  }

  private String name(Work work) {
    try {
      java.security.MessageDigest digest = java.security.MessageDigest.getInstance("SHA-256");
      digest.update(
          String.join(
                  "\0",
                  build,
                  work.pipeline(),
                  work.step(),
                  work.names().toString(),
                  work.task().toString())
              .getBytes(StandardCharsets.UTF_8));
      for (double[] point : work.points()) {
        ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * point.length);
        bytes.asDoubleBuffer().put(point);
        digest.update(bytes);
      }
      return java.util.HexFormat.of().formatHex(digest.digest());
    } catch (java.security.NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }
}
