package dev.lotka.host.option;

import dev.lotka.host.yaml.Mistake;
import dev.lotka.host.yaml.Node;

/**
 * A kind of value that an option can have.
 *
 * @param description what users write, for help texts
 * @param schema the same as JSON Schema, which may refer to the definitions of the pipeline's
 *     schema
 */
public record OptionType(String description, String schema, Reader reader) {
  static final String NUMBER = defined("number");
  static final String TEXT = defined("text");
  static final String POINT = defined("point");
  static final String RANGE = defined("range");

  static String defined(String name) {
    return "{\"$ref\": \"#/definitions/" + name + "\"}";
  }

  static String listOf(String item) {
    return "{\"type\": \"array\", \"items\": " + item + "}";
  }

  static String mapOf(String value) {
    return "{\"type\": [\"object\", \"null\"], \"additionalProperties\": " + value + "}";
  }

  static String anyOf(String... schemas) {
    return "{\"anyOf\": [" + String.join(", ", schemas) + "]}";
  }

  /** Reads a value, or throws a {@link Mistake}. */
  @FunctionalInterface
  public interface Reader {
    Binding<?> read(Node node, String key, OptionScope scope);
  }
}
