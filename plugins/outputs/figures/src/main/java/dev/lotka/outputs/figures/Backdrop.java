package dev.lotka.outputs.figures;

import dev.lotka.api.figure.Layer;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.function.DoubleFunction;
import org.jfree.chart.annotations.AbstractXYAnnotation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleEdge;
import org.jspecify.annotations.Nullable;

/** Draws the layers that lie under a panel's lines and points: regions, rules, bars and fields. */
final class Backdrop extends AbstractXYAnnotation {
  private static final long serialVersionUID = 1;

  private final Layer layer;
  private final int style;

  Backdrop(Layer layer, int style) {
    this.layer = layer;
    this.style = style;
  }

  /** From data to points on the page. */
  private record Frame(Scale x, Scale y, Rectangle2D area) {
    Point2D at(double across, double up) {
      return new Point2D.Double(
          x.valueToJava2D(x.place(across), area, RectangleEdge.BOTTOM),
          y.valueToJava2D(y.place(up), area, RectangleEdge.LEFT));
    }

    Rectangle2D box(double left, double bottom, double right, double top) {
      Rectangle2D box = new Rectangle2D.Double();
      box.setFrameFromDiagonal(at(left, bottom), at(right, top));
      return box;
    }
  }

  @Override
  public void draw(
      Graphics2D g,
      XYPlot plot,
      Rectangle2D area,
      ValueAxis x,
      ValueAxis y,
      int renderer,
      @Nullable PlotRenderingInfo info) {
    Frame frame = new Frame((Scale) x, (Scale) y, area);
    g.setStroke(Theme.HAIRLINE);
    if (layer instanceof Layer.Region) {
      Path2D outline = new Path2D.Double();
      for (int k = 1; k < layer.x().length; k++) {
        outline.append(
            new Line2D.Double(
                frame.at(layer.x()[k - 1], layer.y()[k - 1]), frame.at(layer.x()[k], layer.y()[k])),
            true);
      }
      g.setPaint(Theme.SHADE);
      g.fill(outline);
    } else if (layer instanceof Layer.Rule rule) {
      double height = frame.at(1, rule.level()).getY();
      g.setPaint(Color.GRAY);
      g.draw(new Line2D.Double(area.getMinX(), height, area.getMaxX(), height));
    } else if (layer instanceof Layer.Bars bars) {
      bars(g, frame, bars);
    } else if (layer instanceof Layer.Field field) {
      field(g, frame, field);
    } else if (layer instanceof Layer.Patches patches) {
      cells(g, frame, patches, patches.z(), index -> Theme.colour((int) index));
    }
  }

  private void bars(Graphics2D g, Frame frame, Layer.Bars bars) {
    for (int k = 0; k < bars.x().length; k++) {
      double y = bars.y()[k];
      g.setPaint(Theme.colour(style));
      g.fill(frame.box(0, y - bars.thickness() / 2, bars.x()[k], y + bars.thickness() / 2));
      Line2D whisker = new Line2D.Double(frame.at(bars.low()[k], y), frame.at(bars.high()[k], y));
      g.setPaint(Theme.INK);
      if (whisker.getX2() - whisker.getX1() > 1) {
        g.draw(whisker);
        for (double end : new double[] {whisker.getX1(), whisker.getX2()}) {
          g.draw(new Line2D.Double(end, whisker.getY1() - 2, end, whisker.getY1() + 2));
        }
      }
    }
    double zero = frame.at(0, 0).getX();
    g.draw(new Line2D.Double(zero, frame.area().getMinY(), zero, frame.area().getMaxY()));
  }

  /**
   * Cells of one colour that follow each other in a column are one rectangle, which keeps files
   * small.
   */
  private static void cells(
      Graphics2D g, Frame frame, Layer layer, double[] z, DoubleFunction<Color> colours) {
    int rows = layer.y().length;
    Object smoothing = g.getRenderingHint(RenderingHints.KEY_ANTIALIASING);
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_OFF);
    for (int i = 0; i < layer.x().length; i++) {
      for (int from = 0, to = 1; from < rows; to++) {
        Color colour = colours.apply(z[i * rows + from]);
        if (to == rows || !colour.equals(colours.apply(z[i * rows + to]))) {
          g.setPaint(colour);
          g.fill(
              frame.box(
                  edge(layer.x(), i),
                  edge(layer.y(), from),
                  edge(layer.x(), i + 1),
                  edge(layer.y(), to)));
          from = to;
        }
      }
    }
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, smoothing);
  }

  private static void field(Graphics2D g, Frame frame, Layer.Field field) {
    ColourScale colours = ColourScale.of(field);
    cells(g, frame, field, field.z(), colours::of);
    for (double level : colours.contours()) {
      contour(g, frame, field, level, new Color(255, 255, 255, 150), 0.5f);
    }
    for (double level : field.marked()) {
      contour(g, frame, field, level, Color.WHITE, 2.6f);
      contour(g, frame, field, level, Theme.INK, 1.2f);
    }
  }

  private static void contour(
      Graphics2D g, Frame frame, Layer.Field field, double level, Color colour, float width) {
    Path2D path = new Path2D.Double();
    Contours.segments(field, level)
        .forEach(
            piece ->
                path.append(
                    new Line2D.Double(frame.at(piece[0], piece[1]), frame.at(piece[2], piece[3])),
                    false));
    g.setPaint(colour);
    g.setStroke(new BasicStroke(width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    g.draw(path);
  }

  /** Where the cell of a grid point begins. */
  private static double edge(double[] grid, int k) {
    return grid[Math.max(0, k - 1)] / 2 + grid[Math.min(grid.length - 1, k)] / 2;
  }
}
