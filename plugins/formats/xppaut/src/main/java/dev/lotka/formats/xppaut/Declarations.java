package dev.lotka.formats.xppaut;

import dev.lotka.api.format.Unreadable;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What the statements of a file declare, by name in lower case. Formulas are still text. */
final class Declarations {
  /** What stands in place of the 0 of {@code x(0)} where the right-hand side is to be evaluated. */
  static final String EVALUATED = "00";

  private static final String NAME = "([A-Za-z_][A-Za-z\\d_]*+)";
  private static final String NUMBER = "[-+]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?";
  private static final Pattern RATE =
      Pattern.compile(
          "(?i)(?:"
              + NAME
              + "\\s*'|d\\s*"
              + NAME
              + "\\s*/\\s*dt|"
              + NAME
              + "\\s*\\(\\s*t\\s*\\+\\s*1\\s*\\))\\s*=(.*)");
  private static final Pattern APPLIED = Pattern.compile(NAME + "\\s*\\(([^)]*+)\\)\\s*=(.*)");
  private static final Pattern PLAIN = Pattern.compile("(!\\s*)?" + NAME + "\\s*=(.*)");
  private static final Pattern PAIR =
      Pattern.compile("[\\s,;]*+([^\\s,;=]++)(?:\\s*=\\s*([^\\s,;]*+))?");

  private static final Map<String, String> UNSUPPORTED =
      Map.of(
          "w",
          "wiener (noise)",
          "g",
          "global (events)",
          "m",
          "markov (random switching)",
          "t",
          "table",
          "v",
          "volt (an integral equation)",
          "sp",
          "special (array operations)",
          "so",
          "solv (an algebraic equation)",
          "e",
          "export (compiled code)",
          "op",
          "options (a second file)");

  /** The options that bear on the solution. */
  private static final List<String> OPTIONS = List.of("total", "t0", "dt", "meth", "delay", "fold");

  /** More faults than these have one cause. */
  private static final int FAULTS = 50;

  enum Role {
    STATE,
    PARAMETER,
    NUMBER,
    DERIVED,
    FIXED,
    FUNCTION
  }

  /** A name as it was first spelt, with its formula; a function also has arguments. */
  record Symbol(String name, Role role, Line formula, List<String> arguments) {}

  final Map<String, Symbol> symbols = new LinkedHashMap<>();
  final Map<String, Line> auxiliaries = new LinkedHashMap<>();
  final Map<String, Line> starts = new LinkedHashMap<>();
  final Map<String, Line> histories = new LinkedHashMap<>();
  final Map<String, Line> options = new HashMap<>();
  final Set<String> notes = new LinkedHashSet<>();
  Optional<Line> firstMap = Optional.empty();

  Declarations(List<Line> lines) {
    Set<Unreadable.Fault> faults = new LinkedHashSet<>();
    for (int i = 0; i < lines.size() && faults.size() < FAULTS; i++) {
      try {
        read(lines.get(i));
      } catch (Unreadable e) {
        faults.addAll(e.faults());
        // The rows of a table of transitions follow, and are no statements.
        while (i + 1 < lines.size() && lines.get(i + 1).text().startsWith("{")) {
          i++;
        }
      }
    }
    if (!faults.isEmpty()) {
      throw new Unreadable(List.copyOf(faults));
    }
  }

  static String key(String name) {
    return name.toLowerCase(Locale.ROOT);
  }

  private void read(Line line) {
    String text = line.text();
    Matcher rate = RATE.matcher(text);
    Matcher applied = APPLIED.matcher(text);
    Matcher plain = PLAIN.matcher(text);
    if (text.startsWith("@")) {
      options(new Line(line.number(), text.substring(1)));
    } else if (Pattern.compile("(?i)\\bint\\s*[\\[{]").matcher(text).find()) {
      throw line.unsupported("int{…} (a Volterra integral)");
    } else if (text.matches("0\\s*=.*")) {
      throw line.unsupported("0= (an algebraic equation)");
    } else if (rate.matches()) {
      firstMap = rate.group(3) == null ? firstMap : firstMap.or(() -> Optional.of(line));
      declare(
          rate.group(rate.group(1) != null ? 1 : rate.group(2) != null ? 2 : 3),
          Role.STATE,
          new Line(line.number(), rate.group(4)),
          List.of());
    } else if (applied.matches()) {
      applied(
          applied.group(1),
          applied.group(2).strip(),
          new Line(line.number(), applied.group(3).strip(), line.commented()));
    } else if (plain.matches()) {
      declare(
          plain.group(2),
          plain.group(1) == null ? Role.FIXED : Role.DERIVED,
          new Line(line.number(), plain.group(3)),
          List.of());
    } else {
      String[] words = text.split("\\s+", 2);
      command(key(words[0]), new Line(line.number(), words.length > 1 ? words[1] : ""));
    }
  }

