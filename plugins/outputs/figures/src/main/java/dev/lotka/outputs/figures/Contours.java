package dev.lotka.outputs.figures;

import dev.lotka.api.figure.Layer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/** Marching squares. */
final class Contours {
  private Contours() {}

  /** The pieces of a level line, each as x₁, y₁, x₂, y₂. */
  static List<double[]> segments(Layer.Field field, double level) {
    List<double[]> segments = new ArrayList<>();
    int rows = field.y().length;
    for (int cell = 0; cell < (field.x().length - 1) * rows; cell++) {
      int[] corners = {cell, cell + rows, cell + rows + 1, cell + 1, cell};
      if (cell % rows == rows - 1
          || Arrays.stream(corners).anyMatch(corner -> !Double.isFinite(field.z()[corner]))) {
        continue;
      }
      DoubleStream.Builder ends = DoubleStream.builder();
      for (int side = 0; side < 4; side++) {
        int a = corners[side];
        int b = corners[side + 1];
        if ((field.z()[a] < level) != (field.z()[b] < level)) {
          double share = (level - field.z()[a]) / (field.z()[b] - field.z()[a]);
          ends.add(field.x()[a / rows] + share * (field.x()[b / rows] - field.x()[a / rows]))
              .add(field.y()[a % rows] + share * (field.y()[b % rows] - field.y()[a % rows]));
        }
      }
      double[] found = ends.build().toArray();
      for (int at = 0; at < found.length; at += 4) {
        segments.add(Arrays.copyOfRange(found, at, at + 4));
      }
    }
    return segments;
  }
}
