package dev.lotka.host.cli;

import dev.lotka.host.Engine;
import dev.lotka.host.authoring.PipelineSchema;
import dev.lotka.host.authoring.Reference;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "schema",
    description = "Print a JSON Schema of pipelines with the installed plugins, for an editor.")
final class SchemaCommand implements Callable<Integer> {
  @Option(names = "--markdown", description = "Print the options as a page of Markdown instead.")
  boolean markdown;

  @Mixin PluginOptions plugins = new PluginOptions();

  @Override
  public Integer call() throws IOException {
    Engine lotka = plugins.load();
    plugins
        .out()
        .print(
            markdown
                ? Reference.of(lotka.catalog())
                : new PipelineSchema(lotka.catalog()).json() + "\n");
    return Main.OK;
  }
}
