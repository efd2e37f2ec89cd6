package dev.lotka.host.plugin;

import dev.lotka.api.model.Model;
import dev.lotka.api.model.ModelSource;
import dev.lotka.api.plugin.Refusal;
import dev.lotka.host.model.ModelFile;
import dev.lotka.host.yaml.Source;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarFile;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A model that a jar carries as {@code lotka/models/NAME.yaml}. It needs no class, and is read when
 * it is first used.
 */
public record PackedModel(Path jar, String name) implements ModelSource {
  private static final Pattern ENTRY = Pattern.compile("lotka/models/([^/]+)\\.yaml");

  /** Where in a jar the model of that name lies. */
  public static String entry(String name) {
    return "lotka/models/" + name + ".yaml";
  }

  public static List<String> namesIn(JarFile jar) {
    return jar.stream()
        .map(entry -> ENTRY.matcher(entry.getName()))
        .filter(Matcher::matches)
        .map(entry -> entry.group(1))
        .sorted()
        .toList();
  }

  @Override
  public Model model() {
    try (JarFile file = new JarFile(jar.toFile());
        InputStream in = file.getInputStream(file.getEntry(entry(name)))) {
      return ModelFile.read(Source.read(name + ".yaml", in));
    } catch (IOException e) {
      throw new Refusal(
          "its file cannot be read (" + e.getMessage() + "); copy or build the jar again");
    }
  }

  /** Its title, or why it has none. */
  String help() {
    try {
      return model().identity().title();
    } catch (Refusal e) {
      return "(it has mistakes; lotka describe " + name + " shows them)";
    }
  }
}
