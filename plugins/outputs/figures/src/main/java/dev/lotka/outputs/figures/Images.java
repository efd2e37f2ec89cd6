package dev.lotka.outputs.figures;

import dev.lotka.api.figure.Figure;
import dev.lotka.api.output.Destination;
import dev.lotka.api.output.Output;
import dev.lotka.api.output.Run;
import dev.lotka.api.plugin.Offer;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import org.pf4j.Extension;

/** Draws every figure in every image format. A figure that cannot be drawn costs no number. */
@Extension
@Offer(name = "images", help = "an SVG, a PNG and a PDF file per figure")
public final class Images implements Output {
  @Override
  public Stage stage() {
    return Stage.FIGURES;
  }

  @Override
  public void write(Run run, Destination destination) {
    run.steps().stream()
        .flatMap(
            step ->
                step.result().stream()
                    .flatMap(result -> result.figures().entrySet().stream())
                    .<Runnable>map(
                        figure ->
                            () -> draw(step, figure.getKey(), figure.getValue(), destination)))
        .toList()
        .parallelStream()
        .forEach(Runnable::run);
  }

  private static void draw(Run.Step step, String name, Figure figure, Destination destination) {
    Optional<Graphics2D> measuring = withFonts();
    if (measuring.isEmpty()) {
      destination.warn(
          step,
          "No figure was drawn, because Java finds no fonts; install fontconfig and a font such as"
              + " DejaVu (on Debian, fonts-dejavu-core).");
      return;
    }
    try {
      Sheet sheet = new Sheet(figure, measuring.get());
      for (ImageFormat format : ImageFormat.values()) {
        destination.write(
            step,
            Destination.Kind.FIGURE,
            name,
            format.extension(),
            out -> format.write(sheet, out));
      }
      sheet
          .shortcomings()
          .forEach(
              clause -> destination.warn(step, "In the figure '" + name + "', " + clause + "."));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (RuntimeException e) {
      destination.warn(step, "The figure '" + name + "' could not be drawn: " + e);
    }
  }

  private static Optional<Graphics2D> withFonts() {
    try {
      Graphics2D g = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();
      return g.getFontMetrics(Theme.font(10)).stringWidth("x") > 0
          ? Optional.of(g)
          : Optional.empty();
    } catch (RuntimeException | LinkageError | InternalError e) {
      return Optional.empty();
    }
  }
}
