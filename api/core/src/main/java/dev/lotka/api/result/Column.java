package dev.lotka.api.result;

import java.io.Serializable;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A named column of a table. Numbers take eight bytes each, whatever else it holds. */
public final class Column implements Serializable {
  private static final long serialVersionUID = 1;

  private final String name;
  private final double[] numbers;

  /** The cells that are not numbers, or null where all are. */
  private final Value @Nullable [] others;

  private Column(String name, double[] numbers, Value @Nullable [] others) {
    this.name = name;
    this.numbers = numbers;
    this.others = others;
  }

  /** A column that takes the array over; do not change it afterwards. */
  public static Column of(String name, double[] numbers) {
    return new Column(name, numbers, null);
  }

  public String name() {
    return name;
  }

  public int size() {
    return numbers.length;
  }

  public Value get(int row) {
    return others == null || others[row] == null ? Value.of(numbers[row]) : others[row];
  }

  /** The column's own array, with NaN for each cell that is no number; do not change it. */
  public double[] numbers() {
    return numbers;
  }

  /** Collects a column cell by cell. */
  static final class Builder {
    private static final Value EMPTY = Value.empty();

    private double[] numbers = new double[4];
    private Value @Nullable [] others;
    private int size;

    void add(Value value) {
      if (size == numbers.length) {
        numbers = Arrays.copyOf(numbers, size + size / 2 + 1);
        others = others == null ? null : Arrays.copyOf(others, numbers.length);
      }
      if (value instanceof Value.Real real) {
        numbers[size++] = real.value();
        return;
      }
      if (others == null) {
        others = new Value[numbers.length];
      }
      others[size] = value instanceof Value.Empty ? EMPTY : value;
      numbers[size++] = Double.NaN;
    }

    void padTo(int rows) {
      while (size < rows) {
        add(EMPTY);
      }
    }

    Column build(String name) {
      // The spare room is given up at once, so that a large table is not held twice.
      numbers = Arrays.copyOf(numbers, size);
      others = others == null ? null : Arrays.copyOf(others, size);
      return new Column(name, numbers, others);
    }
  }
}
