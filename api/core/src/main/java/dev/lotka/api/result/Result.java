package dev.lotka.api.result;

import dev.lotka.api.figure.Figure;
import dev.lotka.api.plugin.Refusal;
import dev.lotka.api.text.Spelling;
import java.io.Serializable;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * What an analysis found. The names of tables and figures become file names: letters, digits,
 * hyphens and underscores.
 *
 * @param finding the answer in a sentence or two
 */
public record Result(
    String finding,
    Map<String, Value> values,
    Map<String, Table> tables,
    Map<String, Figure> figures,
    List<String> warnings)
    implements Serializable {
  private static final Pattern FILE_NAME = Pattern.compile("[\\p{L}\\p{M}\\p{N}_-]+");

  public Result {
    values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
    tables = Collections.unmodifiableMap(new LinkedHashMap<>(tables));
    figures = Collections.unmodifiableMap(new LinkedHashMap<>(figures));
    warnings = List.copyOf(warnings);
    tables.keySet().forEach(Result::checkFileName);
    figures.keySet().forEach(Result::checkFileName);
  }

  private static void checkFileName(String name) {
    if (!FILE_NAME.matcher(name).matches()) {
      throw new IllegalArgumentException("'" + name + "' cannot name a table or a figure");
    }
  }

  public Value value(String name) {
    return named("value", values, name);
  }

  public double number(String name) {
    return real(name).value();
  }

  public Result withoutFigures() {
    return new Result(finding, values, tables, Map.of(), warnings);
  }

  /** A value as a number; yes is 1, and no is 0. */
  public Value.Real real(String name) {
    return value(name)
        .number()
        .orElseThrow(
            () ->
                new Refusal(
                    "the value '"
                        + name
                        + "' is "
                        + (value(name) instanceof Value.Empty ? "empty" : "not a number")));
  }

  public Table table(String name) {
    return named("table", tables, name);
  }

  private static <T> T named(String what, Map<String, T> all, String name) {
    T found = all.get(name);
    if (found == null) {
      throw new Refusal(Spelling.unknown(what, name, all.keySet()));
    }
    return found;
  }

  /** Collects a result. */
  public static final class Builder {
    private final Map<String, Value> values = new LinkedHashMap<>();
    private final Map<String, Table> tables = new LinkedHashMap<>();
    private final Map<String, Figure> figures = new LinkedHashMap<>();
    private final Set<String> warnings = new LinkedHashSet<>();

    public Builder value(String name, Value value) {
      values.put(name, value);
      return this;
    }

    public Builder value(String name, double value) {
      return value(name, Value.of(value));
    }

    public Builder table(String name, Table table) {
      tables.put(name, table);
      return this;
    }

    /** If the table has exactly one row, makes its cells values too. */
    public Builder valuesOfOnlyRow(Table table) {
      if (table.rows() == 1) {
        table.columns().forEach(column -> values.putIfAbsent(column.name(), column.get(0)));
      }
      return this;
    }

    public Builder figure(String name, Figure figure) {
      figures.put(name, figure);
      return this;
    }

    public Builder warning(String text) {
      warnings.add(text);
      return this;
    }

    public Builder warnings(List<String> texts) {
      warnings.addAll(texts);
      return this;
    }

    public Result finding(String sentence) {
      return new Result(sentence, values, tables, figures, List.copyOf(warnings));
    }
  }
}
