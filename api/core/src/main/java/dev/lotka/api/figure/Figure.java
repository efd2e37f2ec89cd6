package dev.lotka.api.figure;

import java.io.Serializable;
import java.util.List;

/** A figure as data: what it shows, not how it looks. */
public record Figure(List<Panel> panels) implements Serializable {
  public Figure {
    panels = List.copyOf(panels);
  }

  public static Figure of(Axis x, Axis y, List<Layer> layers) {
    return new Figure(List.of(new Panel(x, y, layers)));
  }
}
