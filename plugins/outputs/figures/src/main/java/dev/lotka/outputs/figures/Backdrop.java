package dev.lotka.outputs.figures;

import dev.lotka.api.figure.Layer;
import dev.lotka.numerics.curve.Contours;
import dev.lotka.numerics.curve.Polyline;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/**
 * Draws the layers that lie under a panel's lines and points: regions, rules, arrows, bars and
 * fields.
 */
record Backdrop(Graphics2D g, Frame frame) {
  private static final double ARROW = 9;

  void draw(Layer layer, int style) {
    g.setStroke(Theme.HAIRLINE);
    if (layer instanceof Layer.Region) {
      region(frame.places(new Polyline(layer.x(), layer.y())));
    } else if (layer instanceof Layer.Rule rule) {
      double height = frame.up(rule.level());
      g.setPaint(Theme.FAINT);
      g.draw(
          new Pen(g, frame.area())
              .path(
                  new Polyline(
                      new double[] {frame.area().getMinX(), frame.area().getMaxX()},
                      new double[] {height, height})));
    } else if (layer instanceof Layer.Arrows arrows) {
      arrows(arrows);
    } else if (layer instanceof Layer.Bars bars) {
      bars(bars, style);
    } else if (layer instanceof Layer.Field field) {
      field(field);
    } else if (layer instanceof Layer.Patches patches) {
      cells(patches, patches.z(), index -> Theme.fill((int) index));
    }
  }

  private void region(Polyline corners) {
    Path2D outline = new Path2D.Double();
    IntStream.range(0, corners.x().length)
        .filter(k -> !Double.isNaN(corners.x()[k] + corners.y()[k]))
        .forEach(
            k ->
                outline.append(
                    new Line2D.Double(
                        corners.x()[k], corners.y()[k], corners.x()[k], corners.y()[k]),
                    true));
    Graphics2D inside = (Graphics2D) g.create();
    inside.clip(frame.area());
    inside.setPaint(Theme.SHADE);
    inside.fill(outline);
    inside.dispose();
  }

  /** All of one length: speeds differ too much to be shown. */
  private void arrows(Layer.Arrows arrows) {
    Path2D shafts = new Path2D.Double();
    Path2D heads = new Path2D.Double();
    double reach =
        Arrays.stream(arrows.x()).max().orElse(0) - Arrays.stream(arrows.x()).min().orElse(0);
    double height =
        Arrays.stream(arrows.y()).max().orElse(0) - Arrays.stream(arrows.y()).min().orElse(0);
    for (int k = 0; k < arrows.x().length; k++) {
      double step = 1e-6 / Math.hypot(arrows.dx()[k] / reach, arrows.dy()[k] / height);
      Point2D at = frame.at(arrows.x()[k], arrows.y()[k]);
      Point2D on =
          frame.at(arrows.x()[k] + step * arrows.dx()[k], arrows.y()[k] + step * arrows.dy()[k]);
      if (at.distance(on) > 0
          && frame.area().contains(at.getX() - ARROW / 2, at.getY() - ARROW / 2, ARROW, ARROW)) {
        double angle = Math.atan2(on.getY() - at.getY(), on.getX() - at.getX());
        shafts.append(
            Theme.placed(new Line2D.Double(-ARROW / 2, 0, ARROW / 2 - 2, 0), at, angle), false);
        heads.append(
            Theme.placed(
                Theme.placed(Theme.head(3.4), new Point2D.Double(ARROW / 2, 0), 0), at, angle),
            false);
      }
    }
    g.setPaint(Theme.FAINT);
    g.draw(shafts);
    g.fill(heads);
  }

  private void bars(Layer.Bars bars, int style) {
    Pen pen = new Pen(g, frame.area());
    for (int k = 0; k < bars.x().length; k++) {
      double y = bars.y()[k];
      g.setPaint(Theme.bar(style));
      g.fill(frame.box(0, y - bars.thickness() / 2, bars.x()[k], y + bars.thickness() / 2));
      double low = frame.across(bars.low()[k]);
      double high = frame.across(bars.high()[k]);
      double at = frame.up(y);
      g.setPaint(Theme.INK);
      if (high - low > 1) {
        g.draw(
            pen.path(
                new Polyline(
                    new double[] {low, low, low, high, high, high},
                    new double[] {at - 2, at + 2, at, at, at - 2, at + 2})));
      }
    }
    double zero = frame.across(0);
    g.draw(
        pen.path(
            new Polyline(
                new double[] {zero, zero},
                new double[] {frame.area().getMinY(), frame.area().getMaxY()})));
  }

  /**
   * Cells of one colour are one shape, and those that follow each other in a column one rectangle,
   * which keeps files small.
   */
  private void cells(Layer layer, double[] z, DoubleFunction<Color> colours) {
    int rows = layer.y().length;
    Map<Color, Path2D> shapes = new LinkedHashMap<>();
    for (int i = 0; i < layer.x().length; i++) {
      for (int from = 0, to = 1; from < rows; to++) {
        Color colour = colours.apply(z[i * rows + from]);
        if (to == rows || !colour.equals(colours.apply(z[i * rows + to]))) {
          shapes
              .computeIfAbsent(colour, unused -> new Path2D.Double())
              .append(
                  frame.box(
                      edge(layer.x(), i),
                      edge(layer.y(), from),
                      edge(layer.x(), i + 1),
                      edge(layer.y(), to)),
                  false);
          from = to;
        }
      }
    }
    // The outline closes the seams that smoothing leaves between neighbours.
    g.setStroke(new BasicStroke(0.25f));
    shapes.forEach(
        (colour, shape) -> {
          g.setPaint(colour);
          g.fill(shape);
          g.draw(shape);
        });
  }

  private void field(Layer.Field field) {
    ColourScale colours = ColourScale.of(field);
    cells(field, field.z(), colours::of);
    DoubleFunction<Path2D> contour =
        level ->
            new Pen(g, frame.area())
                .path(frame.places(Contours.of(field.x(), field.y(), field.z(), level)));
    g.setPaint(Color.WHITE);
    g.setStroke(Theme.stroke(0, 0.5f));
    Arrays.stream(colours.contours()).mapToObj(contour).forEach(g::draw);
    Arrays.stream(field.marked()).mapToObj(contour).forEach(new Pen(g, frame.area())::emphasise);
  }

  /** Where the cell of a grid point begins. */
  private static double edge(double[] grid, int k) {
    return grid[Math.max(0, k - 1)] / 2 + grid[Math.min(grid.length - 1, k)] / 2;
  }
}
