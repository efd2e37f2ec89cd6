package dev.lotka.api.format;

import dev.lotka.api.plugin.Offer;
import java.util.List;
import org.pf4j.ExtensionPoint;

/** Reads the model files of another program. Annotate the class with {@link Offer}. */
public interface ModelFormat extends ExtensionPoint {
  /** The endings of the files that it reads, in lower case and without the dot. */
  List<String> endings();

  /**
   * Reads a file's text, and nothing else: no other file, and no connection. A feature that the
   * model cannot express must be refused, and one that has no effect on its solutions must get a
   * note.
   *
   * @throws Unreadable with each fault and its line
   */
  Imported read(String text);
}
