package dev.lotka.host.plugin;

import dev.lotka.api.plugin.Offer;
import java.util.List;

/**
 * The parent of every plugin's class loader. It shows the JDK and the api, and hides the host with
 * its libraries, so that a plugin may bring its own version of any of them.
 */
final class ApiClassLoader extends ClassLoader {
  private static final List<String> SHARED =
      List.of("dev.lotka.api.", "org.pf4j.", "jakarta.inject.", "org.jspecify.", "org.slf4j.");

  ApiClassLoader() {
    super(getPlatformClassLoader());
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    if (SHARED.stream().noneMatch(name::startsWith)) {
      throw new ClassNotFoundException(name);
    }
    return Offer.class.getClassLoader().loadClass(name);
  }
}
