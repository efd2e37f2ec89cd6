package dev.lotka.api.result;

import dev.lotka.api.plugin.Limits;
import dev.lotka.api.plugin.Refusal;
import dev.lotka.api.text.Spelling;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Columns of equal length with distinct names. */
public record Table(List<Column> columns) implements Serializable {
  public Table {
    columns = List.copyOf(columns);
    Set<String> names = new HashSet<>();
    for (Column column : columns) {
      if (!names.add(column.name())) {
        throw nameTaken(column.name());
      }
      if (column.size() != columns.get(0).size()) {
        throw new IllegalArgumentException("column " + column.name() + " has another length");
      }
    }
  }

  private static Refusal nameTaken(String name) {
    return new Refusal(
        "two columns of a table would be called '"
            + name
            + "'; rename the state, parameter or output");
  }

  public int rows() {
    return columns.isEmpty() ? 0 : columns.get(0).size();
  }

  public List<String> names() {
    return columns.stream().map(Column::name).toList();
  }

  public Column column(String name) {
    return columns.stream()
        .filter(column -> column.name().equals(name))
        .findFirst()
        .orElseThrow(() -> new Refusal(Spelling.unknown("column", name, names())));
  }

  /** Collects a table row by row. A cell that a row does not set is empty. */
  public static final class Builder {
    private final Map<String, Column.Builder> columns = new LinkedHashMap<>();
    private final Set<String> inRow = new HashSet<>();
    private int rows;

    /** Adds columns, so that they have their place even if no row sets them. */
    public Builder columns(List<String> names) {
      names.forEach(name -> columns.putIfAbsent(name, new Column.Builder()));
      return this;
    }

    public Builder columns(String... names) {
      return columns(List.of(names));
    }

    /** Begins the next row. */
    public Builder row() {
      Limits.check("use", ++rows, Limits.ROWS, "row");
      inRow.clear();
      return this;
    }

    public Builder set(String name, Value value) {
      if (!inRow.add(name)) {
        throw nameTaken(name);
      }
      Column.Builder column = columns.computeIfAbsent(name, unused -> new Column.Builder());
      column.padTo(rows - 1);
      column.add(value);
      return this;
    }

    public Builder set(String name, double value) {
      return set(name, Value.of(value));
    }

    public Builder set(List<String> names, double[] values) {
      for (int i = 0; i < names.size(); i++) {
        set(names.get(i), values[i]);
      }
      return this;
    }

    public Table build() {
      List<Column> built = new ArrayList<>();
      columns.forEach(
          (name, column) -> {
            column.padTo(rows);
            built.add(column.build(name));
          });
      return new Table(built);
    }
  }
}
