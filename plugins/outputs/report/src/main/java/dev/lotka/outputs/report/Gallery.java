package dev.lotka.outputs.report;

import dev.lotka.api.figure.Figure;
import dev.lotka.api.figure.Panel;
import dev.lotka.api.output.Destination;
import dev.lotka.api.output.Run;
import dev.lotka.api.result.Result;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** Puts the figures of a run into the page, within a budget that keeps the page under 5 MB. */
final class Gallery {
  /** Bytes of image files, which grow by a third in the page. Past it, images are linked. */
  private static final int IMAGE_BYTES = 1_900_000;

  /** Numbers for the script, at up to ten bytes each. */
  private static final int NUMBERS = 130_000;

  private static final int NUMBERS_A_FIGURE = 40_000;

  /** A larger drawing is slow to show, and its PNG is used if that is smaller. */
  private static final int LARGE_SVG = 150_000;

  private final Destination destination;
  private final int numbers;
  private int spent;

  Gallery(Run run, Destination destination) {
    this.destination = destination;
    long interactive =
        run.steps().stream()
            .flatMap(step -> step.result().stream())
            .flatMap(result -> result.figures().values().stream())
            .filter(Interactive::suits)
            .count();
    numbers = (int) Math.min(NUMBERS_A_FIGURE, NUMBERS / Math.max(1, interactive));
  }

  List<Picture> of(Run.Step step) throws IOException {
    List<Picture> pictures = new ArrayList<>();
    for (Map.Entry<String, Figure> entry :
        step.result().map(Result::figures).orElse(Map.of()).entrySet()) {
      List<String> files =
          destination.files(step, Destination.Kind.FIGURE).getOrDefault(entry.getKey(), List.of());
      Figure figure = entry.getValue();
      String data = Interactive.suits(figure) ? Interactive.json(figure, numbers) : "";
      if (!files.isEmpty() || !data.isEmpty()) {
        pictures.add(
            new Picture(
                entry.getKey(),
                image(files),
                data,
                figure.panels().stream().anyMatch(Panel.Space.class::isInstance),
                files));
      }
    }
    return pictures;
  }

  private String image(List<String> files) throws IOException {
    String chosen = "";
    byte[] bytes = {};
    for (String path :
        files.stream()
            .filter(file -> file.matches(".*\\.(svg|png)"))
            .sorted(Comparator.comparing(file -> file.endsWith(".png")))
            .toList()) {
      if (chosen.isEmpty() || bytes.length > LARGE_SVG) {
        byte[] other = destination.read(path);
        if (chosen.isEmpty() || other.length < bytes.length) {
          chosen = path;
          bytes = other;
        }
      }
    }
    if (chosen.isEmpty() || spent + bytes.length > IMAGE_BYTES) {
      return Page.link(chosen);
    }
    spent += bytes.length;
    return "data:image/"
        + (chosen.endsWith(".svg") ? "svg+xml" : "png")
        + ";base64,"
        + Base64.getEncoder().encodeToString(bytes);
  }
}
