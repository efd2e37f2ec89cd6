package dev.lotka.host.pipeline;

import dev.lotka.api.expr.Expr;
import dev.lotka.api.model.Model;
import dev.lotka.api.model.ModelSource;
import dev.lotka.api.plugin.Refusal;
import dev.lotka.api.text.Spelling;
import dev.lotka.host.model.ModelFile;
import dev.lotka.host.model.ModelParser;
import dev.lotka.host.option.InputFiles;
import dev.lotka.host.option.Use;
import dev.lotka.host.plugin.Catalog;
import dev.lotka.host.plugin.Kind;
import dev.lotka.host.plugin.Offered;
import dev.lotka.host.yaml.Mistake;
import dev.lotka.host.yaml.Mistakes;
import dev.lotka.host.yaml.Node;
import dev.lotka.host.yaml.Source;
import dev.lotka.host.yaml.YamlReader;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Reads the {@code model} of a pipeline or a step: from a plugin, from a file, or written out. */
final class Models {
  static final String KEY = "model";

  private static final List<String> OVERRIDES =
      List.of("parameters", "initial", "history", "domain");

  /**
   * A parameter that a pipeline adds to a model, which is a misspelling unless something uses it.
   */
  record Addition(Node.Scalar key, Collection<String> existing) {}

  private final Catalog catalog;
  private final InputFiles files;
  private final Mistakes mistakes;
  private final List<ForeignModel> imported = new ArrayList<>();
  private final List<Addition> additions = new ArrayList<>();

  Models(Catalog catalog, InputFiles files, Mistakes mistakes) {
    this.catalog = catalog;
    this.files = files;
    this.mistakes = mistakes;
  }

  InputFiles files() {
    return files;
  }

  /** The model files that formats have read. */
  List<ForeignModel> imported() {
    return imported;
  }

  List<Addition> additions() {
    return additions;
  }

  /** Changes the model of the pipeline and of each step. */
  static Node.Mapping changeAll(Node.Mapping root, UnaryOperator<Node.Mapping> change) {
    UnaryOperator<Node.Mapping> within =
        owner ->
            owner
                .get(KEY)
                .map(model -> owner.with(KEY, change.apply(Use.longForm(model, KEY))))
                .orElse(owner);
    Node.Mapping changed = within.apply(root);
    if (!(root.get("steps").orElse(null) instanceof Node.Mapping steps)) {
      return changed;
    }
    Node.Mapping all = steps;
    for (Node.Entry step : steps.entries()) {
      if (step.value() instanceof Node.Mapping own) {
        all = all.with(step.name(), within.apply(own));
      }
    }
    return changed.with("steps", all);
  }

  /** The model with the contents of its {@code file}, if it names one, in place of that key. */
  Node.Mapping inline(Node.Mapping model) {
    Optional<Node> file = model.get("file");
    if (file.isEmpty()) {
      return model;
    }
    checkKeys(model, "file");
    Source source = files.read(file.get(), "file");
    Optional<ForeignModel> foreign =
        ForeignModel.formatOf(source.name(), catalog)
            .map(format -> ForeignModel.read(source, format));
    foreign.ifPresent(imported::add);
    Node.Mapping merged =
        YamlReader.read(foreign.map(ForeignModel::yaml).orElse(source), mistakes)
            .mapping("a model file");
    for (String key : List.of("file", Use.KEY, KEY)) {
      if (merged.keys().contains(key)) {
        throw new Mistake(
            merged.get(key).orElseThrow(),
            "a model file has no '"
                + key
                + "'; it holds 'equations', 'parameters' and so on at its top level");
      }
    }
    noteAdditions(model, merged.section("parameters").keys());
    for (String key : OVERRIDES) {
      Node override = model.get(key).orElse(null);
      if (override instanceof Node.Mapping entries && merged.keys().contains(key)) {
        merged = merged.with(key, perName(merged, key).withAll(entries));
      } else if (override != null) {
        merged = merged.with(key, override);
      }
    }
    return merged;
  }

