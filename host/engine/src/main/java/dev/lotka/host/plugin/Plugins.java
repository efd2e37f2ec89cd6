package dev.lotka.host.plugin;

import dev.lotka.api.compile.ExpressionCompiler;
import dev.lotka.api.plugin.Refusal;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pf4j.ClassLoadingStrategy;
import org.pf4j.JarPluginLoader;
import org.pf4j.JarPluginManager;
import org.pf4j.PluginClassLoader;
import org.pf4j.PluginDescriptor;
import org.pf4j.PluginLoader;
import org.pf4j.PluginState;
import org.pf4j.PluginWrapper;

/**
 * Loads plugin jars with pf4j, each with its own class loader, and creates extensions with Guice.
 */
public final class Plugins implements AutoCloseable {
  private final List<String> problems = new ArrayList<>();
  private final Manager manager = new Manager();
  private final Catalog catalog;

  /**
   * Loads the jars of some folders. One that cannot be loaded is left out, and named in the
   * catalog.
   *
   * @throws Refusal if a folder cannot be read
   */
  public Plugins(List<Path> folders, String version, ExpressionCompiler compiler) {
    Services services = new Services(compiler);
    JarInspection inspection = new JarInspection(version, manager.getVersionManager(), problems);
    List<PluginWrapper> loaded = new ArrayList<>();
    for (Path jar : inspection.loadable(jarsIn(folders))) {
      try {
        String id = manager.loadPlugin(jar);
        if (manager.startPlugin(id) == PluginState.STARTED) {
          loaded.add(manager.getPlugin(id));
        } else {
          inspection.reject(jar, "it did not start: " + manager.getPlugin(id).getFailedException());
        }
      } catch (RuntimeException | LinkageError e) {
        inspection.reject(jar, e.toString());
      }
    }
    List<Offered> all =
        loaded.stream().flatMap(plugin -> offers(plugin, services).stream()).toList();
    all.stream()
        .collect(
            Collectors.groupingBy(
                offered -> offered.kind() + offered.name(), TreeMap::new, Collectors.toList()))
        .values()
        .stream()
        .filter(same -> same.size() > 1)
        .forEach(same -> problems.add(Catalog.clash(same)));
    catalog = new Catalog(all, List.copyOf(problems));
  }

  public Catalog catalog() {
    return catalog;
  }

  /** A loaded jar, and the loaded jars that it depends on. */
  public List<Jar> withDependencies(Jar jar) {
    return Stream.concat(
            Stream.of(jar),
            manager.getPlugin(jar.id()).getDescriptor().getDependencies().stream()
                .flatMap(needed -> Stream.ofNullable(manager.getPlugin(needed.getPluginId())))
                .flatMap(plugin -> withDependencies(jarOf(plugin)).stream()))
        .toList();
  }

  private static Jar jarOf(PluginWrapper plugin) {
    return new Jar(
        plugin.getPluginPath(), plugin.getPluginId(), plugin.getDescriptor().getVersion());
  }

  private static Collection<Path> jarsIn(List<Path> folders) {
    Map<Path, Path> jars = new LinkedHashMap<>();
    for (Path folder : folders) {
      if (!Files.exists(folder)) {
        throw new Refusal("there is no plugin folder " + folder);
      }
      try (Stream<Path> files =
          Files.isDirectory(folder) ? Files.list(folder) : Stream.of(folder)) {
        files
            .filter(file -> file.toString().endsWith(".jar"))
            .sorted()
            .forEach(jar -> jars.putIfAbsent(jar.toAbsolutePath().normalize(), jar));
      } catch (IOException e) {
        throw new Refusal("the plugin folder " + folder + " cannot be read: " + e);
      }
    }
    return jars.values();
  }

  private List<Offered> offers(PluginWrapper plugin, Services services) {
    Jar jar = jarOf(plugin);
    List<Offered> offers = new ArrayList<>();
    Set<String> classes = new TreeSet<>();
    try (JarFile file = new JarFile(jar.path().toFile())) {
      // pf4j's own finder would open every library of every plugin to look for this list.
      JarEntry index = file.getJarEntry("META-INF/extensions.idx");
      if (index != null) {
        org.pf4j.processor.ExtensionStorage.read(
            new java.io.InputStreamReader(file.getInputStream(index), StandardCharsets.UTF_8),
            classes);
      }
      PackedModel.namesIn(file)
          .forEach(name -> offers.add(new Offered(new PackedModel(jar.path(), name), jar)));
    } catch (IOException e) {
      problems.add(jar.path() + " cannot be read: " + e.getMessage());
    }
    for (String name : classes) {
      String prefix = jar.path() + ": its extension " + name + " cannot be loaded: ";
      try {
        offers.addAll(Offered.by(plugin.getPluginClassLoader().loadClass(name), jar, services));
      } catch (Refusal e) {
        problems.add(prefix + e.getMessage());
      } catch (UnsupportedClassVersionError e) {
        problems.add(prefix + "it was compiled for a newer Java; build it for release 17");
      } catch (ClassNotFoundException | LinkageError e) {
        problems.add(
            prefix
                + "a class is missing or damaged ("
                + e.getMessage()
                + "); bundle the library that holds it");
      }
    }
    return offers;
  }

  @Override
  public void close() {
    manager.unloadPlugins();
  }

  private static final class Manager extends JarPluginManager {
    @Override
    protected PluginLoader createPluginLoader() {
      ClassLoader api = new ApiClassLoader();
      return new JarPluginLoader(this) {
        @Override
        public ClassLoader loadPlugin(Path jar, PluginDescriptor descriptor) {
          PluginClassLoader loader =
              new PluginClassLoader(pluginManager, descriptor, api, ClassLoadingStrategy.APD);
          loader.addFile(jar.toFile());
          return loader;
        }
      };
    }
  }
}
