package dev.lotka.api.output;

import dev.lotka.api.plugin.Offer;
import java.io.IOException;
import org.pf4j.ExtensionPoint;

/**
 * Writes a finished run in one format. Every installed output runs. Annotate it with {@link Offer}.
 */
public interface Output extends ExtensionPoint {
  /** When an output runs; each stage sees what the earlier ones wrote. */
  enum Stage {
    /** Files of tables. */
    TABLES,
    /** Files of figures; left out by {@code --no-figures}. */
    FIGURES,
    /** Files that describe the run and link to the others. */
    INDEX,
    /** Text for the console, after the files are in place; left out by {@code --quiet}. */
    CONSOLE
  }

  Stage stage();

  /** Writes through the destination alone, so that the results appear together or not at all. */
  void write(Run run, Destination destination) throws IOException;
}
