package dev.lotka.host.model;

import dev.lotka.api.model.Model;
import dev.lotka.api.model.ModelReader;
import dev.lotka.host.yaml.Mistakes;
import dev.lotka.host.yaml.Source;
import dev.lotka.host.yaml.YamlReader;
import java.util.Optional;

/** Reads the model files that plugins carry. */
public final class YamlModelReader implements ModelReader {
  @Override
  public Model read(String origin, String yaml) {
    Mistakes mistakes = new Mistakes();
    Optional<Model> model =
        mistakes.attempt(
            () ->
                ModelParser.read(
                    YamlReader.read(new Source(origin, yaml), mistakes).mapping("a model"),
                    mistakes));
    mistakes.throwIfAny();
    return model.orElseThrow();
  }
}
