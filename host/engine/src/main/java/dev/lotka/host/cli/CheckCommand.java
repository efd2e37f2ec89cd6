package dev.lotka.host.cli;

import dev.lotka.api.text.Digits;
import dev.lotka.host.Engine;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "check", description = "Validate a pipeline without computing.")
final class CheckCommand implements Callable<Integer> {
  @Mixin PipelineOptions pipeline = new PipelineOptions();
  @Mixin PluginOptions plugins = new PluginOptions();

  @Override
  public Integer call() {
    Engine lotka = plugins.load();
    plugins
        .out()
        .println(
            pipeline.file
                + " is valid: "
                + Digits.count(pipeline.read(lotka, plugins::warn).steps().size(), "step")
                + ".");
    return Main.OK;
  }
}
