package dev.lotka.api.executor;

/**
 * The place where units run is gone. It ends the whole run as an interruption does: no result is
 * replaced, and the finished chunks are kept.
 */
public final class Outage extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** The message names the place and what happened to it. */
  public Outage(String message) {
    super(message);
  }
}
