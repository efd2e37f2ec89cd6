package dev.lotka.api.figure;

import java.io.Serializable;
import java.util.List;

/** One pair of axes, with its layers from back to front. */
public record Panel(Axis x, Axis y, List<Layer> layers) implements Serializable {
  public Panel {
    layers = List.copyOf(layers);
  }
}
