package dev.lotka.host.cli;

import dev.lotka.api.model.Model;
import dev.lotka.api.model.ModelSource;
import dev.lotka.api.plugin.Refusal;
import dev.lotka.api.text.Columns;
import dev.lotka.api.text.Spelling;
import dev.lotka.host.Engine;
import dev.lotka.host.model.ModelFile;
import dev.lotka.host.option.Declaration;
import dev.lotka.host.pipeline.ForeignModel;
import dev.lotka.host.plugin.Kind;
import dev.lotka.host.plugin.Offered;
import dev.lotka.host.yaml.Source;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "describe",
    description = "Show a model's equations, or the options of a solver or an analysis.")
final class DescribeCommand implements Callable<Integer> {
  @Parameters(paramLabel = "NAME", description = "A name that `lotka list` shows, or a model file.")
  String name = "";

  @Mixin PluginOptions plugins = new PluginOptions();

  @Override
  public Integer call() {
    Engine lotka = plugins.load();
    List<Offered> all = lotka.catalog().all();
    List<Offered> named = all.stream().filter(offered -> offered.name().equals(name)).toList();
    if (named.isEmpty() && new java.io.File(name).isFile()) {
      Source source = Source.read(Path.of(name));
      Optional<ForeignModel> foreign =
          ForeignModel.formatOf(name, lotka.catalog())
              .map(format -> ForeignModel.read(source, format));
      foreign.ifPresent(model -> model.notes().forEach(plugins::warn));
      describe(ModelFile.read(foreign.map(ForeignModel::yaml).orElse(source)));
    } else if (named.isEmpty()) {
      throw new Refusal(
          Spelling.unknown("name", name, all.stream().map(Offered::name).sorted().toList()));
    }
    named.forEach(this::describe);
    return Main.OK;
  }

  private void describe(Offered offered) {
    plugins
        .out()
        .println(offered.name() + " (" + offered.kind().singular() + "): " + offered.help());
    if (offered.kind() == Kind.MODEL) {
      describe(offered.instance(ModelSource.class).model());
    } else if (offered.kind() == Kind.SOLVER || offered.kind() == Kind.ANALYSIS) {
      section(
          "options",
          new Declaration(offered)
              .keys().stream()
                  .map(
                      key ->
                          List.of(
                              key.name(),
                              key.help()
                                  + " ("
                                  + key.type().description()
                                  + (key.required()
                                      ? "; required"
                                      : key.byDefault().isEmpty()
                                          ? ""
                                          : "; default " + key.byDefault())
                                  + ")")));
    }
  }

  private void describe(Model model) {
    Map<String, String> about = model.identity().about();
    if (!model.identity().source().isEmpty()) {
      plugins.out().println(model.identity().source());
    }
    String mark = model.kind() == Model.Kind.MAP ? " ->" : "' =";
    section(
        "equations",
        model.states().stream()
            .map(state -> List.of(state.name() + mark, state.rate().toString())));
    section(
        "where",
        model.lets().entrySet().stream()
            .map(let -> List.of(let.getKey() + " =", let.getValue().toString())));
    section(
        "outputs",
        model.outputs().entrySet().stream()
            .map(output -> List.of(output.getKey() + " =", output.getValue().toString())));
    section(
        "initial values",
        model.states().stream()
            .map(
                state ->
                    List.of(
                        state.name(),
                        state.initial().toString(),
                        about.getOrDefault(state.name(), ""))));
    section(
        "parameters",
        model.parameters().entrySet().stream()
            .map(
                value ->
                    List.of(
                        value.getKey(),
                        value.getValue().toString(),
                        about.getOrDefault(value.getKey(), ""))));
  }

  private void section(String heading, Stream<List<String>> rows) {
    List<String> lines = Columns.align(rows.toList());
    if (!lines.isEmpty()) {
      plugins.out().println("\n" + heading);
    }
    lines.forEach(line -> plugins.out().println("  " + line));
  }
}
