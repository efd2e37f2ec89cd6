package dev.lotka.host.cli;

import dev.lotka.api.format.ModelFormat;
import dev.lotka.api.plugin.Refusal;
import dev.lotka.api.text.Spelling;
import dev.lotka.host.Engine;
import dev.lotka.host.model.ModelFile;
import dev.lotka.host.pipeline.ForeignModel;
import dev.lotka.host.plugin.Kind;
import dev.lotka.host.yaml.Source;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "convert", description = "Print a model file of another program as Lotka's YAML.")
final class ConvertCommand implements Callable<Integer> {
  @Parameters(paramLabel = "FILE", description = "A model in a format that `lotka list` shows.")
  Path file = Path.of("");

  @Mixin PluginOptions plugins = new PluginOptions();

  @Override
  public Integer call() {
    Engine lotka = plugins.load();
    Source source = Source.read(file);
    ForeignModel model =
        ForeignModel.read(
            source,
            ForeignModel.formatOf(source.name(), lotka.catalog())
                .orElseThrow(
                    () ->
                        new Refusal(
                            "no installed format reads "
                                + file
                                + "; the endings known are "
                                + Spelling.list(
                                    lotka.catalog().of(Kind.FORMAT).stream()
                                        .flatMap(
                                            format ->
                                                format
                                                    .instance(ModelFormat.class)
                                                    .endings()
                                                    .stream())
                                        .map(ending -> "." + ending)
                                        .toList()))));
    ModelFile.read(model.yaml());
    model
        .imported()
        .notes()
        .forEach(
            note -> plugins.out().println("# " + note.replaceAll("[\\p{Cc}\\u2028\\u2029]", " ")));
    plugins.out().print(model.yaml().text());
    return Main.OK;
  }
}
