package dev.lotka.host.pipeline;

import dev.lotka.api.format.Imported;
import dev.lotka.api.format.ModelFormat;
import dev.lotka.api.format.Unreadable;
import dev.lotka.api.plugin.Refusal;
import dev.lotka.host.model.ModelWriter;
import dev.lotka.host.plugin.Catalog;
import dev.lotka.host.plugin.Kind;
import dev.lotka.host.plugin.Offered;
import dev.lotka.host.yaml.Mistake;
import dev.lotka.host.yaml.Mistakes;
import dev.lotka.host.yaml.Position;
import dev.lotka.host.yaml.Source;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * A model file that a format plugin has read. It goes on as YAML, so that what {@code convert}
 * prints is what runs.
 *
 * @param notes what the user should know, each with the file's name
 */
public record ForeignModel(Offered format, Imported imported, Source yaml, List<String> notes) {
  /** The format that reads a file of this name, if any does. */
  public static Optional<Offered> formatOf(String file, Catalog catalog) {
    String name = file.toLowerCase(Locale.ROOT);
    return name.matches(".*\\.ya?ml")
        ? Optional.empty()
        : catalog.of(Kind.FORMAT).stream()
            .filter(
                format ->
                    format.instance(ModelFormat.class).endings().stream()
                        .anyMatch(ending -> name.endsWith("." + ending)))
            .findFirst();
  }

  /**
   * Reads a file.
   *
   * @throws Refusal listing its faults with their lines
   */
  public static ForeignModel read(Source source, Offered format) {
    Imported imported;
    try {
      imported = format.instance(ModelFormat.class).read(source.text());
    } catch (Unreadable e) {
      Mistakes mistakes = new Mistakes();
      e.faults()
          .forEach(
              fault ->
                  mistakes.add(
                      new Mistake(
                          new Position(
                              source,
                              fault.line(),
                              1 + Math.max(0, indentation(source.line(fault.line())))),
                          fault.message())));
      mistakes.throwIfAny();
      throw format.broken("it gives no reason for refusing " + source.name());
    } catch (RuntimeException | LinkageError | StackOverflowError e) {
      throw format.broken("on " + source.name() + " it throws " + e);
    }
    try {
      return new ForeignModel(
          format,
          imported,
          new Source(
              source.name() + ", as lotka convert prints it", ModelWriter.yaml(imported.model())),
          imported.notes().stream().map(note -> source.name() + ": " + note).toList());
    } catch (Refusal e) {
      throw new Refusal(source.start().describe(String.valueOf(e.getMessage())));
    }
  }

  private static int indentation(String line) {
    return line.length() - line.stripLeading().length();
  }
}
