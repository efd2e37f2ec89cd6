package dev.lotka.host.plugin;

import dev.lotka.api.plugin.Offer;
import dev.lotka.api.plugin.Refusal;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import org.pf4j.ManifestPluginDescriptorFinder;
import org.pf4j.PluginDependency;
import org.pf4j.PluginDescriptor;
import org.pf4j.VersionManager;

/** Finds the jars that can be loaded, and says why the others cannot; pf4j would only log it. */
final class JarInspection extends ManifestPluginDescriptorFinder {
  private record Candidate(Path path, PluginDescriptor descriptor) {}

  private final String apiVersion;
  private final VersionManager versions;
  private final List<String> problems;
  private final Map<String, Candidate> candidates = new LinkedHashMap<>();

  JarInspection(String apiVersion, VersionManager versions, List<String> problems) {
    this.apiVersion = apiVersion;
    this.versions = versions;
    this.problems = problems;
  }

  /** The sound jars, each after those that it depends on. */
  List<Path> loadable(Collection<Path> jars) {
    for (Path jar : jars) {
      try {
        PluginDescriptor descriptor = inspect(jar);
        candidates.put(descriptor.getPluginId(), new Candidate(jar, descriptor));
      } catch (Refusal e) {
        reject(jar, String.valueOf(e.getMessage()));
      }
    }
    Map<String, Candidate> ready = new LinkedHashMap<>();
    for (int before = -1; before < ready.size(); ) {
      before = ready.size();
      candidates.forEach(
          (id, candidate) -> {
            if (missing(candidate, ready).isEmpty()) {
              ready.putIfAbsent(id, candidate);
            }
          });
    }
    candidates
        .values()
        .forEach(
            candidate ->
                missing(candidate, ready)
                    .ifPresent(
                        needed ->
                            reject(
                                candidate.path(),
                                "it needs the plugin "
                                    + needed.getPluginId()
                                    + (needed.getPluginVersionSupport().equals("*")
                                        ? ""
                                        : " " + needed.getPluginVersionSupport())
                                    + ", which is not loaded; put that jar beside it")));
    return ready.values().stream().map(Candidate::path).toList();
  }

  void reject(Path jar, String why) {
    problems.add(jar + " cannot be loaded: " + why);
  }

  private PluginDescriptor inspect(Path jar) {
    try (JarFile file = new JarFile(jar.toFile())) {
      Manifest manifest = file.getManifest();
      if (manifest == null
          || manifest.getMainAttributes().getValue(PLUGIN_ID) == null
          || manifest.getMainAttributes().getValue(PLUGIN_VERSION) == null) {
        throw new Refusal(
            "it is not a plugin; its manifest needs " + PLUGIN_ID + " and " + PLUGIN_VERSION);
      }
      if (file.getEntry(Offer.class.getName().replace('.', '/') + ".class") != null) {
        throw new Refusal(
            "it bundles Lotka's api; build it with lotka-api in the scope 'provided'");
      }
      PluginDescriptor descriptor = createPluginDescriptor(manifest);
      String requires = descriptor.getRequires().strip();
      if (!satisfies(apiVersion, requires.matches("[\\d.]+") ? ">=" + requires : requires)) {
        throw new Refusal(
            "it is for Lotka "
                + requires
                + ", and this is "
                + apiVersion
                + "; update Lotka, or build the plugin against this version");
      }
      Candidate first = candidates.get(descriptor.getPluginId());
      if (first != null) {
        throw new Refusal(
            "its id '"
                + descriptor.getPluginId()
                + "' is also that of "
                + first.path()
                + "; remove one of the two");
      }
      return descriptor;
    } catch (IOException e) {
      throw new Refusal(
          "it is damaged or is not a jar (" + e.getMessage() + "); copy or build it again");
    }
  }

  private Optional<PluginDependency> missing(Candidate candidate, Map<String, Candidate> ready) {
    return candidate.descriptor().getDependencies().stream()
        .filter(
            needed -> {
              Candidate found = ready.get(needed.getPluginId());
              return found == null
                  ? !needed.isOptional()
                  : !satisfies(found.descriptor().getVersion(), needed.getPluginVersionSupport());
            })
        .findFirst();
  }

  private boolean satisfies(String version, String constraint) {
    try {
      return versions.checkVersionConstraint(version, constraint);
    } catch (RuntimeException malformed) {
      return false;
    }
  }
}
