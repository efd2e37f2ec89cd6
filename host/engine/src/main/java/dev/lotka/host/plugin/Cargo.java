package dev.lotka.host.plugin;

import dev.lotka.api.executor.Shipment;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * Packs a {@link Shipment}. The libraries that a plugin's manifest names keep their places relative
 * to it. The plugin and the folders above are numbered, since the other machine's locale may not
 * spell their names.
 *
 * @param libraries the folder that holds the host's jars
 * @param entry the class that performs units
 */
public record Cargo(
    Path libraries, List<Path> plugins, Class<? extends UnaryOperator<byte[]>> entry)
    implements Shipment {
  private static final String INDEX = "plugins.txt";

  /** The plugin jars of an unpacked shipment. */
  public static List<Path> pluginsIn(Path folder) throws IOException {
    return Files.readAllLines(folder.resolve(INDEX)).stream().map(folder::resolve).toList();
  }

  @Override
  public void writeTo(Path zip) throws IOException {
    Map<String, Path> files = new TreeMap<>();
    filesIn(libraries).stream()
        .filter(file -> file.toString().endsWith(".jar"))
        .forEach(jar -> files.put(LIBRARIES + "/" + jar.getFileName(), jar));
    List<String> index = new ArrayList<>();
    Map<Path, String> tops = new HashMap<>();
    for (Path given : plugins) {
      Path plugin = given.toAbsolutePath().normalize();
      Set<Path> needed = new HashSet<>();
      gather(plugin, needed);
      Path root = folderOf(plugin, needed);
      tops.putIfAbsent(root, "plugins/" + tops.size() + "/");
      Function<Path, String> place =
          file ->
              tops.get(root)
                  + root.relativize(file).toString().replace(java.io.File.separatorChar, '/');
      String name = place.apply(plugin.resolveSibling("lotka-plugin-" + index.size() + ".jar"));
      index.add(name);
      needed.forEach(file -> files.put(file.equals(plugin) ? name : place.apply(file), file));
    }
    try (ZipOutputStream out =
        new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(zip)))) {
      out.setLevel(Deflater.NO_COMPRESSION);
      text(ENTRY, entry.getName(), out);
      text(INDEX, String.join("\n", index), out);
      for (Map.Entry<String, Path> file : files.entrySet()) {
        out.putNextEntry(new ZipEntry(file.getKey()));
        Files.copy(file.getValue(), out);
      }
    }
  }

  /** Adds a jar or a folder of classes, and all that its manifest names. */
  private static void gather(Path path, Set<Path> files) throws IOException {
    if (Files.isDirectory(path)) {
      files.addAll(filesIn(path));
    } else if (Files.exists(path) && files.add(path)) {
      for (Path library : classPath(path)) {
        gather(library, files);
      }
    }
  }

  /** An absolute entry names a file that the other machine must have itself. */
  private static List<Path> classPath(Path jar) {
    try (JarFile file = new JarFile(jar.toFile())) {
      String listed =
          Optional.ofNullable(file.getManifest())
              .map(manifest -> manifest.getMainAttributes().getValue(Attributes.Name.CLASS_PATH))
              .orElse("");
      return Pattern.compile("\\s+")
          .splitAsStream(listed)
          .filter(name -> !name.matches("|/.*|\\w+:.*"))
          .map(name -> jar.resolveSibling(URI.create(name).getPath()).normalize())
          .toList();
    } catch (IOException | IllegalArgumentException damaged) {
      // Java's class loaders pass over it too.
      return List.of();
    }
  }

  /** The nearest folder above a jar that holds all the files. */
  private static Path folderOf(Path jar, Set<Path> files) {
    Path above = Objects.requireNonNull(jar.getParent());
    return files.stream().allMatch(file -> file.startsWith(above)) ? above : folderOf(above, files);
  }

  private static List<Path> filesIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder, java.nio.file.FileVisitOption.FOLLOW_LINKS)) {
      return files.filter(Files::isRegularFile).toList();
    }
  }

  private static void text(String name, String text, ZipOutputStream out) throws IOException {
    out.putNextEntry(new ZipEntry(name));
    out.write(text.getBytes(StandardCharsets.UTF_8));
  }
}
