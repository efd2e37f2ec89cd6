package dev.lotka.dist;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.lotka.host.Engine;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class ArchitectureIT {
  private static final String[] PLUGINS = {
    "dev.lotka.models..",
    "dev.lotka.solvers..",
    "dev.lotka.analyses..",
    "dev.lotka.formats..",
    "dev.lotka.outputs..",
    "dev.lotka.executors..",
    "dev.lotka.numerics.."
  };
  private static JavaClasses all;

  @BeforeAll
  static void importTheJars() throws IOException {
    try (Stream<Path> files = Files.walk(Product.HOME)) {
      all =
          new ClassFileImporter()
              .importUrls(
                  Stream.concat(
                          files,
                          Product.SPARK
                              .map(
                                  folder ->
                                      folder.resolve("lotka-spark-" + Engine.version() + ".jar"))
                              .stream())
                      .filter(file -> file.getFileName().toString().matches("lotka-.*\\.jar"))
                      .map(ArchitectureIT::url)
                      .toList());
    }
  }

  private static java.net.URL url(Path jar) {
    try {
      return java.net.URI.create("jar:" + jar.toUri() + "!/").toURL();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Test
  void theApiKnowsNoHostAndNoPluginDoes() {
    noClasses()
        .that()
        .resideOutsideOfPackage("dev.lotka.host..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("dev.lotka.host..")
        .check(all);
  }

  @Test
  void theHostAndTheApiKnowNoPlugin() {
    noClasses()
        .that()
        .resideInAnyPackage("dev.lotka.host..", "dev.lotka.api..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(PLUGINS)
        .check(all);
  }

  @Test
  void theHostNamesNoExtension() throws IOException {
    try (Stream<Path> files = Files.walk(Product.CHECKOUT.resolve("host/engine/src/main"))) {
      for (Path file : // The code generator names methods of the JDK, such as compare.
          files
              .filter(Files::isRegularFile)
              .filter(path -> !path.getParent().endsWith("compile"))
              .toList()) {
        // A command may share its word with an analysis.
        assertThat(Files.readString(file).replaceAll("@Command\\(\\s*name = \"\\w+\"", ""))
            .as("%s", file)
            .doesNotContain(
                Product.LOTKA.catalog().all().stream()
                    .map(offered -> '"' + offered.name() + '"')
                    .toList());
      }
    }
  }

  @Test
  void pluginsReachEachOtherOnlyThroughTheApi() {
    slices()
        .matching("dev.lotka.[models|formats|solvers|analyses|outputs|executors].(*)..")
        .should()
        .notDependOnEachOther()
        .check(all);
  }

  @Test
  void analysesAndSolversNeitherPrintNorDrawNorWrite() {
    noClasses()
        .that()
        .resideInAnyPackage("dev.lotka.analyses..", "dev.lotka.solvers..", "dev.lotka.numerics..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("java.awt..", "java.nio.file..")
        .orShould()
        .accessField(System.class, "out")
        .orShould()
        .accessField(System.class, "err")
        .check(all);
  }

  @Test
  void thereIsNoStaticMutableState() {
    fields().that().areStatic().should().beFinal().check(all);
  }

  @Test
  void theHostsPackagesFormNoCycle() {
    slices().matching("dev.lotka.host.(*)..").should().beFreeOfCycles().check(all);
  }
}
