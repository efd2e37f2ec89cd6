package dev.lotka.host.pipeline;

import dev.lotka.api.compile.ExpressionCompiler;
import dev.lotka.api.plugin.Refusal;
import dev.lotka.api.text.Spelling;
import dev.lotka.host.option.InputFiles;
import dev.lotka.host.plugin.Catalog;
import dev.lotka.host.yaml.Mistake;
import dev.lotka.host.yaml.Mistakes;
import dev.lotka.host.yaml.Node;
import dev.lotka.host.yaml.Source;
import dev.lotka.host.yaml.YamlReader;
import dev.lotka.host.yaml.YamlWriter;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads and checks a whole pipeline, and computes nothing. */
public final class PipelineReader {
  static final List<String> KEYS = List.of("title", Models.KEY, "solver", "steps", ClaimReader.KEY);

  private static final Pattern NOT_IN_A_NAME = Pattern.compile("[^\\p{L}\\p{M}\\d_₀-₉]+");

  private final Catalog catalog;
  private final ExpressionCompiler compiler;

  public PipelineReader(Catalog catalog, ExpressionCompiler compiler) {
    this.catalog = catalog;
    this.compiler = compiler;
  }

  /**
   * Reads a pipeline.
   *
   * @param folder what the files that it names are relative to
   * @param settings each {@code KEY=VALUE}
   * @throws Refusal listing every mistake with its place
   */
  public Pipeline read(Source source, Path folder, List<String> settings) {
    Mistakes mistakes = new Mistakes();
    Optional<Pipeline> pipeline =
        mistakes.attempt(
            () ->
                read(
                    source,
                    new Models(catalog, new InputFiles(folder), mistakes),
                    settings,
                    mistakes));
    mistakes.throwIfAny();
    return pipeline.orElseThrow();
  }

  private Pipeline read(Source source, Models models, List<String> settings, Mistakes mistakes) {
    Node.Mapping written = YamlReader.read(source, mistakes).mapping("a pipeline");
    if (written.keys().isEmpty()) {
      throw new Mistake(written, "the file is empty; a pipeline needs a 'model' and 'steps'");
    }
    if (written.keys().contains("equations") || written.keys().contains("next")) {
      throw new Mistake(
          written,
          "this is a model, not a pipeline; put it under 'model:', or name it there with 'file:',"
              + " and add 'steps'");
    }
    Node.Mapping root = resolve(written, models, settings, mistakes);
    mistakes.checkKeys(root, "key of a pipeline", KEYS);
    String title =
        root.get("title")
            .flatMap(text -> mistakes.attempt(() -> text.scalar("title").text().strip()))
            .orElse("");
    StepReader reader = new StepReader(root, models, catalog, compiler, mistakes);
    List<Step> steps = reader.read();
    List<Claim> claims = new ClaimReader(reader, mistakes).read(root.section(ClaimReader.KEY));

    Set<String> used = namesUsed(root);
    Set<String> usedAsWritten = namesUsed(written);
    Set<Node.Scalar> idle = new HashSet<>();
    for (Models.Addition addition : models.additions()) {
      String name = addition.key().text();
      if (!used.contains(name) && !usedAsWritten.contains(name)) {
        mistakes.add(addition.key(), Spelling.unknown("parameter", name, addition.existing()));
      } else if (!used.contains(name)) {
        idle.add(addition.key());
      }
    }
    // A setting may have removed the only use of an added parameter; it would be an error next
    // time.
    return new Pipeline(
        title,
        reader.subjects(),
        steps,
        claims,
        models.imported(),
        YamlWriter.write(standalone(root, idle, models.files())));
  }

  private static Node.Mapping resolve(
      Node.Mapping written, Models models, List<String> settings, Mistakes mistakes) {
    List<Assignment> assignments =
        settings.stream()
            .flatMap(text -> mistakes.attempt(() -> Assignment.parse(text, mistakes)).stream())
            .toList();
    Node.Mapping root = written;
    for (Assignment assignment : assignments) {
      Node.Mapping before = root;
      root =
          assignment.isBare()
              ? root
              : mistakes.attempt(() -> assignment.applyPath(before)).orElse(root);
    }
    root = Models.changeAll(root, models::inline);
    for (Assignment assignment : assignments) {
      Node.Mapping before = root;
      root =
          assignment.isBare()
              ? mistakes.attempt(() -> assignment.applyBare(before, models)).orElse(root)
              : root;
    }
    return root;
  }

  /** The words in the pipeline's values, but for prose, and the names that it sweeps. */
  private static Set<String> namesUsed(Node node) {
    Set<String> names = new HashSet<>();
    if (node instanceof Node.Mapping mapping) {
      for (Node.Entry entry : mapping.entries()) {
        if (entry.name().equals("sweep") && entry.value() instanceof Node.Mapping sweep) {
          names.addAll(sweep.keys());
        }
        if (!entry.name().equals("title") && !entry.name().equals("says")) {
          names.addAll(namesUsed(entry.value()));
        }
      }
    } else {
      node.scalars()
          .flatMap(scalar -> NOT_IN_A_NAME.splitAsStream(scalar.text()))
          .forEach(names::add);
    }
    return names;
  }

  /** The mapping without the given keys, and with its tables of data written in. */
  private static Node.Mapping standalone(
      Node.Mapping mapping, Set<Node.Scalar> keys, InputFiles files) {
    Map<String, Node.Entry> kept = new LinkedHashMap<>();
    for (Node.Entry entry : mapping.entries()) {
      if (keys.isEmpty() || !keys.contains(entry.key())) {
        kept.put(
            entry.name(),
            new Node.Entry(
                entry.key(),
                entry.value() instanceof Node.Mapping inner
                    ? standalone(inner, keys, files)
                    : files.contentsOf(entry.value())));
      }
    }
    return new Node.Mapping(kept, mapping.position());
  }
}
