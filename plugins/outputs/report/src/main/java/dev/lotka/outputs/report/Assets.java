package dev.lotka.outputs.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The styles, scripts and fonts that are written into the page. They are the only text there that
 * is not escaped.
 */
public final class Assets {
  private static final String WEBJARS = "/META-INF/resources/webjars/";

  /** The fonts that typeset equations use. */
  private static final Pattern FONT =
      Pattern.compile("fonts/KaTeX_(Main-Regular|Main-Italic|Math-Italic|Size\\d-Regular)\\.woff2");

  private Assets() {}

  public static String styles() {
    String katex = folder("katex") + "dist/";
    String fonts =
        Pattern.compile("@font-face\\{([^}]*?)src:[^}]*}")
            .matcher(text(katex + "katex.min.css"))
            .replaceAll(
                face ->
                    Matcher.quoteReplacement(
                        FONT.matcher(face.group())
                            .results()
                            .findFirst()
                            .map(
                                font ->
                                    "@font-face{"
                                        + face.group(1)
                                        + "src:url(data:font/woff2;base64,"
                                        + Base64.getEncoder()
                                            .encodeToString(bytes(katex + font.group()))
                                        + ")}")
                            .orElse("")));
    return String.join(
        "\n", fonts, text(folder("uplot") + "dist/uPlot.min.css"), text("report.css"));
  }

  public static String scripts() {
    return String.join(
        ";\n",
        library("katex", "katex.min.js"),
        library("uplot", "uPlot.iife.min.js"),
        text("series.js"),
        text("space.js"),
        text("report.js"));
  }

  /** A library's code, after the licence that has to go with it. */
  private static String library(String name, String file) {
    return "/* "
        + name
        + "\n"
        + text(folder(name) + "LICENSE")
        + "*/\n"
        + text(folder(name) + "dist/" + file);
  }

  private static String folder(String library) {
    return WEBJARS
        + library
        + "/"
        + text("/META-INF/maven/org.webjars.npm/" + library + "/pom.properties")
            .replaceFirst("(?s).*version=(\\S+).*", "$1")
        + "/";
  }

  private static String text(String resource) {
    return new String(bytes(resource), StandardCharsets.UTF_8);
  }

  private static byte[] bytes(String resource) {
    try (InputStream in =
        Objects.requireNonNull(Assets.class.getResourceAsStream(resource), resource)) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
