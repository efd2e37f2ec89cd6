package dev.lotka.dist;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lotka.api.result.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs every example of the README and the manual, and every file in configs/. */
class DocsIT {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```(yaml|sh)\\n(.*?)^```");

  private static List<Path> list(String folder, String ending) throws IOException {
    try (Stream<Path> files = Files.list(Product.CHECKOUT.resolve(folder))) {
      return files.filter(file -> file.toString().endsWith(ending)).sorted().toList();
    }
  }

  private static List<String> blocks(String language) throws IOException {
    List<String> blocks = new ArrayList<>();
    for (Path page :
        Stream.concat(list("", ".md").stream(), list("docs", ".md").stream()).toList()) {
      BLOCK
          .matcher(Files.readString(page))
          .results()
          .filter(block -> block.group(1).equals(language))
          .forEach(block -> blocks.add(block.group(2)));
    }
    return blocks;
  }

  static List<String> pipelines() throws IOException {
    return blocks("yaml");
  }

  static List<String> commands() throws IOException {
    return blocks("sh").stream()
        .flatMap(String::lines)
        .filter(line -> line.startsWith("./lotka "))
        .distinct()
        .toList();
  }

  static List<Path> configs() throws IOException {
    return list("configs", ".yaml");
  }

  @ParameterizedTest
  @MethodSource("pipelines")
  void aPipelineInTheDocsRuns(String yaml) {
    assertThat(Product.run(yaml).steps())
        .allSatisfy(step -> assertThat(step.outcome()).isInstanceOf(Outcome.Ok.class));
  }

  @ParameterizedTest
  @MethodSource("commands")
  void aCommandInTheDocsRuns(String line, @TempDir Path out) {
    List<String> words =
        new ArrayList<>(
            Pattern.compile("'([^']*)'|(\\S+)")
                .matcher(line.replaceFirst(" +#.*", ""))
                .results()
                .skip(1)
                .map(word -> word.group(word.group(1) == null ? 2 : 1))
                .map(
                    word ->
                        word.startsWith("configs/")
                            ? Product.CHECKOUT.resolve(word).toString()
                            : word)
                .toList());
    if (words.get(0).equals("run")) {
      words.addAll(List.of("--out", out.toString()));
    }
    Product.Finished finished = Product.command(words.toArray());
    assertThat(finished.status()).as(finished.output()).isZero();
  }

  @ParameterizedTest
  @MethodSource("configs")
  void aConfigRunsAsItIs(Path config, @TempDir Path out) {
    Product.Finished finished = Product.command("run", config, "--out", out);
    assertThat(finished.status()).as(finished.output()).isZero();
    assertThat(finished.output()).doesNotContain("could not be drawn", "does not work");
  }
}
