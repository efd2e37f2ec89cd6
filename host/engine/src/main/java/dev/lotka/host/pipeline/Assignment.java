package dev.lotka.host.pipeline;

import dev.lotka.api.model.Model;
import dev.lotka.api.text.Spelling;
import dev.lotka.host.option.Use;
import dev.lotka.host.yaml.Mistake;
import dev.lotka.host.yaml.Mistakes;
import dev.lotka.host.yaml.Node;
import dev.lotka.host.yaml.Position;
import dev.lotka.host.yaml.Source;
import dev.lotka.host.yaml.YamlReader;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * One {@code --set KEY=VALUE}: a path into the pipeline, or a bare parameter, with a YAML value.
 */
record Assignment(List<String> path, Node value, Position position) {
  static Assignment parse(String text, Mistakes mistakes) {
    int equals = text.indexOf('=');
    Position position = new Source("--set", text).start();
    if (equals < 1 || equals == text.length() - 1) {
      throw new Mistake(position, "write KEY=VALUE, such as rho=1.2 or solver.step=0.1");
    }
    String key = text.substring(0, equals).strip();
    // Blanking the key keeps the columns, so that messages can point into the argument.
    Source blanked = new Source("--set", " ".repeat(equals + 1) + text.substring(equals + 1));
    Node value = relocated(YamlReader.read(blanked, mistakes), position.source());
    List<String> path =
        List.of(
            (key.startsWith(Model.INITIAL) || key.startsWith("parameters.") ? "model." + key : key)
                .split("\\.", -1));
    return new Assignment(path, value, position);
  }

  private static Node relocated(Node node, Source source) {
    Position position = new Position(source, node.position().line(), node.position().column());
    if (node instanceof Node.Mapping mapping) {
      Node.Mapping moved = Node.Mapping.empty(position);
      for (Node.Entry entry : mapping.entries()) {
        moved =
            moved.with(
                new Node.Entry(
                    (Node.Scalar) relocated(entry.key(), source),
                    relocated(entry.value(), source)));
      }
      return moved;
    } else if (node instanceof Node.Sequence sequence) {
      return new Node.Sequence(
          sequence.items().stream().map(item -> relocated(item, source)).toList(), position);
    }
    return new Node.Scalar(((Node.Scalar) node).text(), ((Node.Scalar) node).quoted(), position);
  }

  /** Whether it names a parameter and not a path. */
  boolean isBare() {
    return path.size() == 1 && !PipelineReader.KEYS.contains(path.get(0));
  }

  Node.Mapping applyPath(Node.Mapping root) {
    if (path.size() > 2
        && path.get(0).equals("steps")
        && !root.section("steps").keys().contains(path.get(1))
        && !path.get(2).equals(Use.KEY)) {
      throw new Mistake(
          position, Spelling.unknown("step", path.get(1), root.section("steps").keys()));
    }
    return put(root, path);
  }

  /** Sets the parameter in every model that has it; where none has, in the steps that add it. */
  Node.Mapping applyBare(Node.Mapping root, Models models) {
    String name = path.get(0);
    Set<String> known = new LinkedHashSet<>();
    Node.Mapping changed =
        Models.changeAll(
            root,
            model -> {
              Set<String> parameters = models.parameters(model);
              known.addAll(parameters);
              return parameters.contains(name) ? put(model, List.of("parameters", name)) : model;
            });
    boolean inModel = known.contains(name);
    for (Node.Entry step : root.section("steps").entries()) {
      if (!inModel
          && step.value() instanceof Node.Mapping own
          && own.section("parameters").keys().contains(name)) {
        known.add(name);
        changed = put(changed, List.of("steps", step.name(), "parameters", name));
      }
    }
    if (!known.contains(name)) {
      throw new Mistake(
          position,
          noParameter(
                  name,
                  Use.longForm(
                      root.get(Models.KEY).orElse(Node.Mapping.empty(position)), Models.KEY),
                  models)
              .orElse(Spelling.unknown("parameter", name, known)));
    }
    return changed;
  }

  /** What else the model means by a name. */
  private static Optional<String> noParameter(String name, Node.Mapping model, Models models) {
    Optional<Model> loaded = models.loaded(model);
    if (model.section("initial").keys().contains(name)
        || loaded.filter(found -> found.stateNames().contains(name)).isPresent()) {
      return Optional.of("'" + name + "' is a state; for its start, write " + Model.INITIAL + name);
    }
    return model.section("let").keys().contains(name)
            || loaded.filter(found -> found.lets().containsKey(name)).isPresent()
        ? Optional.of(
            "'"
                + name
                + "' is a formula or a fixed number of the model, not a parameter, so it cannot be"
                + " set")
        : Optional.empty();
  }

  private Node.Mapping put(Node.Mapping into, List<String> keys) {
    // A sweep's key may itself hold a dot.
    boolean dotted = keys.size() > 1 && keys.get(0).equals("initial") && path.contains("sweep");
    String key = dotted ? Model.INITIAL + keys.get(1) : keys.get(0);
    List<String> rest = keys.subList(dotted ? 2 : 1, keys.size());
    Node child = value;
    if (!rest.isEmpty()) {
      Node old = into.get(key).orElse(Node.Mapping.empty(position));
      boolean named = key.equals(Models.KEY) || key.equals("solver");
      if (!named
          && !(old instanceof Node.Mapping)
          && !(old instanceof Node.Scalar scalar && scalar.isEmpty())) {
        throw new Mistake(
            position, "'" + key + "' has no keys, so '" + rest.get(0) + "' cannot be set in it");
      }
      child = put(Use.longForm(old, key), rest);
    }
    return into.keys().contains(key)
        ? into.with(key, child)
        : into.with(new Node.Entry(new Node.Scalar(key, false, position), child));
  }
}
