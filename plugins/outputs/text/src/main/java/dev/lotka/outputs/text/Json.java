package dev.lotka.outputs.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.lotka.api.output.Destination;
import dev.lotka.api.output.Output;
import dev.lotka.api.output.Run;
import dev.lotka.api.plugin.Offer;
import dev.lotka.api.result.Outcome;
import dev.lotka.api.result.Result;
import dev.lotka.api.result.Value;
import dev.lotka.api.text.Digits;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.pf4j.Extension;

/** Writes {@code results.json}: strict JSON, in which a number that is not finite is null. */
@Extension
@Offer(name = "json", help = "results.json, with every value and the paths of the other files")
public final class Json implements Output {
  private static final int FORMAT = 1;

  @Override
  public Stage stage() {
    return Stage.INDEX;
  }

  @Override
  public void write(Run run, Destination destination) throws IOException {
    destination.write(
        "results.json",
        out -> {
          try (JsonGenerator json =
              new JsonFactory().createGenerator(out).useDefaultPrettyPrinter()) {
            json.writeStartObject();
            json.writeNumberField("format", FORMAT);
            json.writeStringField("title", run.title());
            json.writeObjectFieldStart("versions");
            json.writeStringField("lotka", run.version());
            json.writeObjectFieldStart("plugins");
            for (Map.Entry<String, String> plugin : run.plugins().entrySet()) {
              json.writeStringField(plugin.getKey(), plugin.getValue());
            }
            json.writeEndObject();
            json.writeEndObject();
            texts("warnings", run.warnings(), json);
            json.writeObjectFieldStart("steps");
            for (Run.Step step : run.steps()) {
              step(step, destination, json);
            }
            json.writeEndObject();
            json.writeObjectFieldStart("claims");
            for (Run.Claim claim : run.claims()) {
              claim(claim, json);
            }
            json.writeEndObject();
            json.writeEndObject();
            json.writeRaw('\n');
          }
        });
  }

  private static void step(Run.Step step, Destination destination, JsonGenerator json)
      throws IOException {
    json.writeObjectFieldStart(step.id());
    json.writeStringField("use", step.use());
    json.writeStringField("title", step.title());
    if (step.outcome() instanceof Outcome.Ok ok) {
      json.writeStringField("status", "ok");
      json.writeStringField("finding", ok.result().finding());
    } else if (step.outcome() instanceof Outcome.Failed failed) {
      json.writeStringField("status", "failed");
      json.writeStringField("error", failed.reason());
    } else if (step.outcome() instanceof Outcome.Skipped skipped) {
      json.writeStringField("status", "skipped");
      json.writeStringField("reason", skipped.reason());
    }
    json.writeObjectFieldStart("values");
    for (Map.Entry<String, Value> value :
        step.result().map(Result::values).orElse(Map.of()).entrySet()) {
      json.writeFieldName(value.getKey());
      value(value.getValue(), json);
    }
    json.writeEndObject();
    json.writeObjectFieldStart("errors");
    for (Map.Entry<String, Value> value :
        step.result().map(Result::values).orElse(Map.of()).entrySet()) {
      if (value.getValue() instanceof Value.Real real && real.error() != 0) {
        json.writeFieldName(value.getKey());
        value(Value.of(real.error()), json);
      }
    }
    json.writeEndObject();
    json.writeObjectFieldStart("tables");
    for (Map.Entry<String, List<String>> table :
        destination.files(step, Destination.Kind.TABLE).entrySet()) {
      json.writeStringField(
          table.getKey(),
          table.getValue().stream()
              .filter(path -> path.endsWith(".csv"))
              .findFirst()
              .orElse(table.getValue().get(0)));
    }
    json.writeEndObject();
    json.writeObjectFieldStart("figures");
    for (Map.Entry<String, List<String>> figure :
        destination.files(step, Destination.Kind.FIGURE).entrySet()) {
      texts(figure.getKey(), figure.getValue(), json);
    }
    json.writeEndObject();
    texts("warnings", destination.warnings(step), json);
    json.writeEndObject();
  }

  private static void claim(Run.Claim claim, JsonGenerator json) throws IOException {
    json.writeObjectFieldStart(claim.id());
    json.writeStringField("says", claim.says());
    json.writeStringField("verdict", claim.verdict().word());
    json.writeFieldName("computed");
    value(claim.computed(), json);
    if (claim.computed() instanceof Value.Real real && real.error() != 0) {
      json.writeFieldName("error");
      value(Value.of(real.error()), json);
    }
    json.writeStringField("value", claim.value());
    json.writeStringField("expected", claim.expected());
    json.writeStringField("reason", claim.reason());
    json.writeEndObject();
  }

  private static void texts(String name, List<String> texts, JsonGenerator json)
      throws IOException {
    json.writeFieldName(name);
    json.writeArray(texts.toArray(String[]::new), 0, texts.size());
  }

  private static void value(Value value, JsonGenerator json) throws IOException {
    if (value instanceof Value.Real real && Double.isFinite(real.value())) {
      json.writeNumber(Digits.exact(real.value()));
    } else if (value instanceof Value.Flag flag) {
      json.writeBoolean(flag.value());
    } else if (value instanceof Value.Text || value instanceof Value.Typeset) {
      json.writeString(value.text(Digits::exact));
    } else {
      json.writeNull();
    }
  }
}
