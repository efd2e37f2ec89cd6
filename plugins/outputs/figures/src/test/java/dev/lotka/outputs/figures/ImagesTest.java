package dev.lotka.outputs.figures;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lotka.api.figure.Axis;
import dev.lotka.api.figure.Figure;
import dev.lotka.api.figure.Layer;
import java.awt.Color;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.junit.jupiter.api.Test;

class ImagesTest {
  private static byte[] draw(ImageFormat format, String label, double... y) throws IOException {
    Figure figure =
        Figure.of(
            Axis.linear("t"),
            Axis.linear("y"),
            List.of(
                new Layer.Line(label, IntStream.range(0, y.length).asDoubleStream().toArray(), y)));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    format.write(
        new Sheet(figure, new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics()),
        out);
    return out.toByteArray();
  }

  @Test
  void aLabelStaysTextInSvg() throws Exception {
    org.w3c.dom.Document svg =
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(draw(ImageFormat.SVG, "<img src=x> & alpha1", 1, 2)));
    assertThat(svg.getDoctype()).isNull();
    assertThat(svg.getElementsByTagName("img").getLength()).isZero();
    assertThat(svg.getDocumentElement().getTextContent()).contains("<img src=x> & α₁");
  }

  @Test
  void awkwardSeriesStillGetAPicture() throws IOException {
    for (double[] y :
        new double[][] {
          {},
          {5, 5},
          {0, 0},
          {-1e308, 1e308},
          {1e-310, 2e-310},
          {Double.NaN, Double.POSITIVE_INFINITY},
          {1, 1 + 1e-15}
        }) {
      assertThat(
              javax.imageio.ImageIO.read(new ByteArrayInputStream(draw(ImageFormat.PNG, "y", y)))
                  .getWidth())
          .isEqualTo(1950);
      for (ImageFormat format : List.of(ImageFormat.SVG, ImageFormat.PDF)) {
        assertThat(new String(draw(format, "y", y), StandardCharsets.ISO_8859_1))
            .isNotEmpty()
            .doesNotContain("NaN", "∞");
      }
    }
  }

  @Test
  void thinningKeepsASpikeOfOnePoint() throws IOException {
    double[] y = new double[1_000_000];
    y[123_457] = 1;
    BufferedImage image =
        javax.imageio.ImageIO.read(new ByteArrayInputStream(draw(ImageFormat.PNG, "y", y)));
    assertThat(
            IntStream.range(0, image.getWidth())
                .mapToObj(x -> new Color(image.getRGB(x, image.getHeight() / 4))))
        .contains(Theme.colour(0));
    assertThat(draw(ImageFormat.SVG, "y", y)).hasSizeLessThan(20_000);
  }

  @Test
  void aPdfHasOnePageOfTheFiguresSize() throws IOException {
    try (PDDocument pdf = org.apache.pdfbox.Loader.loadPDF(draw(ImageFormat.PDF, "y", 1, 2))) {
      assertThat(pdf.getNumberOfPages()).isOne();
      assertThat(pdf.getPage(0).getMediaBox().getWidth()).isEqualTo(468);
    }
  }

  @Property(tries = 300, seed = "7", edgeCases = net.jqwik.api.EdgeCasesMode.NONE)
  void ticksNeverCollide(
      @ForAll @net.jqwik.api.constraints.IntRange(min = -300, max = 300) int power,
      @ForAll @net.jqwik.api.constraints.IntRange(min = -12, max = 3) int width,
      @ForAll @net.jqwik.api.constraints.IntRange(min = 40, max = 400) int length,
      @ForAll boolean logarithmic) {
    Graphics2D g = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();
    double low = 1.234 * Math.pow(10, power);
    NavigableMap<Double, String> ticks =
        new Scale(
                new Axis("x", logarithmic, null),
                List.of(new double[] {low, low * (1 + Math.pow(10, width))}),
                0.05)
            .ticks(g, length, true);
    FontMetrics metrics = g.getFontMetrics(Theme.font(Theme.TICK));
    assertThat(ticks.values()).doesNotHaveDuplicates();
    ticks.forEach(
        (share, label) ->
            Optional.ofNullable(ticks.higherEntry(share))
                .ifPresent(
                    next ->
                        assertThat((next.getKey() - share) * length)
                            .isGreaterThan(
                                (metrics.stringWidth(label) + metrics.stringWidth(next.getValue()))
                                    / 2.0)));
  }
}
