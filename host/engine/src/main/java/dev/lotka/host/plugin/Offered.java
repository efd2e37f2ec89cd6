package dev.lotka.host.plugin;

import com.google.inject.TypeLiteral;
import dev.lotka.api.analysis.Analysis;
import dev.lotka.api.plugin.Offer;
import dev.lotka.api.plugin.Refusal;
import dev.lotka.api.solver.Solver;
import java.lang.reflect.ParameterizedType;
import org.jspecify.annotations.Nullable;
import org.pf4j.ExtensionFactory;

/** An extension that a jar offers. It is created when it is first needed. */
public final class Offered {
  private final Kind kind;
  private final Class<?> type;
  private final Offer offer;
  private final Jar jar;
  private final ExtensionFactory factory;
  private @Nullable Object instance;

  Offered(Kind kind, Class<?> type, Jar jar, ExtensionFactory factory) {
    this.kind = kind;
    this.type = type;
    this.offer = type.getAnnotation(Offer.class);
    this.jar = jar;
    this.factory = factory;
  }

  public Kind kind() {
    return kind;
  }

  public String name() {
    return offer.name();
  }

  public String help() {
    return offer.help();
  }

  public String method() {
    return offer.method();
  }

  public boolean byDefault() {
    return offer.byDefault();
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
        instance = factory.create(type);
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
