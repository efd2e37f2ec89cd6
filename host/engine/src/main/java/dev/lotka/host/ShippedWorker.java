package dev.lotka.host;

import dev.lotka.api.executor.Shipment;
import dev.lotka.api.executor.Wire;
import dev.lotka.api.executor.Worker;
import dev.lotka.host.plugin.Cargo;
import dev.lotka.host.run.PipelineWorker;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.UnaryOperator;

/** What a {@link Shipment} starts in another process. */
public final class ShippedWorker implements UnaryOperator<byte[]> {
  private final Worker worker;

  /** Loads the plugins of an unpacked shipment. They stay open until the process ends. */
  public ShippedWorker(Path folder) throws IOException {
    worker = new PipelineWorker(new Engine(Cargo.pluginsIn(folder)).reader());
  }

  @Override
  public byte[] apply(byte[] unit) {
    return Wire.of(worker.perform(Wire.work(unit)));
  }
}
