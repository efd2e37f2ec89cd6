package dev.lotka.dist;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lotka.host.Lotka;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * The zip, unpacked outside the checkout into a folder whose name has spaces, for a user with a
 * home of their own.
 */
record Distribution(Path top, Path work) {
  static Distribution unpack(Path folder) throws IOException {
    Path into = Files.createDirectories(folder.resolve("Program Files é"));
    try (java.util.zip.ZipFile zip = new java.util.zip.ZipFile(zip().toFile())) {
      for (java.util.zip.ZipEntry entry :
          zip.stream().filter(entry -> !entry.isDirectory()).toList()) {
        Path file = into.resolve(entry.getName());
        Files.createDirectories(file.getParent());
        Files.copy(zip.getInputStream(entry), file);
      }
    }
    Path top = into.resolve("lotka-" + Lotka.version());
    assertThat(into.toFile().list()).containsExactly(top.getFileName().toString());
    assertThat(top.resolve("bin/lotka").toFile().setExecutable(true)).isTrue();
    return new Distribution(top, Files.createDirectories(folder.resolve("home")));
  }

  static Path zip() {
    return Product.HOME.resolveSibling("lotka-" + Lotka.version() + ".zip");
  }

  ProcessBuilder launcher(Object... arguments) {
    ProcessBuilder command = Product.launcher(arguments).directory(work.toFile());
    command.command().set(0, top.resolve("bin/lotka").toString());
    command.environment().keySet().removeAll(List.of("LOTKA_PLUGINS"));
    command.environment().put("HOME", work.toString());
    return command;
  }

  /** What a command prints, which must succeed. */
  String lotka(Object... arguments) throws Exception {
    return succeed(launcher(arguments));
  }

  static String succeed(ProcessBuilder command) throws Exception {
    Product.Finished finished = Product.finish(command);
    assertThat(finished.status()).as(finished.output()).isZero();
    return finished.output();
  }
}
