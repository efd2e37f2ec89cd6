package dev.lotka.api.result;

import java.io.Serializable;

/** How a step, or one point of a sweep, ended. */
public sealed interface Outcome extends Serializable {
  /** It ran. */
  record Ok(Result result) implements Outcome {}

  /**
   * It ran and failed.
   *
   * @param trace the stack trace where a plugin threw unexpectedly, and otherwise empty
   */
  record Failed(String reason, String trace) implements Outcome {}

  /** It did not run. */
  record Skipped(String reason) implements Outcome {}
}
