package dev.lotka.host.model;

import dev.lotka.host.yaml.Mistakes;
import dev.lotka.api.model.Model;
import java.util.Optional;
import dev.lotka.api.plugin.Refusal;
import dev.lotka.host.yaml.Source;
import dev.lotka.host.yaml.YamlReader;
/** Reads a model that stands alone in a YAML text. */
public final class ModelFile {
  private ModelFile() {}

  /**
   * The model.
   *
   * @throws Refusal listing the mistakes with their lines
   */
  public static Model read(Source source) {
    Mistakes mistakes = new Mistakes();
    Optional<Model> model = mistakes.attempt(() -> ModelParser.read(YamlReader.read(source, mistakes).mapping("a model"), mistakes));
    mistakes.throwIfAny();
    return model.orElseThrow();
  }
}