  /** A section by name; {@code domain: real} is spelt out for each state. */
  private static Node.Mapping perName(Node.Mapping model, String key) {
    if (!(key.equals("domain") && model.get(key).orElseThrow() instanceof Node.Scalar all)) {
      return model.section(key);
    }
    Map<String, Node.Entry> each = new LinkedHashMap<>();
    model
        .section("initial")
        .entries()
        .forEach(state -> each.put(state.name(), new Node.Entry(state.key(), all)));
    return new Node.Mapping(each, all.position());
  }

  /** The plugin that offers the model, if it comes from one. */
  Optional<Offered> plugin(Node.Mapping model) {
    return model.get(Use.KEY).map(unused -> Use.find(model, Kind.MODEL, catalog));
  }

  /** The names of the model's parameters, without reading their values. */
  Set<String> parameters(Node.Mapping model) {
    Set<String> names = new LinkedHashSet<>(model.section("parameters").keys());
    loaded(model).ifPresent(found -> names.addAll(found.parameters().keySet()));
    return names;
  }

  /** The model as its plugin offers it, if it comes from one. */
  Optional<Model> loaded(Node.Mapping model) {
    return plugin(model).map(plugin -> load(plugin, model));
  }

  /** Reads a model whose file, if it had one, is already {@linkplain #inline written in}. */
  Model read(Node.Mapping model) {
    Optional<Offered> plugin = plugin(model);
    if (plugin.isEmpty()) {
      for (Node.Entry entry : model.without(ModelParser.KEYS).entries()) {
        if (Spelling.nearest(entry.name(), List.of(Use.KEY, "file")).isPresent()) {
          throw new Mistake(
              entry.key(),
              Spelling.unknown("key of a model", entry.name(), List.of(Use.KEY, "file")));
        }
      }
      return ModelParser.read(model, mistakes);
    }
    checkKeys(model, Use.KEY);
    Model loaded = load(plugin.get(), model);
    return ModelParser.withSurroundings(
        loaded.with(inputs(loaded, model, Set.of())), model, mistakes);
  }

  /** Reads the {@code parameters} and {@code initial} that override a model's. */
  Map<String, Expr> inputs(Model model, Node.Mapping node, Set<String> steps) {
    Map<String, Expr> inputs = ModelParser.inputs(model, node, steps, mistakes);
    if (node.get("parameters").orElse(null) instanceof Node.Mapping given) {
      noteAdditions(
          node.with("parameters", given.without(model.stateNames())), model.parameters().keySet());
    }
    return inputs;
  }

  private void noteAdditions(Node.Mapping node, Set<String> existing) {
    node.section("parameters")
        .without(existing)
        .entries()
        .forEach(entry -> additions.add(new Addition(entry.key(), existing)));
  }

  private static Model load(Offered plugin, Node.Mapping node) {
    return Use.at(
        node.get(Use.KEY).orElseThrow(),
        () -> {
          ModelSource source = plugin.instance(ModelSource.class);
          try {
            Model model = source.model();
            ModelFile.check(model);
            return model;
          } catch (RuntimeException | LinkageError e) {
            throw plugin.broken(e instanceof Refusal ? "\n" + e.getMessage() : e.toString());
          }
        });
  }

  private void checkKeys(Node.Mapping model, String origin) {
    List<String> valid = Stream.concat(Stream.of(origin), OVERRIDES.stream()).toList();
    for (Node.Entry entry : model.without(valid).entries()) {
      boolean known = ModelParser.KEYS.contains(entry.name()) || entry.name().equals(Use.KEY);
      mistakes.add(
          entry.key(),
          known
              ? "'"
                  + entry.name()
                  + "' cannot stand beside '"
                  + origin
                  + "'; only "
                  + Spelling.list(OVERRIDES)
                  + " can"
              : Spelling.unknown("key of a model", entry.name(), valid));
    }
  }
}
