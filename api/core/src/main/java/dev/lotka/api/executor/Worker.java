package dev.lotka.api.executor;

import dev.lotka.api.result.Outcome;
import java.util.List;

/** Performs units of work. The host provides it, and it is safe for many threads. */
@FunctionalInterface
public interface Worker {
  /** One outcome per point. A point that fails is an outcome, not an exception. */
  List<Outcome> perform(Work work);
}
