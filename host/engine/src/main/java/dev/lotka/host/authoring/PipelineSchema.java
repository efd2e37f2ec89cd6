package dev.lotka.host.authoring;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.lotka.host.option.Declaration;
import dev.lotka.host.option.Use;
import dev.lotka.host.plugin.Catalog;
import dev.lotka.host.plugin.Kind;
import dev.lotka.host.plugin.Offered;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The JSON Schema, draft 7, of a pipeline: a fixed frame, filled with what the installed plugins
 * declare.
 */
public final class PipelineSchema {
  private final ObjectMapper mapper = new ObjectMapper();
  private final Catalog catalog;

  public PipelineSchema(Catalog catalog) {
    this.catalog = catalog;
  }

  public String json() throws IOException {
    try (InputStream frame =
        Objects.requireNonNull(PipelineSchema.class.getResourceAsStream("schema.json"))) {
      ObjectNode root = (ObjectNode) mapper.readTree(frame);
      ObjectNode definitions = root.withObjectProperty("definitions");
      for (Kind kind : List.of(Kind.MODEL, Kind.SOLVER, Kind.ANALYSIS)) {
        ArrayNode names =
            definitions.putObject(kind.singular() + "Name").put("type", "string").putArray("anyOf");
        catalog
            .of(kind)
            .forEach(
                offered ->
                    names
                        .addObject()
                        .put("const", offered.name())
                        .put("description", offered.help()));
        if (names.isEmpty()) {
          names.add(false);
        }
      }
      options(Kind.SOLVER, definitions.withObjectProperty("solverMap"));
      options(Kind.ANALYSIS, definitions.withObjectProperty("stepMap"));
      return mapper.writerWithDefaultPrettyPrinter().writeValueAsString(root);
    }
  }

  /**
   * One condition per extension: if {@code use} names it, the map has its options and the common
   * keys, and no others.
   */
  private void options(Kind kind, ObjectNode map) throws IOException {
    for (Map.Entry<Offered, Declaration> declared :
        Declaration.ofAll(catalog.of(kind)).entrySet()) {
      ObjectNode rule = map.withArrayProperty("allOf").addObject();
      ObjectNode condition = rule.putObject("if");
      condition.putArray("required").add(Use.KEY);
      condition.putObject("properties").putObject(Use.KEY).put("const", declared.getKey().name());
      ObjectNode then = rule.putObject("then").put("additionalProperties", false);
      ObjectNode properties = then.putObject("properties");
      map.path("properties").fieldNames().forEachRemaining(common -> properties.put(common, true));
      for (Declaration.Key key : declared.getValue().keys()) {
        JsonNode type = mapper.readTree(key.type().schema());
        properties
            .putObject(key.name())
            .put(
                "description",
                key.help()
                    + (key.byDefault().isEmpty() ? "" : " (default " + key.byDefault() + ")"))
            .putArray("allOf")
            .add(type);
        if (key.required()) {
          then.withArrayProperty("required").add(key.name());
        }
      }
    }
  }
}
