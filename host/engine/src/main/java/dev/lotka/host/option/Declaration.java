package dev.lotka.host.option;

import dev.lotka.api.option.At;
import dev.lotka.api.option.Formula;
import dev.lotka.api.option.Quantity;
import dev.lotka.api.plugin.Option;
import dev.lotka.api.plugin.Refusal;
import dev.lotka.api.text.Spelling;
import dev.lotka.host.model.Names;
import dev.lotka.host.plugin.Offered;
import dev.lotka.host.yaml.Node;
import dev.lotka.host.yaml.Source;
import dev.lotka.host.yaml.YamlReader;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The options that an extension declares in its record. */
public final class Declaration {
  /**
   * One option.
   *
   * @param byDefault as a user would write it; empty if there is none
   */
  public record Key(
      String name,
      String help,
      String byDefault,
      boolean required,
      OptionType type,
      Class<?> javaType) {}

  private final Offered owner;
  private final List<Key> keys = new ArrayList<>();
  private final Constructor<? extends Record> constructor;

  /**
   * Looks at the extension's record.
   *
   * @throws Refusal if it is not a valid declaration
   */
  public Declaration(Offered owner) {
    this.owner = owner;
    Class<? extends Record> type = owner.options();
    try {
      for (RecordComponent component : type.getRecordComponents()) {
        keys.add(key(component));
      }
      constructor =
          type.getDeclaredConstructor(keys.stream().map(Key::javaType).toArray(Class<?>[]::new));
      constructor.setAccessible(true);
    } catch (Refusal | NoSuchMethodException | LinkageError e) {
      throw owner.broken(String.valueOf(e.getMessage()));
    }
  }

  /** The declarations of some extensions, but for those that are broken. */
  public static Map<Offered, Declaration> ofAll(List<Offered> extensions) {
    Map<Offered, Declaration> all = new LinkedHashMap<>();
    for (Offered offered : extensions) {
      try {
        all.put(offered, new Declaration(offered));
      } catch (Refusal broken) {
        // It is reported when a pipeline names it.
      }
    }
    return all;
  }

  private static Key key(RecordComponent component) {
    Option option = component.getAnnotation(Option.class);
    if (option == null) {
      throw new Refusal("its option " + component.getName() + " lacks @Option");
    }
    boolean optional =
        !option.byDefault().isEmpty()
            || component.getAnnotatedType().isAnnotationPresent(Nullable.class);
    String name =
        !option.key().isEmpty()
            ? option.key()
            : component.getName().replaceAll("(?=\\p{Upper})", "_").toLowerCase(Locale.ROOT);
    return new Key(
        name,
        option.value(),
        option.byDefault(),
        !optional,
        option.names().length > 0 && component.getType() == Formula.class
            ? ModelOptionTypes.formula(List.of(option.names()))
            : OptionTypes.of(component.getGenericType()),
        component.getType());
  }

  public List<Key> keys() {
    return Collections.unmodifiableList(keys);
  }

  /**
   * The step, if any, that the given options make the subject of this one, as {@code at: steady}
   * and {@code of: run.final.x} do.
   */
  public Optional<String> subject(Node.Mapping given, Set<String> steps) {
    return keys.stream()
        .filter(key -> key.javaType() == At.class || key.javaType() == Quantity.class)
        .flatMap(
            key ->
                given.get(key.name()).stream()
                    .flatMap(Node::scalars)
                    .filter(
                        text ->
                            key.javaType() == Quantity.class
                                || given.get(key.name()).orElseThrow() instanceof Node.Scalar)
                    .flatMap(
                        text ->
                            key.javaType() == At.class
                                ? Stream.of(text.text())
                                : Names.stepsIn(text.text())))
        .filter(steps::contains)
        .findFirst();
  }

  /**
   * Reads the options, and notes each mistake. After one, the binding must not be used.
   *
   * @param others the keys of the mapping that the host reads itself
   */
  public Binding<Record> read(Node.Mapping given, List<String> others, OptionScope scope) {
    List<String> names = keys.stream().map(Key::name).toList();
    Set<String> misspelt = new HashSet<>();
    List<String> valid = Stream.concat(names.stream(), others.stream()).toList();
    for (Node.Entry entry : given.without(valid).entries()) {
      Spelling.nearest(entry.name(), valid).ifPresent(misspelt::add);
      scope
          .mistakes()
          .add(entry.key(), Spelling.unknown("option of " + owner.name(), entry.name(), valid));
    }
    Binding<?>[] bindings = new Binding<?>[keys.size()];
    for (int i = 0; i < bindings.length; i++) {
      Key key = keys.get(i);
      Optional<Node> node = given.get(key.name()).or(() -> byDefault(key, scope));
      if (node.isPresent()) {
        bindings[i] =
            scope
                .mistakes()
                // A step must not capture a word of a default by its name.
                .attempt(
                    () ->
                        key.type()
                            .reader()
                            .read(
                                node.get(),
                                key.name(),
                                given.keys().contains(key.name()) ? scope : scope.parametersOnly()))
                .orElse(null);
      } else if (key.required() && !misspelt.contains(key.name())) {
        scope.mistakes().add(given, owner.name() + " needs '" + key.name() + "': " + key.help());
      }
    }
    return values ->
        create(
            Arrays.stream(bindings)
                .map(binding -> binding == null ? null : binding.at(values))
                .toArray());
  }

  private Optional<Node> byDefault(Key key, OptionScope scope) {
    return Optional.of(key.byDefault())
        .filter(text -> !text.isEmpty())
        .map(
            text ->
                YamlReader.read(
                    new Source("the default of " + owner.name(), text), scope.mistakes()));
  }

  private Record create(Object[] arguments) {
    try {
      return constructor.newInstance(arguments);
    } catch (InvocationTargetException e) {
      if (e.getCause() instanceof Refusal refusal) {
        throw refusal;
      }
      throw e.getCause() instanceof IllegalArgumentException invalid
          ? new Refusal(String.valueOf(invalid.getMessage()))
          : owner.broken(String.valueOf(e.getCause()));
    } catch (ReflectiveOperationException e) {
      throw owner.broken(e.toString());
    }
  }
}
