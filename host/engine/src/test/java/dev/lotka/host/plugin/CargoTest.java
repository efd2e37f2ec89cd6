package dev.lotka.host.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lotka.host.ShippedWorker;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CargoTest {
  @TempDir private Path folder;

  private Path jar(String path, String classPath, String resource) throws IOException {
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
    manifest.getMainAttributes().put(Attributes.Name.CLASS_PATH, classPath);
    Path file = folder.resolve(path);
    Files.createDirectories(file.getParent());
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(file), manifest)) {
      out.putNextEntry(new JarEntry(resource));
    }
    return file;
  }

  @Test
  void aShippedPluginFindsItsOwnLibrariesAndNoOthers() throws IOException {
    jar("host/host.jar", "", "host");
    jar("a/some libs/near.jar", "../../far/far.jar near.jar", "near");
    jar("far/far.jar", "", "far");
    jar("a/unnamed.jar", "", "unnamed");
    List<Path> plugins =
        List.of(
            jar("a/p.jar", "some%20libs/near.jar absent.jar", "first"),
            jar("b/p.jar", "", "second"));
    Path zip = folder.resolve("all.zip");
    new Cargo(folder.resolve("host"), plugins, ShippedWorker.class).writeTo(zip);

    Path there = folder.resolve("there");
    try (ZipFile packed = new ZipFile(zip.toFile())) {
      for (ZipEntry entry : packed.stream().toList()) {
        Files.createDirectories(there.resolve(entry.getName()).getParent());
        Files.copy(packed.getInputStream(entry), there.resolve(entry.getName()));
      }
      assertThat(packed.stream().map(ZipEntry::getName))
          .contains("lib/host.jar")
          .noneMatch(name -> name.contains("unnamed"));
    }
    List<List<String>> seen = new ArrayList<>();
    for (Path plugin : Cargo.pluginsIn(there)) {
      try (URLClassLoader loader = new URLClassLoader(new URL[] {plugin.toUri().toURL()}, null)) {
        seen.add(
            Stream.of("first", "second", "near", "far")
                .filter(name -> loader.getResource(name) != null)
                .toList());
      }
    }
    assertThat(seen).containsExactly(List.of("first", "near", "far"), List.of("second"));
  }
}
