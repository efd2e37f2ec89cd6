package dev.lotka.host.yaml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class YamlTest {
  private static Node.Mapping read(String text) {
    Mistakes mistakes = new Mistakes();
    Optional<Node> node = mistakes.attempt(() -> YamlReader.read(new Source("f", text), mistakes));
    mistakes.throwIfAny();
    return node.orElseThrow().mapping("the file");
  }

  private static List<String> texts(Node node) {
    return node.scalars().map(Node.Scalar::text).toList();
  }

  @Test
  void scalarsStayAsTheyAreWritten() {
    assertThat(texts(read("{on: no, a: 010, b: .inf, c: 1.890, d: null}")))
        .containsExactly("no", "010", ".inf", "1.890", "null");
  }

  @Test
  void followsAnchorsAndMerges() {
    assertThat(texts(read("a: &n 5\nb: &base {x: 1, y: 2}\nc: {y: *n, <<: *base}").section("c")))
        .containsExactly("1", "5");
  }

  @Test
  void refusesAliasesThatMultiply() {
    String text =
        "a0: &a0 [1, 1]\n"
            + IntStream.range(1, 40)
                .mapToObj(i -> "a%d: &a%d [*a%d, *a%d]\n".formatted(i, i, i - 1, i - 1))
                .collect(Collectors.joining());
    assertThatThrownBy(() -> read(text)).hasMessageContaining("limit");
  }

  @Property(seed = "1", tries = 300)
  void anyTextSurvivesWritingAndReading(
      @ForAll @net.jqwik.api.constraints.StringLength(max = 40) String text) {
    Position nowhere = new Source("f", "").start();
    Node.Mapping inner =
        Node.Mapping.empty(nowhere).with("text", new Node.Scalar(text, true, nowhere));
    assertThat(texts(read(YamlWriter.write(inner.with("nested", inner.with("flow", inner))))))
        .containsExactly(text, text, text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM", "UTF-16LE", "windows-1252"})
  void readsTheEncodingsThatEditorsSave(String encoding, @TempDir Path folder) throws IOException {
    Path file =
        Files.write(
            folder.resolve("f.yaml"), "title: prédateurs\r\n".getBytes(Charset.forName(encoding)));
    assertThat(Source.read(file).text()).isEqualTo("title: prédateurs\n");
  }

  @Test
  void aStrayByteInUtf8IsRefusedAtItsLine() throws IOException {
    Charset legacy = Charset.forName("windows-1252");
    ByteArrayOutputStream mixed = new ByteArrayOutputStream();
    mixed.write("title: prédateurs\n\n".getBytes(StandardCharsets.UTF_8));
    mixed.write("µ: 1\n".getBytes(legacy));
    assertThatThrownBy(() -> Source.read("f", new ByteArrayInputStream(mixed.toByteArray())))
        .hasMessageStartingWith("f:3:1: the file is in UTF-8, except for this character");
    // The bytes of ×µ are a character in UTF-8 too, but none that is used here.
    String pasted = "µ: 2×µ";
    assertThat(Source.read("f", new ByteArrayInputStream(pasted.getBytes(legacy))).text())
        .isEqualTo(pasted);
  }

  @Test
  void findsACharacterOfAFoldedScalar() {
    Node.Scalar folded = read("x: >\n  a +\n  oops\n").get("x").orElseThrow().scalar("x");
    assertThat(folded.positionOf(4).describe("here")).isEqualTo("f:3:3: here\n      oops\n      ^");
  }
}