  private void applied(String name, String inside, Line formula) {
    if (inside.equals("0") || inside.equals(EVALUATED)) {
      String typed = formula.text().replaceAll("\\s", "");
      Matcher number = Pattern.compile(NUMBER).matcher(typed);
      String leading = number.lookingAt() ? number.group() : "0";
      if (inside.equals("0")
          && Double.parseDouble(leading) != 0
          && (formula.commented() || typed.startsWith("+"))) {
        note(
            formula,
            "XPPAUT starts "
                + name
                + " at 0, misled by the "
                + (formula.commented() ? "comment" : "+")
                + "; here it starts at "
                + leading);
      }
      if (inside.equals("0") && !leading.equals(typed)) {
        note(
            formula,
            "as in XPPAUT, "
                + name
                + "(0)="
                + typed
                + " is the history, and sets the start to "
                + leading
                + "; an init line after it sets another");
      }
      starts.put(key(name), inside.equals("0") ? new Line(formula.number(), leading) : formula);
      histories.put(key(name), formula);
    } else if (Pattern.compile(",")
        .splitAsStream(inside + " ")
        .allMatch(argument -> argument.strip().matches(NAME))) {
      declare(
          name,
          Role.FUNCTION,
          formula,
          Pattern.compile(",")
              .splitAsStream(inside)
              .map(argument -> key(argument.strip()))
              .toList());
    } else {
      throw formula.fault(
          "in the brackets after " + name + " must stand 0, t+1 or the names of arguments");
    }
  }

  private void command(String word, Line rest) {
    if (word.matches("p|pa|par\\w*|n|nu|num\\w*")) {
      numbers(
          rest,
          false,
          (name, value) ->
              declare(name, word.startsWith("p") ? Role.PARAMETER : Role.NUMBER, value, List.of()));
    } else if (word.matches("i|in|ini\\w*")) {
      numbers(rest, true, (name, value) -> starts.put(key(name), value));
    } else if (word.matches("a|au|aux\\w*")) {
      String[] sides = rest.text().split("=", 2);
      if (sides.length < 2 || sides[0].isBlank()) {
        throw rest.fault("write aux name=formula");
      }
      if (auxiliaries.put(sides[0].strip(), new Line(rest.number(), sides[1])) != null) {
        throw rest.fault("aux " + sides[0].strip() + " is given twice");
      }
    } else if (word.matches("b|bdry|bndry|boundary|set|only")) {
      notes.add(
          (word.startsWith("b")
                  ? "boundary conditions (bdry) are"
                  : word.equals("set")
                      ? "named sets of values (set) are"
                      : "the choice of columns (only) is")
              + " not used");
    } else {
      throw Stream.of(2, 1)
          .filter(length -> word.matches("[a-z]{" + length + ",}"))
          .flatMap(length -> Stream.ofNullable(UNSUPPORTED.get(word.substring(0, length))))
          .findFirst()
          .map(rest::unsupported)
          .orElse(
              rest.fault(
                  "'"
                      + word
                      + "' begins no statement that is known; an equation is written x'=formula"));
    }
  }

  /** XPPAUT knows an option by the first letters of its name. */
  private void options(Line line) {
    for (Pair pair : pairs(line)) {
      OPTIONS.stream()
          .filter(key(pair.name())::startsWith)
          .forEach(
              option -> {
                options.put(option, new Line(line.number(), pair.value()));
                if (pair.spaced() && !option.equals("dt")) {
                  note(
                      line,
                      "XPPAUT ignores the option "
                          + pair.name()
                          + ", misled by a space beside its =; here it counts");
                }
              });
    }
  }

  private void numbers(Line line, boolean starts, BiConsumer<String, Line> each) {
    for (Pair pair : pairs(line)) {
      String name = pair.name();
      if (!name.matches(NAME)) {
        throw line.fault(
            "'"
                + name
                + "' cannot be a name"
                + (name.matches("\\d+") ? "; is there a decimal comma before it?" : ""));
      }
      if (!pair.value().isEmpty() && !pair.value().matches(NUMBER)) {
        throw line.fault(
            "the value of "
                + name
                + " must be a number, not '"
                + pair.value()
                + "'"
                + (starts ? "" : "; a formula is written !" + name + "=…"));
      }
      if (pair.spaced()) {
        note(
            line,
            "XPPAUT takes "
                + name
                + " as 0 or refuses it, misled by a space beside its =; here it is "
                + pair.value());
      }
      each.accept(name, new Line(line.number(), pair.value().isEmpty() ? "0" : pair.value()));
    }
  }

  /** A name with its value, which may be empty, and whether a space stands between the two. */
  private record Pair(String name, String value, boolean spaced) {}

  private static List<Pair> pairs(Line line) {
    return PAIR.matcher(line.text())
        .results()
        .map(
            pair -> {
              String value = Objects.requireNonNullElse(pair.group(2), "");
              return new Pair(
                  pair.group(1), value, !value.isEmpty() && pair.start(2) > pair.end(1) + 1);
            })
        .toList();
  }

  void note(Line line, String text) {
    notes.add("line " + line.number() + ": " + text);
  }

  private void declare(String name, Role role, Line formula, List<String> arguments) {
    if (key(name).matches("t|pi")) {
      throw formula.fault("'" + name + "' is built in; choose another name");
    }
    Symbol first = symbols.putIfAbsent(key(name), new Symbol(name, role, formula, arguments));
    if (first != null) {
      throw formula.fault("'" + name + "' is already defined on line " + first.formula().number());
    }
  }
}
