package dev.lotka.api.model;

import dev.lotka.api.compile.Evaluator;
import dev.lotka.api.compile.ExpressionCompiler;
import dev.lotka.api.compile.Program;
import dev.lotka.api.expr.Expr;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The exact first derivatives of a program's outputs by its variables, kept sparse and compiled.
 */
public final class Jacobian {
  /** A derivative that is not identically zero. */
  public record Entry(int row, int column, Expr value) {}

  private final int rows;
  private final int columns;
  private final List<Entry> entries;
  private final Evaluator evaluator;

  public Jacobian(ExpressionCompiler compiler, Program program) {
    rows = program.outputs().size();
    columns = program.variables().size();
    entries = entries(program.outputs(), program.variables());
    evaluator =
        compiler.function(
            new Program(
                program.variables(),
                program.constants(),
                entries.stream().map(Entry::value).toList()));
  }

  /** The derivatives that are not identically zero, row by row. */
  public static List<Entry> entries(List<Expr> outputs, List<String> variables) {
    Map<String, Integer> columns = new HashMap<>();
    variables.forEach(name -> columns.put(name, columns.size()));
    List<Entry> entries = new ArrayList<>();
    for (int row = 0; row < outputs.size(); row++) {
      for (String name : outputs.get(row).variables()) {
        Integer column = columns.get(name);
        if (column != null) {
          Expr slope = outputs.get(row).derivative(name);
          if (!slope.is(0)) {
            entries.add(new Entry(row, column, slope));
          }
        }
      }
    }
    return List.copyOf(entries);
  }

  public List<Entry> entries() {
    return entries;
  }

  /** Writes the value of each of the {@link #entries}. */
  public void values(double t, double[] x, double[] p, double[] out) {
    evaluator.evaluate(t, x, p, out);
  }

  /** The matrix, with a row per output and a column per variable. */
  public double[][] at(double t, double[] x, double[] p) {
    double[] values = new double[entries.size()];
    evaluator.evaluate(t, x, p, values);
    double[][] matrix = new double[rows][columns];
    for (int k = 0; k < values.length; k++) {
      matrix[entries.get(k).row()][entries.get(k).column()] = values[k];
    }
    return matrix;
  }
}
