package dev.lotka.api.executor;

import dev.lotka.api.plugin.Offer;
import dev.lotka.api.plugin.Refusal;
import dev.lotka.api.result.Outcome;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import org.pf4j.ExtensionPoint;

/** Decides where units of work run. Annotate it with {@link Offer}. */
public interface Executor extends ExtensionPoint {
  /**
   * Gets ready for one run. The host calls it before anything is computed or written.
   *
   * @throws Refusal if the address is wrong, or nothing answers there
   */
  Session open(Resources resources);

  /** Performs the units of one run. One thread uses it, and closes it at the end. */
  interface Session extends AutoCloseable {
    /**
     * Performs every unit, and hands over the outcomes on the calling thread in the order of the
     * units. Units are made as they are asked for; take no more of them than can run soon.
     *
     * @throws Outage if units can no longer be performed
     */
    void execute(Iterator<Work> units, Consumer<List<Outcome>> finished);

    @Override
    default void close() {}
  }

  /**
   * What the user allows, and how work is done.
   *
   * @param address what followed the executor's name on the command line; empty if nothing did
   * @param worker performs units in this process
   * @param shipment performs them in another
   */
  record Resources(int threads, String address, Worker worker, Shipment shipment) {}
}
