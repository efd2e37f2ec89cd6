package dev.lotka.api.figure;

import java.io.Serializable;
import java.util.List;

/** Something drawn in a panel. Its arrays are handed over, and never changed; NaN makes a gap. */
public sealed interface Layer extends Serializable {
  /** Its entry in the legend; empty for none. */
  String label();

  double[] x();

  double[] y();

  /** The same layer under another label, if it is of a kind that has one. */
  default Layer labelled(String label) {
    if (this instanceof Line line) {
      return new Line(label, x(), y(), line.dash());
    } else if (this instanceof Points points) {
      return new Points(label, x(), y(), points.mark());
    } else if (this instanceof Raised raised) {
      return new Raised(raised.flat().labelled(label), raised.z());
    } else if (this instanceof Bars bars) {
      return new Bars(label, x(), y(), bars.thickness(), bars.low(), bars.high());
    }

    return this instanceof Region ? new Region(label, x(), y()) : this;
  }

  /** Points joined in order. */
  record Line(String label, double[] x, double[] y, Dash dash) implements Layer {
    public Line(String label, double[] x, double[] y) {
      this(label, x, y, Dash.ANY);
    }
  }

  /** How a line is drawn, where that has a meaning, as stable and unstable do. */
  enum Dash {
    ANY,
    SOLID,
    DASHED,
    /** With arrowheads that show the order of its points, as an orbit has. */
    DIRECTED
  }

  /** Points on their own. */
  record Points(String label, double[] x, double[] y, Mark mark) implements Layer {
    public Points(String label, double[] x, double[] y) {
      this(label, x, y, Mark.ANY);
    }
  }

  /**
   * How points are drawn, where that has a meaning: stable equilibria are filled, unstable ones
   * open, and saddles half filled.
   */
  enum Mark {
    ANY,
    FILLED,
    OPEN,
    HALF,
    CROSS
  }

  /** A line or points in space, with a height for each point. */
  record Raised(Layer flat, double[] z) implements Layer {
    @Override
    public String label() {
      return flat.label();
    }

    @Override
    public double[] x() {
      return flat.x();
    }

    @Override
    public double[] y() {
      return flat.y();
    }
  }

  /** The direction (dx, dy) of a vector field at each point. It does not widen the axes. */
  record Arrows(double[] x, double[] y, double[] dx, double[] dy) implements Layer {
    @Override
    public String label() {
      return "";
    }
  }

  /** A shaded polygon. It does not widen the axes, and may reach beyond them. */
  record Region(String label, double[] x, double[] y) implements Layer {}

  /** A thin line across the panel at a height. */
  record Rule(double level) implements Layer {
    @Override
    public String label() {
      return "";
    }

    @Override
    public double[] x() {
      return new double[0];
    }

    @Override
    public double[] y() {
      return new double[] {level};
    }
  }

  /** Bars from 0 to x at the heights y, with whiskers from low to high. */
  record Bars(String label, double[] x, double[] y, double thickness, double[] low, double[] high)
      implements Layer {}

  /**
   * Values on the grid of x and y, as a heat map with contours.
   *
   * @param z the value at x[i] and y[j] is z[i · y.length + j]
   * @param scale the label, range and scale of the values
   * @param marked levels whose contour matters
   */
  record Field(Axis scale, double[] x, double[] y, double[] z, double[] marked) implements Layer {
    @Override
    public String label() {
      return scale.label();
    }
  }

  /**
   * A grid whose cells each belong to one of some classes.
   *
   * @param z the index of the class at x[i] and y[j] is z[i · y.length + j]
   */
  record Patches(List<String> classes, double[] x, double[] y, double[] z) implements Layer {
    @Override
    public String label() {
      return "";
    }
  }
}
