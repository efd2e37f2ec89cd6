package dev.lotka.host.plugin;

import com.google.inject.Guice;
import com.google.inject.Injector;
import dev.lotka.api.compile.ExpressionCompiler;
import org.jspecify.annotations.Nullable;

/**
 * Creates extensions with Guice, each in a child injector, so that one plugin's classes never reach
 * another.
 */
final class Services implements org.pf4j.ExtensionFactory {
  private final ExpressionCompiler compiler;
  private @Nullable Injector shared;

  Services(ExpressionCompiler compiler) {
    this.compiler = compiler;
  }

  @Override
  public synchronized <T> T create(Class<T> type) {
    if (shared == null) {
      shared =
          Guice.createInjector(
              binder -> binder.bind(ExpressionCompiler.class).toInstance(compiler));
    }
    return shared.createChildInjector(binder -> binder.bind(type)).getInstance(type);
  }
}
