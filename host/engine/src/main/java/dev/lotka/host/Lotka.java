package dev.lotka.host;

import dev.lotka.api.output.Run;
import dev.lotka.api.plugin.Refusal;
import dev.lotka.api.result.Outcome;
import dev.lotka.host.pipeline.Pipeline;
import dev.lotka.host.plugin.Kind;
import dev.lotka.host.plugin.PluginFolders;
import dev.lotka.host.results.Publication;
import dev.lotka.host.results.ResultsFolder;
import dev.lotka.host.yaml.Source;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;

/**
 * Runs pipelines from a Java program. It prints nothing, never ends the process, and is safe for
 * many threads. Loading the plugins takes some tenths of a second, so keep one instance.
 *
 * <p>A mistake in a pipeline is thrown as a {@link Refusal} whose message lists every mistake with
 * its line. A step that fails is no exception, but an {@link Outcome} of the {@link Run}.
 */
public final class Lotka implements AutoCloseable {
  private final Engine engine;

  private Lotka(Engine engine) {
    this.engine = engine;
  }

  /**
   * Loads the plugins that the command line would, and those in some further folders. The
   * distribution is the one whose {@code lib} is on the class path, or else the one that the system
   * property {@code lotka.home} names.
   *
   * @throws Refusal if one of the given folders cannot be read
   */
  public static Lotka open(Path... pluginFolders) {
    return new Lotka(new Engine(PluginFolders.of(List.of(pluginFolders))));
  }

  /** The version of Lotka. */
  public static String version() {
    return Engine.version();
  }

  /** A sentence for each jar or extension that could not be loaded. */
  public List<String> problems() {
    return engine.catalog().problems();
  }

  /**
   * Runs a pipeline file, and writes nothing.
   *
   * @param settings each {@code KEY=VALUE}, as for {@code --set}
   */
  public Run run(Path pipeline, String... settings) {
    return run(engine.read(pipeline, List.of(settings)));
  }

  /**
   * The same for the text of a pipeline. Files that it names are relative to the working directory.
   */
  public Run runText(String yaml, String... settings) {
    return run(engine.reader().read(new Source("pipeline", yaml), Path.of(""), List.of(settings)));
  }

  /**
   * Runs a pipeline file, and writes its results to a folder as the command line does.
   *
   * @throws IOException if a file cannot be written, or an output plugin fails
   */
  public Run runInto(Path folder, Path pipeline, String... settings) throws IOException {
    Pipeline read = engine.read(pipeline, List.of(settings));
    try (ResultsFolder results = ResultsFolder.open(folder)) {
      Run run = run(read);
      Publication publication =
          new Publication(run, results, new PrintWriter(Writer.nullWriter()), false);
      List<String> failures =
          publication.publish(read.resolved(), engine.catalog().of(Kind.OUTPUT), true);
      if (!failures.isEmpty()) {
        throw new IOException(String.join("\n", failures));
      }
      return run;
    }
  }

  private Run run(Pipeline pipeline) {
    return engine.prepare(pipeline, Engine.Plan.everything()).get();
  }

  /** Closes the plugins' jars. */
  @Override
  public void close() {
    engine.close();
  }
}
