package dev.lotka.host.plugin;

import com.google.inject.Guice;
import com.google.inject.Injector;
import dev.lotka.api.compile.ExpressionCompiler;
import jakarta.inject.Inject;
import java.util.Arrays;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Creates extensions. Guice serves those that ask for something, each in a child injector, so that
 * one plugin's classes never reach another.
 */
final class Services implements org.pf4j.ExtensionFactory {
  private final ExpressionCompiler compiler;
  private @Nullable Injector shared;

  Services(ExpressionCompiler compiler) {
    this.compiler = compiler;
  }

  @Override
  public synchronized <T> T create(Class<T> type) {
    // Guice takes a tenth of a second to start, and most extensions ask for nothing.
    if (type.getSuperclass() == Object.class
        && Stream.<java.lang.reflect.AnnotatedElement[]>of(
                type.getDeclaredConstructors(), type.getDeclaredFields(), type.getDeclaredMethods())
            .flatMap(Arrays::stream)
            .noneMatch(member -> member.isAnnotationPresent(Inject.class))) {
      try {
        return type.getConstructor().newInstance();
      } catch (java.lang.reflect.InvocationTargetException e) {
        throw new IllegalStateException(e.getCause());
      } catch (ReflectiveOperationException e) {
        throw new IllegalStateException(
            "it needs a public constructor without parameters, or one marked @Inject");
      }
    }
    if (shared == null) {
      shared =
          Guice.createInjector(
              binder -> binder.bind(ExpressionCompiler.class).toInstance(compiler));
    }
    return shared.createChildInjector(binder -> binder.bind(type)).getInstance(type);
  }
}
