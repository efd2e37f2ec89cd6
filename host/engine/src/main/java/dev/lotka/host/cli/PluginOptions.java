package dev.lotka.host.cli;

import dev.lotka.host.Engine;
import dev.lotka.host.plugin.PluginFolders;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Where the plugins are, for every command. */
final class PluginOptions {
  @Option(
      names = "--plugins",
      paramLabel = "DIR",
      description = "Also load the jars in this folder.")
  List<Path> folders = new ArrayList<>();

  @Spec(Spec.Target.MIXEE)
  @Nullable CommandSpec command;

  PrintWriter out() {
    return Objects.requireNonNull(command).commandLine().getOut();
  }

  PrintWriter err() {
    return Objects.requireNonNull(command).commandLine().getErr();
  }

  /** Loads the bundled plugins and the user's, and warns of those that cannot be loaded. */
  Engine load() {
    PluginFolders.listed().stream()
        .filter(Files::notExists)
        .forEach(folder -> warn("LOTKA_PLUGINS names " + folder + ", which does not exist"));
    Engine lotka = new Engine(PluginFolders.of(folders));
    ((Main) Objects.requireNonNull(command).root().userObject()).loaded.add(lotka);
    lotka.catalog().problems().forEach(this::warn);
    return lotka;
  }

  void warn(String text) {
    err().println("warning: " + text);
  }
}
