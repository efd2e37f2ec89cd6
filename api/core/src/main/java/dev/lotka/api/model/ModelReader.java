package dev.lotka.api.model;

import dev.lotka.api.plugin.Refusal;

/** Reads a model from YAML. The host provides it for injection. */
public interface ModelReader {
  /**
   * Reads the keys of a model file.
   *
   * @param origin what error messages call the text
   * @throws Refusal listing the mistakes with their lines
   */
  Model read(String origin, String yaml);
}
