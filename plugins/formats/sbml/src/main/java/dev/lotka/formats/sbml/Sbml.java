package dev.lotka.formats.sbml;

import dev.lotka.api.format.Imported;
import dev.lotka.api.format.ModelFormat;
import dev.lotka.api.format.Unreadable;
import dev.lotka.api.plugin.Offer;
import java.util.List;
import java.util.Objects;
import org.pf4j.Extension;
import org.sbml.jsbml.SBMLDocument;
import org.sbml.jsbml.SBMLReader;

/** Reads SBML Levels 2 and 3 through JSBML. */
@Extension
@Offer(name = "sbml", help = "SBML Levels 2 and 3, in .xml or .sbml files")
public final class Sbml implements ModelFormat {
  @Override
  public List<String> endings() {
    return List.of("xml", "sbml");
  }

  @Override
  public Imported read(String text) {
    Outline outline = new Outline(text);
    return new Network(parse(outline.core()).getModel(), outline).imported();
  }

  /**
   * JSBML keeps state in static fields, and finds its parsers through the thread's class loader.
   */
  private static synchronized SBMLDocument parse(String xml) {
    ClassLoader before = Thread.currentThread().getContextClassLoader();
    Thread.currentThread().setContextClassLoader(Sbml.class.getClassLoader());
    try {
      SBMLDocument document = new SBMLReader().readSBMLFromString(xml);
      Objects.requireNonNull(document.getModel(), "it has no model");
      return document;
    } catch (javax.xml.stream.XMLStreamException | RuntimeException e) {
      throw new Unreadable(
          1,
          "this is not valid SBML: "
              + Objects.requireNonNullElse(e.getMessage(), "its structure is wrong")
                  .lines()
                  .findFirst()
                  .orElse(""));
    } finally {
      Thread.currentThread().setContextClassLoader(before);
    }
  }
}
