package dev.lotka.host.option;

import dev.lotka.api.plugin.Refusal;
import dev.lotka.api.text.Spelling;
import dev.lotka.host.plugin.Catalog;
import dev.lotka.host.plugin.Kind;
import dev.lotka.host.plugin.Offered;
import dev.lotka.host.yaml.Mistake;
import dev.lotka.host.yaml.Node;
import java.util.function.Supplier;

/** Finds the extension that a mapping names in its key {@code use}. */
public final class Use {
  public static final String KEY = "use";

  private Use() {}

  /** The node as a mapping; a bare name stands for {@code {use: name}}. */
  public static Node.Mapping longForm(Node node, String what) {
    return node instanceof Node.Scalar name && name.text().matches("[^:=\\s]+")
        ? Node.Mapping.empty(node.position()).with(KEY, name)
        : node.mapping(what);
  }

  public static Offered find(Node.Mapping node, Kind kind, Catalog catalog) {
    Node name =
        node.get(KEY)
            .orElseThrow(
                () ->
                    new Mistake(
                        node,
                        "'use' is missing; it names one of the "
                            + kind.plural()
                            + ": "
                            + Spelling.list(
                                catalog.of(kind).stream().map(Offered::name).toList())));
    return at(name, () -> catalog.find(kind, name.scalar(KEY).text()));
  }

  /** Runs something that may refuse, and makes the refusal a mistake at the node. */
  public static <T> T at(Node place, Supplier<T> action) {
    try {
      return action.get();
    } catch (Refusal refusal) {
      throw new Mistake(place, String.valueOf(refusal.getMessage()));
    }
  }

  /** As {@link #at}, for a check that gives nothing. */
  public static void check(Node place, Runnable check) {
    at(
        place,
        () -> {
          check.run();
          return place;
        });
  }
}
