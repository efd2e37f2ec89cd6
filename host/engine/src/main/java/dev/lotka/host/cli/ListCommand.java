package dev.lotka.host.cli;

import dev.lotka.api.text.Columns;
import dev.lotka.host.Engine;
import dev.lotka.host.plugin.Kind;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "list", description = "List the models, solvers, analyses, outputs and executors.")
final class ListCommand implements Callable<Integer> {
  @Mixin PluginOptions plugins = new PluginOptions();

  @Override
  public Integer call() {
    Engine lotka = plugins.load();
    for (Kind kind : Kind.values()) {
      plugins.out().println(kind.plural());
      Columns.align(
              lotka.catalog().of(kind).stream()
                  .map(
                      offered ->
                          List.of(
                              offered.name(),
                              offered.help(),
                              offered.jar().path().getFileName() + " " + offered.jar().version()))
                  .toList())
          .forEach(line -> plugins.out().println("  " + line));
    }
    return Main.OK;
  }
}
