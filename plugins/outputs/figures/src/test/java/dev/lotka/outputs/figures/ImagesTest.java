package dev.lotka.outputs.figures;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lotka.api.figure.Axis;
import dev.lotka.api.figure.Figure;
import dev.lotka.api.figure.Layer;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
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
    }
  }

  @Test
  void thinningKeepsASpikeOfOnePoint() {
    double[] y = new double[1_000_000];
    y[123_457] = 1;
    assertThat(Thinning.kept(IntStream.range(0, y.length).asDoubleStream().toArray(), y))
        .contains(0, 123_457, 999_999)
        .hasSizeLessThan(10_000);
  }
}
