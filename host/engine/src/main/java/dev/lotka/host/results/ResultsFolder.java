package dev.lotka.host.results;

import dev.lotka.api.plugin.Refusal;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CountDownLatch;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Puts results in place as a transaction. Files are first written to a hidden staging folder.
 * Writing the list of the new files commits them; they are then renamed into place, and if the
 * process dies among those renames, the next run finishes them.
 */
public final class ResultsFolder implements AutoCloseable {
  /** The resolved pipeline, which the host writes itself. */
  public static final String PIPELINE = "pipeline.yaml";

  private final Path folder;
  private final Path staging;
  private final Path ledger;
  private final Path committed;
  private final FileChannel lock;
  private final List<String> notices = new ArrayList<>();

  private ResultsFolder(Path folder, Path hidden, FileChannel lock) {
    this.folder = folder;
    this.lock = lock;
    staging = hidden.resolve("staging");
    ledger = hidden.resolve("files");
    committed = hidden.resolve("files.next");
  }

  /**
   * Claims a folder for one run.
   *
   * @throws Refusal if results cannot or must not be written there
   */
  public static ResultsFolder open(Path folder) {
    Path hidden = folder.resolve(".lotka");
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new Refusal(folder + " is a file; --out must name a folder");
    }
    if (Files.exists(folder.resolve(PIPELINE)) && !Files.exists(hidden)) {
      throw new Refusal(
          "the results would replace "
              + folder.resolve(PIPELINE)
              + ", which Lotka did not write; choose another folder with --out");
    }
    try {
      Files.createDirectories(hidden);
      ResultsFolder results =
          new ResultsFolder(
              folder,
              hidden,
              FileChannel.open(
                  hidden.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE));
      if (!results.tryLock()) {
        results.lock.close();
        throw new Refusal(
            "another run is writing to "
                + folder
                + "; wait for it, or choose another folder with --out");
      }
      results.install();
      results.clearStaging();
      return results;
    } catch (IOException e) {
      throw new Refusal(
          "results cannot be written to "
              + folder
              + ": "
              + e.getClass().getSimpleName()
              + " at "
              + e.getMessage());
    }
  }

  private boolean tryLock() throws IOException {
    try {
      return lock.tryLock() != null;
    } catch (OverlappingFileLockException heldByThisProcess) {
      return false;
    }
  }

  Path folder() {
    return folder;
  }

  /** Where a long run keeps what it has finished. */
  public Path chunks() {
    return staging.resolveSibling("chunks");
  }

  Path staging() {
    return staging;
  }

  /** What the user should know of files that were in the way. */
  public List<String> notices() {
    return notices;
  }

  /**
   * Replaces the earlier results by the staged files.
   *
   * @param kept which earlier files stay although nothing replaces them
   */
  void commit(Collection<String> paths, Predicate<String> kept) throws IOException {
    Map<String, String> checksums = new TreeMap<>(Ledger.read(ledger).checksums());
    checksums.keySet().removeIf(kept.negate());
    for (String path : paths) {
      checksums.put(path, Ledger.checksum(staging.resolve(path)));
    }
    Ledger next = new Ledger(checksums);
    // On Ctrl-C the JVM waits for its hooks, and so for the renames.
    CountDownLatch done = new CountDownLatch(1);
    Thread hook =
        new Thread(
            () -> {
              try {
                done.await();
              } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
              }
            });
    Runtime.getRuntime().addShutdownHook(hook);
    try {
      next.write(committed);
      install();
    } finally {
      done.countDown();
      Runtime.getRuntime().removeShutdownHook(hook);
    }
  }

  /** Carries out a commit, if there is one. Doing so twice does no harm. */
  private void install() throws IOException {
    if (!Files.exists(committed)) {
      return;
    }
    Ledger old = Ledger.read(ledger);
    Set<String> paths = Ledger.read(committed).checksums().keySet();
    // The files at the top link to the others, so they come last.
    for (String path :
        paths.stream().sorted(Comparator.comparing(name -> !name.contains("/"))).toList()) {
      Path target = folder.resolve(path);
      if (Files.exists(staging.resolve(path))) {
        Path parent = target.resolveSibling("");
        if (path.contains("/") && !Files.isDirectory(parent)) {
          setAside(parent);
          Files.createDirectories(parent);
        }
        if (!old.owns(folder, path)) {
          setAside(target);
        }
        Files.move(staging.resolve(path), target, StandardCopyOption.ATOMIC_MOVE);
      }
    }
    for (String path : old.checksums().keySet()) {
      if (!paths.contains(path) && old.owns(folder, path)) {
        Files.delete(folder.resolve(path));
        deleteIfEmpty(folder.resolve(path).resolveSibling(""));
      }
    }
    Files.move(committed, ledger, StandardCopyOption.ATOMIC_MOVE);
  }

  private void setAside(Path file) throws IOException {
    for (int n = 1; Files.exists(file, LinkOption.NOFOLLOW_LINKS); n++) {
      Path aside = file.resolveSibling(file.getFileName() + ".kept-" + n);
      if (!Files.exists(aside, LinkOption.NOFOLLOW_LINKS)) {
        Files.move(file, aside);
        notices.add(file + " was not as Lotka wrote it, and is kept as " + aside.getFileName());
      }
    }
  }

  private static void deleteIfEmpty(Path directory) throws IOException {
    String[] entries = directory.toFile().list();
    if (entries != null && entries.length == 0 && !Files.isSymbolicLink(directory)) {
      Files.delete(directory);
    }
  }

  private void clearStaging() throws IOException {
    if (Files.exists(staging)) {
      try (Stream<Path> files = Files.walk(staging)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
  }

  @Override
  public void close() throws IOException {
    try (lock) {
      if (!Files.exists(committed)) {
        clearStaging();
      }
    }
  }
}
