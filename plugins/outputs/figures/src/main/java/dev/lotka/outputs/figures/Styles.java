package dev.lotka.outputs.figures;

import dev.lotka.api.figure.Figure;
import dev.lotka.api.figure.Layer;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;

/** Gives each label of a figure its colour and dashes, the same in every panel. */
final class Styles {
  private final Map<String, Integer> byLabel = new HashMap<>();

  /** Orbits come first, since they are what a portrait is about. */
  Styles(Figure figure) {
    figure.panels().stream()
        .flatMap(panel -> panel.layers().stream())
        .map(Styles::flat)
        .filter(
            layer ->
                layer instanceof Layer.Line
                    || layer instanceof Layer.Bars
                    || (layer instanceof Layer.Points points && points.mark() == Layer.Mark.ANY))
        .sorted(
            Comparator.comparing(
                layer -> !(layer instanceof Layer.Line line && line.dash() == Layer.Dash.DIRECTED)))
        .forEach(layer -> byLabel.putIfAbsent(layer.label(), byLabel.size()));
  }

  int of(Layer layer) {
    return byLabel.getOrDefault(layer.label(), 0);
  }

  static Layer flat(Layer layer) {
    return layer instanceof Layer.Raised raised ? raised.flat() : layer;
  }
}
