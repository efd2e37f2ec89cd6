package dev.lotka.host.authoring;

import dev.lotka.api.plugin.Refusal;
import dev.lotka.host.plugin.Kind;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes the first files of a pipeline or a plugin from templates. It never replaces a file. */
public final class Scaffold {
  private Scaffold() {}

  /** Writes a commented pipeline that runs. */
  public static void pipeline(Path file) throws IOException {
    if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
      throw new Refusal(file + " exists; choose another name");
    }
    if (String.valueOf(file.getFileName()).matches("(?i).+\\.(?!ya?ml$)[^.]+")) {
      throw new Refusal("a pipeline is YAML; let the name " + file + " end in .yaml");
    }
    write(file, template("pipeline.yaml"));
  }

  /** The name of the extension in a project's folder: the folder's, in lower case with hyphens. */
  public static String extensionName(Path folder) {
    String given = String.valueOf(folder.toAbsolutePath().normalize().getFileName());
    String name =
        given
            .replaceAll("(?<=[a-z\\d])(?=[A-Z])", "-")
            .replaceAll("[ _.]+", "-")
            .toLowerCase(Locale.ROOT);
    if (!name.matches("[a-z\\d]+(-[a-z\\d]+)*")) {
      throw new Refusal(
          "'"
              + given
              + "' cannot name an extension; call the folder by letters a to z, digits and hyphens,"
              + " such as my-model");
    }
    return name;
  }

  /** Writes a Maven project with one working extension and its contract test. */
  public static void plugin(Path folder, Kind kind, String lotkaVersion) throws IOException {
    String name = extensionName(folder);
    String[] present = folder.toFile().list();
    if (Files.exists(folder)
        && (present == null || Arrays.stream(present).anyMatch(file -> !file.equals(".git")))) {
      throw new Refusal(folder + " exists and is not an empty folder; choose another name");
    }
    // The suffix keeps the class apart from those that it imports, and the prefix from Java's
    // keywords.
    String words =
        Pattern.compile("-")
            .splitAsStream(name)
            .map(Scaffold::capitalised)
            .collect(Collectors.joining());
    String suffix = capitalised(kind.singular());
    String type =
        (Character.isDigit(name.charAt(0)) || words.equals(suffix) ? "My" : "")
            + words
            + (words.endsWith(suffix) ? "" : suffix);
    String path = "org/example/" + type.toLowerCase(Locale.ROOT);
    UnaryOperator<String> filled =
        file ->
            template(file)
                .replace("__name__", name)
                .replace("__Type__", type)
                .replace("__package__", path.replace('/', '.'))
                .replace("__kind__", kind.singular())
                .replace("__lotka__", lotkaVersion);
    write(folder.resolve("pom.xml"), filled.apply("pom.xml"));
    write(folder.resolve("README.md"), filled.apply("README.md"));
    write(folder.resolve("example.yaml"), filled.apply(kind.singular() + "/example.yaml"));
    write(
        folder.resolve("src/main/java/" + path + "/" + type + ".java"),
        filled.apply(kind.singular() + "/Extension.java.txt"));
    write(
        folder.resolve("src/test/java/" + path + "/" + type + "Test.java"),
        filled.apply(kind.singular() + "/Test.java.txt"));
  }

  private static String capitalised(String word) {
    return Character.toUpperCase(word.charAt(0)) + word.substring(1);
  }

  private static void write(Path file, String text) throws IOException {
    Files.createDirectories(file.toAbsolutePath().resolveSibling(""));
    Files.writeString(file, text, StandardOpenOption.CREATE_NEW);
  }

  private static String template(String name) {
    try (InputStream in = Objects.requireNonNull(Scaffold.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
