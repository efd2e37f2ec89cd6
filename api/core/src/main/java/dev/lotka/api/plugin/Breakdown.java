package dev.lotka.api.plugin;

/**
 * Says that a computation could not be finished, as when a solution blows up. It fails the step or
 * the sweep point, and its message, which should name the cause and the place, goes to the user.
 */
public final class Breakdown extends RuntimeException {
  private static final long serialVersionUID = 1;

  public Breakdown(String message) {
    super(message);
  }
}
