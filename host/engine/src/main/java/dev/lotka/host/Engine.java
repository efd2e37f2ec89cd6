package dev.lotka.host;

import dev.lotka.api.compile.ExpressionCompiler;
import dev.lotka.api.executor.Executor;
import dev.lotka.api.output.Run;
import dev.lotka.api.plugin.Refusal;
import dev.lotka.host.compile.BytecodeCompiler;
import dev.lotka.host.pipeline.FirstReport;
import dev.lotka.host.pipeline.ForeignModel;
import dev.lotka.host.pipeline.Pipeline;
import dev.lotka.host.pipeline.PipelineReader;
import dev.lotka.host.pipeline.Step;
import dev.lotka.host.plugin.Cargo;
import dev.lotka.host.plugin.Catalog;
import dev.lotka.host.plugin.Jar;
import dev.lotka.host.plugin.Kind;
import dev.lotka.host.plugin.Offered;
import dev.lotka.host.plugin.PluginFolders;
import dev.lotka.host.plugin.Plugins;
import dev.lotka.host.run.Checkpoints;
import dev.lotka.host.run.Progress;
import dev.lotka.host.run.Runner;
import dev.lotka.host.yaml.Source;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The loaded plugins, with the reader and the runner on top of them. Programs use {@link Lotka};
 * this class may change.
 */
public final class Engine implements AutoCloseable {
  private final ExpressionCompiler compiler = new BytecodeCompiler();
  private final Plugins plugins;
  private final PipelineReader reader;

  /**
   * Loads the jars in some folders.
   *
   * @throws Refusal if a folder cannot be read
   */
  public Engine(List<Path> pluginFolders) {

    plugins = new Plugins(pluginFolders, version(), compiler);
    reader = new PipelineReader(plugins.catalog(), compiler);
  }

  public static String version() {
    try (InputStream in = Objects.requireNonNull(Lotka.class.getResourceAsStream("version.txt"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).strip();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public Catalog catalog() {
    return plugins.catalog();
  }

  public PipelineReader reader() {
    return reader;
  }

  /**
   * Reads and checks a pipeline file. A model file of another program gets the pipeline of a first
   * report.
   *
   * @param settings each {@code KEY=VALUE}, as for {@code --set}
   * @throws Refusal listing every mistake
   */
  public Pipeline read(Path file, List<String> settings) {
    Source source = Source.read(file);
    Source pipeline =
        ForeignModel.formatOf(source.name(), catalog())
            .map(
                format ->
                    new Source(
                        "the pipeline for " + file,
                        FirstReport.of(
                            String.valueOf(file.getFileName()),
                            ForeignModel.read(source, format),
                            compiler)))
            .orElse(source);
    return reader.read(pipeline, file.resolveSibling(""), settings);
  }

  /**
   * What to run, and where.
   *
   * @param only the steps wanted; empty for all
   * @param executor {@code NAME} or {@code NAME=ADDRESS}; empty for the default
   * @param figures whether results describe their figures
   */
  public record Plan(
      List<String> only, int threads, String executor, boolean figures, Progress progress) {
    public static Plan everything() {
      return new Plan(
          List.of(), Runtime.getRuntime().availableProcessors(), "", true, Progress.UNHEARD);
    }
  }

  /**
   * Checks a plan, and returns the computation.
   *
   * @throws Refusal if the plan names an unknown step or executor
   */
  public Supplier<Run> prepare(Pipeline pipeline, Plan plan) {
    Function<Checkpoints, Run> computation = resumable(pipeline, plan);
    return () -> computation.apply(Checkpoints.none());
  }

  /**
   * Names the code that would compute a run, so that the chunks of another build are not taken for
   * its own.
   */
  public String build() {
    return version()
        + computingJars().stream()
            .sorted()
            .map(
                jar ->
                    " "
                        + jar.getFileName()
                        + ":"
                        + jar.toFile().length()
                        + ":"
                        + jar.toFile().lastModified())
            .collect(Collectors.joining());
  }

  /** The same as {@link #prepare}, for a computation that keeps its finished chunks. */
  public Function<Checkpoints, Run> resumable(Pipeline pipeline, Plan plan) {
    if (plan.threads() < 1) {
      throw new Refusal("the number of threads must be at least 1");
    }
    List<Step> needed =
        pipeline.needed(
            plan.only().isEmpty() ? pipeline.steps().stream().map(Step::id).toList() : plan.only());
    String[] choice = plan.executor().split("=", 2);
    Offered executor =
        plan.executor().isEmpty()
            ? catalog().of(Kind.EXECUTOR).stream()
                .filter(Offered::byDefault)
                .findFirst()
                .orElseThrow(() -> new Refusal("no executor is installed"))
            : catalog().find(Kind.EXECUTOR, choice[0]);
    Executor chosen = executor.instance(Executor.class);
    Map<String, String> versions = new HashMap<>();
    jarsOf(
            Stream.of(
                    needed.stream().flatMap(step -> step.used().stream()),
                    Stream.of(executor),
                    pipeline.imported().stream().map(ForeignModel::format),
                    catalog().of(Kind.OUTPUT).stream())
                .flatMap(offers -> offers))
        .forEach(jar -> versions.put(jar.id(), jar.version()));
    return checkpoints ->
        new Runner(
                pipeline,
                reader,
                worker ->
                    chosen.open(
                        new Executor.Resources(
                            plan.threads(),
                            choice.length > 1 ? choice[1] : "",
                            worker,
                            this::ship)),
                plan.figures(),
                plan.progress(),
                checkpoints)
            .run(needed, version(), versions);
  }

  private void ship(Path zip) throws IOException {
    Path home =
        PluginFolders.home()
            .orElseThrow(
                () ->
                    new IOException(
                        "the distribution is not known; set the system property lotka.home"));
    new Cargo(home.resolve("lib"), computingJars(), ShippedWorker.class).writeTo(zip);
  }

  /** What performs units: these hold a resolved pipeline, which needs no format. */
  private List<Path> computingJars() {
    return jarsOf(
            Stream.of(Kind.MODEL, Kind.SOLVER, Kind.ANALYSIS)
                .flatMap(kind -> catalog().of(kind).stream()))
        .map(Jar::path)
        .toList();
  }

  private Stream<Jar> jarsOf(Stream<Offered> offers) {
    return offers.flatMap(offered -> plugins.withDependencies(offered.jar()).stream()).distinct();
  }

  @Override
  public void close() {
    plugins.close();
  }
}
