package dev.lotka.host.plot;

import dev.lotka.api.figure.Axis;
import dev.lotka.api.figure.Figure;
import dev.lotka.api.figure.Layer;
import dev.lotka.api.figure.Panel;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Merges one figure of each point of a small sweep: their lines overlaid, or where lines are not
 * all that it shows, side by side.
 */
public final class Overlay {
  private record Place(int panel, String label) {}

  private final Map<Place, Panel> overlaid = new LinkedHashMap<>();
  private final List<Panel> apart = new ArrayList<>();

  /** Gives each labelled line a panel, in which it is drawn once per point; orbits share theirs. */
  public void add(String point, Figure figure) {
    for (int i = 0; i < figure.panels().size(); i++) {
      Panel panel = figure.panels().get(i);
      boolean portrait =
          panel.layers().stream()
              .anyMatch(layer -> dash(layer).equals(Optional.of(Layer.Dash.DIRECTED)));
      for (Layer layer : panel.layers()) {
        if (dash(layer).equals(Optional.of(portrait ? Layer.Dash.DIRECTED : Layer.Dash.ANY))) {
          String label = portrait ? "" : layer.label();
          List<Axis> axes = new ArrayList<>(panel.axes());
          if (portrait) {
            axes.replaceAll(axis -> new Axis(axis.label(), axis.logarithmic(), null));
          } else if (!label.isEmpty() && !label.equals(axes.get(1).label())) {
            boolean shared =
                axes.get(1).label().equals("value")
                    || List.of(axes.get(1).label().split(", ", -1)).contains(label);
            axes.set(
                1,
                new Axis(
                    shared ? label : axes.get(1).label() + ", " + label,
                    axes.get(1).logarithmic(),
                    null));
          }
          overlaid.merge(
              new Place(i, label),
              panel.with(axes, List.of(layer.labelled(point))),
              (old, more) ->
                  old.with(
                      old.axes(),
                      Stream.concat(old.layers().stream(), more.layers().stream()).toList()));
        }
      }
    }
    figure.panels().stream().limit(1).forEach(panel -> apart.add(panel.titled(point)));
  }

  private static Optional<Layer.Dash> dash(Layer layer) {
    return (layer instanceof Layer.Raised raised ? raised.flat() : layer) instanceof Layer.Line line
        ? Optional.of(line.dash())
        : Optional.empty();
  }

  public Figure figure() {
    return new Figure(
        (overlaid.isEmpty() ? apart : overlaid.values()).stream().limit(Figure.PANELS).toList());
  }
}
