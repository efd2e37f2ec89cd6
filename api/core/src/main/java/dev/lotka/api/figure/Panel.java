package dev.lotka.api.figure;

import java.io.Serializable;
import java.util.List;

/** One part of a figure. */
public sealed interface Panel extends Serializable {
  /** What stands above it; empty for nothing. */
  String title();

  /** The same panel under another title. */
  Panel titled(String title);

  /** Its axes, the horizontal one first. */
  List<Axis> axes();

  /** What it shows on its axes, from back to front. */
  List<Layer> layers();

  /** The same panel with as many other axes, and other layers. */
  Panel with(List<Axis> axes, List<Layer> layers);

  /** One pair of axes. */
  record Plane(String title, Axis x, Axis y, List<Layer> layers) implements Panel {
    public Plane {
      layers = List.copyOf(layers);
    }

    public Plane(Axis x, Axis y, List<Layer> layers) {
      this("", x, y, layers);
    }

    @Override
    public Panel titled(String title) {
      return new Plane(title, x, y, layers);
    }

    @Override
    public List<Axis> axes() {
      return List.of(x, y);
    }

    @Override
    public Panel with(List<Axis> axes, List<Layer> layers) {
      return new Plane(title, axes.get(0), axes.get(1), layers);
    }
  }

  /**
   * Three axes, seen from above one corner. It shows {@link Layer.Raised} layers, and a {@link
   * Layer.Field} as a surface.
   */
  record Space(String title, Axis x, Axis y, Axis z, List<Layer> layers) implements Panel {
    public Space {
      layers = List.copyOf(layers);
    }

    @Override
    public Panel titled(String title) {
      return new Space(title, x, y, z, layers);
    }

    @Override
    public List<Axis> axes() {
      return List.of(x, y, z);
    }

    @Override
    public Panel with(List<Axis> axes, List<Layer> layers) {
      return new Space(title, axes.get(0), axes.get(1), axes.get(2), layers);
    }
  }

  /** Named things, and how they act on each other. It has no axes. */
  record Network(String title, List<String> nodes, List<Link> links) implements Panel {
    public Network {
      nodes = List.copyOf(nodes);
      links = List.copyOf(links);
    }

    @Override
    public Panel titled(String title) {
      return new Network(title, nodes, links);
    }

    @Override
    public List<Axis> axes() {
      return List.of();
    }

    @Override
    public List<Layer> layers() {
      return List.of();
    }

    @Override
    public Panel with(List<Axis> axes, List<Layer> layers) {
      return this;
    }
  }

  /** The effect of the node at one index on that at another. */
  record Link(int from, int to, Effect effect) implements Serializable {}

  /** What more of one thing does to another. */
  enum Effect {
    RAISES,
    LOWERS,
    EITHER,
    UNDECIDED
  }
}
