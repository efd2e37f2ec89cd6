package dev.lotka.api.option;

import java.util.List;

/** A number for each state, in their order. Users write one number for all, or a map by state. */
public record PerState(List<Double> values) {
  public PerState {
    values = List.copyOf(values);
  }
}
