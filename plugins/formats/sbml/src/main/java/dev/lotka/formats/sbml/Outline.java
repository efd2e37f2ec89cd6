package dev.lotka.formats.sbml;

import dev.lotka.api.format.Unreadable;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * A first pass over the XML, for what JSBML does not do: it keeps line numbers, refuses what JSBML
 * would only log, and lets no document type through. It copies the core elements alone, so that
 * JSBML never sees an entity, a note or a package.
 */
final class Outline {
  private static final int DEPTH = 150;
  private static final int FAULTS = 50;
  private static final Pattern CORE =
      Pattern.compile("http://www\\.sbml\\.org/sbml/level(2(/version[2-5])?|3/version[12]/core)");
  private static final String MATHML = "http://www.w3.org/1998/Math/MathML";
  private static final String NUMBER = "[-+]?((\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?|INF)|NaN";
  private static final Set<String> NUMBERS =
      Set.of(
          "value",
          "size",
          "initialAmount",
          "initialConcentration",
          "stoichiometry",
          "spatialDimensions");
  private static final Set<String> FLAGS =
      Set.of("constant", "boundaryCondition", "hasOnlySubstanceUnits", "fast");

  /** Elements that do not bear on the equations. */
  private static final Set<String> SKIPPED =
      Set.of(
          "notes",
          "annotation",
          "annotation-xml",
          "listOfUnitDefinitions",
          "listOfModifiers",
          "listOfCompartmentTypes",
          "listOfSpeciesTypes");

  private static final Map<String, String> UNSUPPORTED =
      Map.of("event", "an event", "algebraicRule", "an algebraic rule");

  /** For each element, those that may stand in it. */
  private static final Map<String, String> CHILDREN =
      Map.ofEntries(
          Map.entry("", "sbml"),
          Map.entry("sbml", "model"),
          Map.entry(
              "model",
              "listOf(FunctionDefinitions|Compartments|Species|Parameters|InitialAssignments|Rules|Constraints|Reactions|Events)"),
          Map.entry("listOfFunctionDefinitions", "functionDefinition"),
          Map.entry("listOfCompartments", "compartment"),
          Map.entry("listOfSpecies", "species"),
          Map.entry("listOfParameters", "parameter"),
          Map.entry("listOfLocalParameters", "localParameter"),
          Map.entry("listOfInitialAssignments", "initialAssignment"),
          Map.entry("listOfRules", "(assignment|rate)Rule"),
          Map.entry("listOfReactions", "reaction"),
          Map.entry("reaction", "listOfReactants|listOfProducts|kineticLaw"),
          Map.entry("listOfReactants", "speciesReference"),
          Map.entry("listOfProducts", "speciesReference"),
          Map.entry("speciesReference", "stoichiometryMath"),
          Map.entry("kineticLaw", "math|listOf(Local)?Parameters"),
          Map.entry("functionDefinition", "math"),
          Map.entry("initialAssignment", "math"),
          Map.entry("assignmentRule", "math"),
          Map.entry("rateRule", "math"),
          Map.entry("stoichiometryMath", "math"));

  private static final String MATH =
      "apply|c[in]|csymbol|sep|piece(wise)?|otherwise|lambda|bvar|degree|logbase|semantics|n?eq|[gl](t|eq)|plus|minus|times|divide|power|root|abs|exp|ln|log|floor"
          + "|ceiling|factorial|and|x?or|not|implies|quotient|rem|max|min|(arc)?(sin|cos|tan|sec|csc|cot)h?|true|false|notanumber|pi|infinity|exponentiale";

  private final StringBuilder core = new StringBuilder();
  private final Map<String, Integer> lines = new HashMap<>();
  private final Set<String> notes = new LinkedHashSet<>();
  private final List<Unreadable.Fault> faults = new ArrayList<>();
  private final Deque<String> open = new ArrayDeque<>();
  private int skipping;

  Outline(String text) {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_COALESCING, true);
    Matcher doctype = Pattern.compile("<!DOCTYPE").matcher(text);
    if (doctype.find() && !text.substring(0, doctype.start()).contains("<sbml")) {
      throw new Unreadable(
          (int) text.substring(0, doctype.end()).lines().count(),
          "a document type (DOCTYPE) is not supported, since it could name other files; SBML needs"
              + " none");
    }
    try {
      XMLStreamReader xml = factory.createXMLStreamReader(new StringReader(text));
      while (xml.hasNext() && faults.size() < FAULTS) {
        visit(xml.next(), xml);
      }
    } catch (XMLStreamException e) {
      faults.add(
          new Unreadable.Fault(
              e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNumber()),
              "this is not valid XML: "
                  + String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", "")));
    }
    if (!faults.isEmpty()) {
      throw new Unreadable(faults);
    }
  }

  String core() {
    return core.toString();
  }

