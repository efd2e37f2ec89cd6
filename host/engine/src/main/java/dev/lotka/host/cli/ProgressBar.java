package dev.lotka.host.cli;

import dev.lotka.host.run.Progress;
import java.io.PrintWriter;

/** One line on a terminal, rewritten while a long task runs, and gone when it ends. */
final class ProgressBar implements Progress, AutoCloseable {
  /** A task that is over sooner shows nothing. */
  private static final long PATIENCE_NANOS = 500_000_000;

  private static final int REFRESH_MILLIS = 200;
  private static final int CELLS = 20;

  /** So that the line fits 80 columns: one that wraps cannot be rewritten. */
  private static final int NAME_WIDTH = 32;

  private final PrintWriter out;
  private final java.util.Timer timer = new java.util.Timer("lotka-progress", true);
  private final Thread onInterrupt = new Thread(this::stop);
  private String task = "";
  private long began;
  private long phaseBegan;
  private long advanced;
  private double share;
  private int shown;

  ProgressBar(PrintWriter out) {
    this.out = out;
    timer.schedule(
        new java.util.TimerTask() {
          @Override
          public void run() {
            draw();
          }
        },
        REFRESH_MILLIS,
        REFRESH_MILLIS);
    Runtime.getRuntime().addShutdownHook(onInterrupt);
  }

  @Override
  public synchronized void begin(String name) {
    write("");
    task = name;
    began = System.nanoTime();
    phaseBegan = began;
    advanced = began;
    share = 0;
  }

  @Override
  public synchronized void advance(double done) {
    phaseBegan = done < share || share >= 1 ? advanced : phaseBegan;
    advanced = System.nanoTime();
    share = done;
  }

  private synchronized void draw() {
    long now = System.nanoTime();
    if (!task.isEmpty() && now - began >= PATIENCE_NANOS) {
      write(line(task, share, (advanced - phaseBegan) / 1e9, (now - began) / 1e9));
    }
  }

  /** The line for a share that took some seconds; without a share, it has only the time so far. */
  static String line(String task, double share, double took, double elapsed) {
    String name = task.length() > NAME_WIDTH ? task.substring(0, NAME_WIDTH - 1) + "…" : task;
    if (!(share > 0 && share < 1)) {
      return name + "  " + duration(elapsed) + " so far";
    }
    int full = (int) (share * CELLS);
    return name
        + "  "
        + "█".repeat(full)
        + "░".repeat(CELLS - full)
        + " "
        + (int) (100 * share)
        + "%  "
        + duration(took * (1 - share) / share)
        + " left";
  }

  private static String duration(double seconds) {
    return seconds < 100
        ? (long) Math.ceil(seconds) + " s"
        : seconds < 6000 ? Math.round(seconds / 60) + " min" : Math.round(seconds / 3600) + " h";
  }

  private void write(String line) {
    if (shown > 0 || !line.isEmpty()) {
      out.print(
          "\r"
              + line
              + " ".repeat(Math.max(0, shown - line.length()))
              + (line.isEmpty() ? "\r" : ""));
      out.flush();
      shown = line.length();
    }
  }

  private void stop() {
    timer.cancel();
    begin("");
  }

  @Override
  public void close() {
    stop();
    Runtime.getRuntime().removeShutdownHook(onInterrupt);
  }
}
