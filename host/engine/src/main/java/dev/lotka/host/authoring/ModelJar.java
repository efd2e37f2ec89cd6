package dev.lotka.host.authoring;

import dev.lotka.api.model.Equations;
import dev.lotka.api.model.Model;
import dev.lotka.api.model.Problem;
import dev.lotka.api.plugin.Refusal;
import dev.lotka.host.compile.BytecodeCompiler;
import dev.lotka.host.model.ModelFile;
import dev.lotka.host.plugin.PackedModel;
import dev.lotka.host.yaml.Source;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;

/** Makes a plugin of a model file. */
public final class ModelJar {
  /** So that the same model gives the same bytes. */
  private static final java.time.LocalDateTime EPOCH = java.time.LocalDateTime.of(2000, 1, 1, 0, 0);

  private final String name;
  private final String text;

  /**
   * Checks the model.
   *
   * @throws Refusal if it has mistakes, or no name that can be offered
   */
  public ModelJar(Source source) {
    Model model = ModelFile.read(source);
    name = model.identity().name();
    text = source.text();
    if (!name.matches("[\\p{L}\\d][\\p{L}\\d_-]{0,79}")) {
      throw new Refusal(
          source
              .start()
              .describe(
                  (name.isEmpty()
                          ? "the model has no 'name'"
                          : "'" + name + "' cannot be offered as a name")
                      + "; add a line such as name: my-model, with letters, digits and hyphens"));
    }
    try {
      Problem unused = new Problem(new Equations(model, new BytecodeCompiler()));
    } catch (Refusal e) {
      throw new Refusal(source.name() + ": " + e.getMessage());
    }
  }

  public String name() {
    return name;
  }

  /** Writes the jar, whole or not at all. It replaces a file only if that is a packed model too. */
  public void write(Path jar, String version, String lotkaVersion) throws IOException {
    if (!jar.toString().endsWith(".jar")) {
      throw new Refusal("--out must name a file that ends in .jar, since only those are loaded");
    }
    if (!version.matches("(0|[1-9]\\d{0,8})(\\.(0|[1-9]\\d{0,8})){2}")) {
      throw new Refusal("a version is three numbers, such as 1.0.0, not '" + version + "'");
    }
    if (Files.exists(jar) && !isPacked(jar)) {
      throw new Refusal(
          jar + " exists and is not a packed model; remove it, or choose another name with --out");
    }
    Manifest manifest = new Manifest();
    Attributes main = manifest.getMainAttributes();
    main.putValue("Manifest-Version", "1.0");
    main.putValue("Plugin-Id", "model-" + name);
    main.putValue("Plugin-Version", version);
    main.putValue("Plugin-Requires", lotkaVersion);
    Path draft =
        jar.toAbsolutePath()
            .resolveSibling("." + jar.getFileName() + "." + ProcessHandle.current().pid());
    Files.createDirectories(draft.resolveSibling(""));
    try {
      try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(draft))) {
        out.putNextEntry(entry(JarFile.MANIFEST_NAME));
        manifest.write(out);
        out.putNextEntry(entry(PackedModel.entry(name)));
        out.write(text.getBytes(StandardCharsets.UTF_8));
      }
      Files.move(draft, jar, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static JarEntry entry(String path) {
    JarEntry entry = new JarEntry(path);
    entry.setTimeLocal(EPOCH);
    return entry;
  }

  private static boolean isPacked(Path jar) {
    try (JarFile file = new JarFile(jar.toFile())) {
      return file.size() == 2 && PackedModel.namesIn(file).size() == 1;
    } catch (IOException notAJar) {
      return false;
    }
  }
}
