package dev.lotka.api.output;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.util.List;
import java.util.Map;

/** Where outputs write. Paths are relative to the results folder. It is safe for many threads. */
public interface Destination {
  /** Writes the bytes of one file. If it throws, there is no such file. */
  @FunctionalInterface
  interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  /** What a step's file shows. */
  enum Kind {
    TABLE,
    FIGURE
  }

  /** Writes a file that belongs to the whole run. */
  void write(String path, Content content) throws IOException;

  /** Writes {@code STEP/NAME.EXTENSION}. */
  void write(Run.Step step, Kind kind, String name, String extension, Content content)
      throws IOException;

  /** The paths written so far for a step's tables or figures, by name. */
  Map<String, List<String>> files(Run.Step step, Kind kind);

  /** The paths written so far that belong to the whole run. */
  List<String> files();

  /** The bytes of a file that was written in an earlier stage. */
  byte[] read(String path) throws IOException;

  /** Adds a warning to a step, as when its figure could not be drawn. */
  void warn(Run.Step step, String warning);

  /** A step's own warnings, then those that outputs added. */
  List<String> warnings(Run.Step step);

  /** The results folder as the user named it, for messages. */
  String folder();

  /** The user's console. */
  PrintWriter console();

  /** Whether the console shows ANSI colours, and the user wants them. */
  boolean colours();
}
