package dev.lotka.host.cli;

import dev.lotka.api.plugin.Refusal;
import dev.lotka.api.text.Spelling;
import dev.lotka.host.Engine;
import dev.lotka.host.authoring.Scaffold;
import dev.lotka.host.plugin.Kind;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "new", description = "Write a starter pipeline, or a plugin's project.")
final class NewCommand {
  @Spec @Nullable CommandSpec spec;

  @Command(name = "pipeline", description = "Write a commented pipeline that runs.")
  int pipeline(@Parameters(paramLabel = "FILE") Path file) throws IOException {
    Scaffold.pipeline(file);
    return say("Wrote " + file + ". Run it with: lotka run " + file);
  }

  @Command(
      name = "plugin",
      description = "Write a Maven project with one working extension, named after the folder.")
  int plugin(
      @Parameters(paramLabel = "DIR") Path folder,
      @Option(names = "--kind", required = true, paramLabel = "model|solver|analysis") String word)
      throws IOException {
    List<Kind> kinds = List.of(Kind.MODEL, Kind.SOLVER, Kind.ANALYSIS);
    Kind kind =
        kinds.stream()
            .filter(candidate -> candidate.singular().equals(word))
            .findFirst()
            .orElseThrow(
                () ->
                    new Refusal(
                        Spelling.unknown(
                            "kind", word, kinds.stream().map(Kind::singular).toList())));
    Scaffold.plugin(folder, kind, Engine.version());
    return say(
        "Wrote the "
            + word
            + " '"
            + Scaffold.extensionName(folder)
            + "'. "
            + folder.resolve("README.md")
            + " says how to build and run it.");
  }

  private int say(String text) {
    Objects.requireNonNull(spec).commandLine().getOut().println(text);
    return Main.OK;
  }
}
