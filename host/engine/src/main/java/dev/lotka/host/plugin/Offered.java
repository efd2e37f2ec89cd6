package dev.lotka.host.plugin;

import com.google.inject.TypeLiteral;
import dev.lotka.api.analysis.Analysis;
import dev.lotka.api.plugin.Offer;
import dev.lotka.api.plugin.Refusal;
import dev.lotka.api.solver.Solver;
import java.lang.reflect.ParameterizedType;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** An extension that a jar offers. It is created when it is first needed. */
public final class Offered {
  private final Kind kind;
  private final Jar jar;
  private final String name;
  private final Supplier<String> help;
  private final Optional<Offer> offer;
  private final Class<?> type;
  private final Supplier<?> factory;
  private @Nullable Object instance;

  /**
   * What a class offers.
   *
   * @throws Refusal if it is no extension
   */
  static List<Offered> by(Class<?> type, Jar jar, Services services) {
    List<Kind> kinds =
        Arrays.stream(Kind.values())
            .filter(kind -> kind.contract().isAssignableFrom(type))
            .toList();
    if (kinds.isEmpty() || !type.isAnnotationPresent(Offer.class)) {
      throw new Refusal(
          "it must implement one of Lotka's extension points and be annotated with @Offer");
    }
    return kinds.stream()
        .map(kind -> new Offered(kind, type, jar, () -> services.create(type)))
        .toList();
  }

  private Offered(Kind kind, Class<?> type, Jar jar, Supplier<?> factory) {
    Offer declared = type.getAnnotation(Offer.class);
    this.kind = kind;
    this.type = type;
    this.jar = jar;
    this.factory = factory;
    name = declared.name();
    help = declared::help;
    offer = Optional.of(declared);
  }

  Offered(PackedModel model, Jar jar) {
    this.jar = jar;
    kind = Kind.MODEL;
    type = PackedModel.class;
    factory = () -> model;
    name = model.name();
    help = model::help;
    offer = Optional.empty();
  }

  public Kind kind() {
    return kind;
  }

  public String name() {
    return name;
  }

  public String help() {
    return help.get();
  }

  public String method() {
    return offer.map(Offer::method).orElse("");
  }

  public boolean byDefault() {
    return offer.filter(Offer::byDefault).isPresent();
  }

  public Jar jar() {
    return jar;
  }

  /** The record that a solver or an analysis gives as its type argument. */
  public Class<? extends Record> options() {
    if (TypeLiteral.get(type).getSupertype(kind.contract()).getType()
            instanceof ParameterizedType contract
        && contract.getActualTypeArguments()[0] instanceof Class<?> options
        && options.isRecord()) {
      return options.asSubclass(Record.class);
    }
    throw broken("it names no record of options");
  }

  /**
   * The one instance.
   *
   * @throws Refusal if it cannot be created
   */
  public synchronized <T> T instance(Class<T> contract) {
    if (instance == null) {
      try {
        instance = factory.get();
      } catch (RuntimeException | LinkageError e) {
        throw broken(String.valueOf(e.getCause() == null ? e : e.getCause()));
      }
    }
    return contract.cast(instance);
  }

  /** The solver, to be given a record of the class {@link #options}. */
  @SuppressWarnings("unchecked")
  public Solver<Record> solver() {
    return instance(Solver.class);
  }

  /** The analysis, to be given a record of the class {@link #options}. */
  @SuppressWarnings("unchecked")
  public Analysis<Record> analysis() {
    return instance(Analysis.class);
  }

  /** Says that the plugin, and not the user, is at fault. */
  public Refusal broken(String why) {
    return new Refusal(
        "the " + kind.singular() + " '" + name() + "' of " + jar.path() + " does not work: " + why);
  }
}