  /** What the user should be told; those who read the model add to it. */
  Set<String> notes() {
    return notes;
  }

  /**
   * The line of an element, named as {@code id S1}, {@code variable S1}, {@code symbol S1} or
   * {@code law R1}.
   */
  int line(String key) {
    return lines.getOrDefault(key, 1);
  }

  private void visit(int event, XMLStreamReader xml) {
    if (event == XMLStreamConstants.START_ELEMENT) {
      if (skipping > 0 || !admits(xml)) {
        skipping++;
      } else {
        copy(xml);
      }
    } else if (event == XMLStreamConstants.END_ELEMENT) {
      if (skipping > 0) {
        skipping--;
      } else {
        core.append("</").append(open.pop()).append('>');
      }
    } else if (event == XMLStreamConstants.CHARACTERS && skipping == 0 && !xml.isWhiteSpace()) {
      String content = xml.getText().strip();
      if (!String.valueOf(open.peek()).matches("ci|csymbol")
          && !("cn".equals(open.peek()) && content.matches(NUMBER))) {
        fault(xml, "the text '" + content + "' cannot stand here");
      }
      core.append(escaped(content));
    }
  }

  private boolean admits(XMLStreamReader xml) {
    String name = xml.getLocalName();
    String space = String.valueOf(xml.getNamespaceURI());
    if (open.isEmpty() && !(name.equals("sbml") && CORE.matcher(space).matches())) {
      fault(
          xml,
          space.endsWith("/level1")
              ? "SBML Level 1 is not supported"
              : "this is not SBML Level 2 or 3: it must begin with <sbml> in one of their"
                  + " namespaces");
    } else if (SKIPPED.contains(name)) {
      return false;
    } else if (!space.equals(MATHML) && !CORE.matcher(space).matches()) {
      notes.add("the optional package " + space + " is not used");
    } else if (name.equals("constraint")) {
      notes.add("constraints are not checked");
    } else if (UNSUPPORTED.containsKey(name)) {
      fault(xml, UNSUPPORTED.get(name) + " is not supported");
    } else if (open.size() >= DEPTH) {
      fault(xml, "the file nests deeper than the limit of " + DEPTH + " levels");
    } else if (!name.matches(
            open.contains("math")
                ? MATH
                : CHILDREN.getOrDefault(Objects.requireNonNullElse(open.peek(), ""), ""))
        || space.equals(MATHML) != (open.contains("math") || name.equals("math"))) {
      fault(xml, "<" + name + "> is not supported in <" + open.peek() + ">");
    } else {
      return true;
    }
    return false;
  }

  private void copy(XMLStreamReader xml) {
    String name = xml.getLocalName();
    core.append('<')
        .append(name)
        .append(
            open.isEmpty() || name.equals("math")
                ? " xmlns=\"" + xml.getNamespaceURI() + "\""
                : "");
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      String key = xml.getAttributeLocalName(i);
      String value = xml.getAttributeValue(i).strip();
      String space = Objects.requireNonNullElse(xml.getAttributeNamespace(i), "");
      if (key.equals("required") && value.matches("true|1")) {
        fault(xml, "the required package " + space + " is not supported");
      }
      if ((space.isEmpty() && !key.matches("sboTerm|metaid|.*[uU]nits?"))
          || key.equals("hasOnlySubstanceUnits")) {
        check(name, key, value, xml);
        core.append(' ')
            .append(key)
            .append("=\"")
            .append(escaped(FLAGS.contains(key) ? String.valueOf(value.matches("true|1")) : value))
            .append('"');
      }
    }
    core.append('>');
    open.push(name);
  }

  private void check(String element, String key, String value, XMLStreamReader xml) {
    if ((NUMBERS.contains(key) && !value.matches(NUMBER))
        || (FLAGS.contains(key) && !value.matches("true|false|0|1"))) {
      fault(
          xml,
          key
              + " must be "
              + (NUMBERS.contains(key) ? "a number" : "true or false")
              + ", not '"
              + value
              + "'");
    } else if (key.equals("fast") && value.matches("true|1")) {
      fault(xml, "a fast reaction is not supported");
    } else if (key.matches("id|variable|symbol")
        && !open.contains("kineticLaw")
        && !open.contains("math")
        && !element.matches("sbml|model")) {
      Integer first = lines.putIfAbsent(key + " " + value, xml.getLocation().getLineNumber());
      if (!value.matches("[A-Za-z_]\\w*")) {
        fault(xml, "'" + value + "' cannot be an identifier");
      }
      if (first != null) {
        fault(xml, "the " + key + " '" + value + "' already stands on line " + first);
      }
    }
  }

  private static String escaped(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  private void fault(XMLStreamReader xml, String message) {
    faults.add(new Unreadable.Fault(Math.max(1, xml.getLocation().getLineNumber()), message));
  }
}
