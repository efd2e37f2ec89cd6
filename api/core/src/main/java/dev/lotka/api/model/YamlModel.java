package dev.lotka.api.model;

import dev.lotka.api.plugin.Offer;
import dev.lotka.api.plugin.Refusal;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/**
 * A model kept as YAML beside its class, in a resource named after its {@link Offer}: {@code
 * NAME.yaml}.
 */
public abstract class YamlModel implements ModelSource {
  private final ModelReader reader;

  protected YamlModel(ModelReader reader) {
    this.reader = reader;
  }

  @Override
  public final Model model() {
    String resource = getClass().getAnnotation(Offer.class).name() + ".yaml";
    try (InputStream in = getClass().getResourceAsStream(resource)) {
      if (in == null) {
        throw new Refusal("there is no " + resource + " beside " + getClass().getName());
      }
      return reader.read(resource, new String(in.readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
