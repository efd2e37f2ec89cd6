package dev.lotka.host.plugin;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Where plugins are looked for. */
public final class PluginFolders {
  private PluginFolders() {}

  /**
   * The distribution's, the user's and those of {@code LOTKA_PLUGINS}, as far as they exist; then
   * the given ones.
   */
  public static List<Path> of(List<Path> given) {
    Stream<Path> standing =
        Stream.of(
                home().map(home -> home.resolve("plugins")).stream(),
                Stream.of(user()),
                listed().stream())
            .flatMap(folders -> folders);
    return Stream.concat(standing.filter(Files::exists), given.stream()).toList();
  }

  /** The entries of {@code LOTKA_PLUGINS}, which are separated as those of {@code PATH} are. */
  public static List<Path> listed() {
    return Pattern.compile(java.io.File.pathSeparator)
        .splitAsStream(System.getenv().getOrDefault("LOTKA_PLUGINS", ""))
        .filter(entry -> !entry.isBlank())
        .map(Path::of)
        .toList();
  }

  /** Java's own idea of the home folder ignores {@code HOME}, which a shell's {@code ~} follows. */
  private static Path user() {
    String home = System.getenv().getOrDefault("HOME", "");
    return Path.of(
        home.isEmpty() || java.io.File.separatorChar != '/'
            ? System.getProperty("user.home")
            : home,
        ".lotka",
        "plugins");
  }

  /** The top folder of the distribution. */
  public static Optional<Path> home() {
    return Optional.ofNullable(System.getProperty("lotka.home"))
        .map(Path::of)
        .or(
            () ->
                Optional.ofNullable(PluginFolders.class.getProtectionDomain().getCodeSource())
                    .map(source -> source.getLocation().toString())
                    .filter(url -> url.matches("file:.*/lib/[^/]+\\.jar"))
                    .map(
                        url -> Path.of(java.net.URI.create(url)).resolveSibling("..").normalize()));
  }
}
