package dev.lotka.host.option;

import dev.lotka.host.yaml.Mistake;
import dev.lotka.host.yaml.Node;

/**
 * A kind of value that an option can have.
 *
 * @param description what users write, for help texts
 */
public record OptionType(String description, Reader reader) {
  /** Reads a value, or throws a {@link Mistake}. */
  @FunctionalInterface
  public interface Reader {
    Binding<?> read(Node node, String key, OptionScope scope);
  }
}
