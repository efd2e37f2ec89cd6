package dev.lotka.host.results;

import dev.lotka.api.output.Destination;
import dev.lotka.api.output.Output;
import dev.lotka.api.output.Run;
import dev.lotka.api.plugin.Refusal;
import dev.lotka.host.plugin.Kind;
import dev.lotka.host.plugin.Offered;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Lets the outputs write one run, stage by stage, and then puts their files in place together. */
public final class Publication implements Destination {
  private record Shelf(String step, Kind kind) {}

  private final Run run;
  private final ResultsFolder results;
  private final PrintWriter console;
  private final boolean colours;
  private final Set<String> reported = new LinkedHashSet<>();
  private final Set<String> paths = new TreeSet<>();
  private final Map<Shelf, Map<String, List<String>>> shelves = new HashMap<>();
  private final Map<String, Set<String>> warnings = new HashMap<>();

  public Publication(Run run, ResultsFolder results, PrintWriter console, boolean colours) {
    this.run = run;
    this.results = results;
    this.console = console;
    this.colours = colours;
  }

  /**
   * Writes the run. The earlier files of a step that now has no result are left as they are.
   *
   * @return a sentence for each output that failed
   * @throws IOException if a file cannot be written; the earlier results are then untouched
   */
  public List<String> publish(String pipeline, List<Offered> outputs, boolean figures)
      throws IOException {
    write(ResultsFolder.PIPELINE, out -> out.write(pipeline.getBytes(StandardCharsets.UTF_8)));
    List<String> found = new ArrayList<>();
    for (Output.Stage stage :
        figures
            ? List.of(Output.Stage.TABLES, Output.Stage.FIGURES, Output.Stage.INDEX)
            : List.of(Output.Stage.TABLES, Output.Stage.INDEX)) {
      found.addAll(perform(stage, outputs));
    }
    results.commit(
        paths,
        path ->
            run.steps().stream()
                .anyMatch(step -> step.result().isEmpty() && path.startsWith(step.id() + "/")));
    return found;
  }

  /**
   * Lets the outputs for the console speak, and returns a sentence for each that failed and was not
   * named before.
   */
  public List<String> announce(List<Offered> outputs) throws IOException {
    List<String> found = perform(Output.Stage.CONSOLE, outputs);
    console.flush();
    return found;
  }

  private List<String> perform(Output.Stage stage, List<Offered> outputs) throws IOException {
    List<String> failures = new ArrayList<>();
    for (Offered offered : outputs) {
      try {
        Output output = offered.instance(Output.class);
        if (output.stage() == stage) {
          output.write(run, this);
        }
      } catch (UncheckedIOException e) {
        throw e.getCause();
      } catch (RuntimeException | LinkageError e) {
        failures.add(
            String.valueOf((e instanceof Refusal ? e : offered.broken(e.toString())).getMessage()));
      }
    }
    failures.removeIf(failure -> !reported.add(failure));
    return failures;
  }

  @Override
  public synchronized List<String> files() {
    return paths.stream().filter(path -> !path.contains("/")).toList();
  }

  @Override
  public synchronized byte[] read(String path) throws IOException {
    if (!paths.contains(path)) {
      throw new IllegalArgumentException(path + " has not been written");
    }
    Path staged = results.staging().resolve(path);
    return Files.readAllBytes(Files.exists(staged) ? staged : results.folder().resolve(path));
  }

  @Override
  public boolean colours() {
    return colours;
  }

  @Override
  public void write(String path, Content content) throws IOException {
    if (!Ledger.staysInside(path)) {
      throw new IllegalArgumentException(path + " is not a path inside the results folder");
    }
    Path file = results.staging().resolve(path);
    Files.createDirectories(file.resolveSibling(""));
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file), 1 << 16)) {
      content.writeTo(out);
    }
    synchronized (this) {
      paths.add(path);
    }
  }

  @Override
  public void write(Run.Step step, Kind kind, String name, String extension, Content content)
      throws IOException {
    String path = step.id() + "/" + name + "." + extension;
    write(path, content);
    synchronized (this) {
      shelves
          .computeIfAbsent(new Shelf(step.id(), kind), unused -> new TreeMap<>())
          .computeIfAbsent(name, unused -> new ArrayList<>())
          .add(path);
    }
  }

  @Override
  public synchronized Map<String, List<String>> files(Run.Step step, Kind kind) {
    return Collections.unmodifiableMap(shelves.getOrDefault(new Shelf(step.id(), kind), Map.of()));
  }

  @Override
  public synchronized void warn(Run.Step step, String warning) {
    warnings.computeIfAbsent(step.id(), unused -> new TreeSet<>()).add(warning);
  }

  @Override
  public synchronized List<String> warnings(Run.Step step) {
    return Stream.concat(
            step.result().stream().flatMap(result -> result.warnings().stream()),
            warnings.getOrDefault(step.id(), Set.of()).stream())
        .toList();
  }

  @Override
  public String folder() {
    return results.folder().toString();
  }

  @Override
  public PrintWriter console() {
    return console;
  }
}
