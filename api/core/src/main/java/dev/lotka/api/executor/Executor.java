package dev.lotka.api.executor;

import dev.lotka.api.plugin.Offer;
import dev.lotka.api.result.Outcome;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import org.pf4j.ExtensionPoint;

/** Decides where units of work run. Annotate it with {@link Offer}. */
public interface Executor extends ExtensionPoint {
  /**
   * Performs every unit, and hands over the outcomes on the calling thread in the order of the
   * units. Units are made as they are asked for; take no more of them than can run soon.
   */
  void execute(Iterator<Work> units, Resources resources, Consumer<List<Outcome>> finished);

  /**
   * What the user allows, and how work is done in this process.
   *
   * @param address what followed the executor's name on the command line; empty if nothing did
   */
  record Resources(int threads, String address, Worker worker) {}
}
