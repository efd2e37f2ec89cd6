package dev.lotka.api.format;

import dev.lotka.api.expr.Expr;
import dev.lotka.api.expr.ExpressionParser;
import dev.lotka.api.model.Model;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Predicate;

/**
 * What a file in another format comes to.
 *
 * @param until the length of a run, where the file suggests one
 * @param notes sentences on what the user might not expect, such as a name that had to be changed
 */
public record Imported(Model model, OptionalDouble until, List<String> notes) {
  public Imported {
    notes = List.copyOf(notes);
  }

  /** A name like the given one that a model may use, and that is not taken. */
  public static String freeName(String wanted, Predicate<String> taken) {
    String name = wanted.replaceAll("[^\\p{L}\\d_]", "_").replaceFirst("^(?=\\d|$)", "_");
    while (!ExpressionParser.isName(name) || name.equals(Expr.TIME) || taken.test(name)) {
      name += "_";
    }
    return name;
  }
}
