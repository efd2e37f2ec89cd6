package dev.lotka.host.model;

import dev.lotka.api.expr.Expr;
import dev.lotka.api.expr.ExpressionParser;
import dev.lotka.api.model.Model;
import dev.lotka.api.plugin.Refusal;
import dev.lotka.host.yaml.Mistakes;
import dev.lotka.host.yaml.Source;
import dev.lotka.host.yaml.YamlReader;
import java.util.Collection;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** Reads a model that stands alone in a YAML text. */
public final class ModelFile {
  private ModelFile() {}

  /**
   * The model.
   *
   * @throws Refusal listing the mistakes with their lines
   */
  public static Model read(Source source) {
    Mistakes mistakes = new Mistakes();
    Optional<Model> model =
        mistakes.attempt(
            () -> ModelParser.read(YamlReader.read(source, mistakes).mapping("a model"), mistakes));
    mistakes.throwIfAny();
    return model.orElseThrow();
  }

  /**
   * Holds a model that was built in code to the rules of one that is typed.
   *
   * @throws Refusal naming the first name that breaks them
   */
  public static void check(Model model) {
    Set<String> names = new HashSet<>(Set.of(Expr.TIME));
    for (String name :
        Stream.of(model.stateNames(), model.parameters().keySet(), model.lets().keySet())
            .flatMap(Collection::stream)
            .toList()) {
      if (!ExpressionParser.isName(name) || !names.add(name)) {
        throw new Refusal(
            "'" + name + "' " + (names.contains(name) ? "is defined twice" : "cannot be a name"));
      }
    }
    Names constants = Names.constants(model);
    BiConsumer<Expr, Names> require =
        (expr, allowed) ->
            expr.variables().stream()
                .filter(name -> !allowed.has(name))
                .findFirst()
                .ifPresent(
                    name -> {
                      throw new Refusal(allowed.unknown(name));
                    });
    Names all = Names.rates(model);
    Names parameters = Names.parameters(model);
    model.parameters().values().forEach(value -> require.accept(value, parameters));
    model.lets().values().forEach(value -> require.accept(value, all));
    model
        .states()
        .forEach(
            state -> {
              require.accept(state.rate(), all);
              require.accept(state.initial(), constants);
            });
  }
}
