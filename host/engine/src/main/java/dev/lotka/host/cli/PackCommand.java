package dev.lotka.host.cli;

import dev.lotka.api.plugin.Refusal;
import dev.lotka.host.Engine;
import dev.lotka.host.authoring.ModelJar;
import dev.lotka.host.plugin.Kind;
import dev.lotka.host.plugin.Offered;
import dev.lotka.host.yaml.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "pack", description = "Check a model file, and make a plugin jar of it.")
final class PackCommand implements Callable<Integer> {
  @Parameters(paramLabel = "MODEL", description = "A model file with a name.")
  Path file = Path.of("");

  @Option(
      names = "--out",
      paramLabel = "FILE.jar",
      description = "The jar; by default the model's name, in this folder.")
  @Nullable Path out;

  @Option(
      names = "--model-version",
      paramLabel = "X.Y.Z",
      description = "The version that results record; by default 1.0.0.")
  String version = "1.0.0";

  @Mixin PluginOptions plugins = new PluginOptions();

  @Override
  public Integer call() throws IOException {
    if (!file.toString().matches("(?i).*\\.ya?ml")) {
      throw new Refusal(
          "pack takes a model in a .yaml file; lotka convert prints one for other formats");
    }
    ModelJar model = new ModelJar(Source.read(file));
    Path jar = out != null ? out : Path.of(model.name() + ".jar");
    Engine lotka = plugins.load();
    for (Offered other : lotka.catalog().of(Kind.MODEL)) {
      if (other.name().equals(model.name())
          && !(Files.exists(jar) && Files.isSameFile(jar, other.jar().path()))) {
        plugins.warn(
            other.jar().path()
                + " also offers a model '"
                + model.name()
                + "', and the two cannot be used together");
      }
    }
    model.write(jar, version, Engine.version());
    plugins
        .out()
        .println(
            jar
                + " offers the model '"
                + model.name()
                + "'. Put it in ~/.lotka/plugins, or name it with --plugins.");
    return Main.OK;
  }
}
