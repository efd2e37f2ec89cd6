package dev.lotka.host.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ResultsFolderTest {
  @TempDir Path folder;

  private static void stage(ResultsFolder results, Map<String, String> files) throws IOException {
    for (Map.Entry<String, String> file : files.entrySet()) {
      Path path = results.staging().resolve(file.getKey());
      Files.createDirectories(path.getParent());
      Files.writeString(path, file.getValue());
    }
  }

  private void publish(Map<String, String> files) throws IOException {
    try (ResultsFolder results = ResultsFolder.open(folder)) {
      stage(results, files);
      results.commit(files.keySet(), path -> false);
    }
  }

  @Test
  void removesItsOwnStaleFilesAndNoOthers() throws IOException {
    publish(Map.of("old/a.csv", "1", "mixed/b.csv", "2", "mixed/edited.csv", "3"));
    Files.writeString(folder.resolve("mixed/notes.txt"), "mine");
    Files.writeString(folder.resolve("mixed/edited.csv"), "mine too");
    publish(Map.of("new/c.csv", "4"));
    assertThat(folder.resolve("old")).doesNotExist();
    assertThat(folder.resolve("mixed").toFile().list())
        .containsExactlyInAnyOrder("notes.txt", "edited.csv");
  }

  @Test
  void keepsAStrangersFileThatIsInTheWay() throws IOException {
    Files.writeString(folder.resolve("results.json"), "mine");
    publish(Map.of("results.json", "new"));
    assertThat(folder.resolve("results.json")).hasContent("new");
    assertThat(folder.resolve("results.json.kept-1")).hasContent("mine");
  }

  @Test
  void aRunThatEndsBeforeItsCommitChangesNothing() throws IOException {
    publish(Map.of("results.json", "old"));
    try (ResultsFolder results = ResultsFolder.open(folder)) {
      stage(results, Map.of("results.json", "new"));
    }
    assertThat(folder.resolve("results.json")).hasContent("old");
  }

  @Test
  void theNextRunFinishesACommitThatWasCutShort() throws IOException {
    publish(Map.of("results.json", "old"));
    try (ResultsFolder results = ResultsFolder.open(folder)) {
      stage(results, Map.of("results.json", "new"));
      new Ledger(Map.of("results.json", Ledger.checksum(results.staging().resolve("results.json"))))
          .write(folder.resolve(".lotka/files.next"));
    }
    ResultsFolder.open(folder).close();
    assertThat(folder.resolve("results.json")).hasContent("new");
  }

  @Test
  void refusesASecondRunAtTheSameTime() throws IOException {
    try (ResultsFolder first = ResultsFolder.open(folder)) {
      assertThatThrownBy(() -> ResultsFolder.open(first.folder()))
          .hasMessageContaining("another run");
    }
  }

  @Test
  void refusesToReplaceAUsersPipeline() throws IOException {
    Files.writeString(folder.resolve("pipeline.yaml"), "mine");
    assertThatThrownBy(() -> ResultsFolder.open(folder)).hasMessageContaining("did not write");
  }

  @ParameterizedTest
  @ValueSource(strings = {"../x", "/x", "a/../../x", ".lotka/files", "C:\\x", ""})
  void noPathLeadsOutside(String path) {
    assertThat(Ledger.staysInside(path)).isFalse();
  }
}
