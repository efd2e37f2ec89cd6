package dev.lotka.formats.xppaut;

import dev.lotka.api.format.Unreadable;
import dev.lotka.api.text.Digits;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The statements of a file: continued lines joined, comments dropped, and arrays written out. */
final class Lines {
  /** Statements and characters, with the arrays written out. */
  private static final int STATEMENTS = 200_000;

  private static final int CHARACTERS = 16 << 20;

  private static final Pattern RANGE =
      Pattern.compile("\\[\\s*(-?\\d+)\\s*\\.\\.\\s*(-?\\d+)\\s*]");
  private static final Pattern INDEX =
      Pattern.compile("(?i)(?<!int)\\[\\s*(?:j\\s*(?:([-+*])\\s*(\\d{1,9}))?|(\\d{1,9}))\\s*]");
  private static final Pattern DONE = Pattern.compile("(?i)(d|do|don|done\\w*)(\\s+[^=\\s].*)?");

  private final List<Line> lines = new ArrayList<>();
  private long characters;

  private Lines() {}

  static List<Line> of(String text) {
    Lines all = new Lines();
    List<Line> block = new ArrayList<>();
    for (Line line : joined(text)) {
      if (!line.text().startsWith("%")) {
        if (block.isEmpty()) {
          all.expand(line, List.of(line));
        } else {
          block.add(line);
        }
      } else if (!block.isEmpty()) {
        all.expand(block.get(0), block.subList(1, block.size()));
        block.clear();
      } else if (RANGE.matcher(line.text()).find()) {
        block.add(line);
      } else {
        throw line.fault("a block of arrays begins with %[first..last]");
      }
    }
    if (!block.isEmpty()) {
      throw block.get(0).fault("this block of arrays is never closed by a line with %");
    }
    return all.lines;
  }

  private static List<Line> joined(String text) {
    List<Line> joined = new ArrayList<>();
    List<String> raw = text.lines().toList();
    for (int at = 0; at < raw.size(); at++) {
      int first = at;
      StringBuilder whole = new StringBuilder();
      // As in XPPAUT, whatever follows a backslash is dropped, and a comment is continued too.
      for (; at < raw.size() - 1 && raw.get(at).indexOf('\\') >= 0; at++) {
        whole.append(raw.get(at), 0, raw.get(at).indexOf('\\'));
      }
      String statement = whole.append(raw.get(at)).toString().replaceAll("\\p{Z}", " ").strip();
      if (statement.matches("(?i)#include\\b.*")) {
        throw new Line(first + 1, statement).unsupported("#include");
      }
      boolean commented = statement.contains("#");
      statement =
          statement.startsWith("\"")
              ? ""
              : statement.contains("{") && !statement.startsWith("#")
                  ? statement
                  : statement.split("#", -1)[0].strip();
      if (DONE.matcher(statement).matches() && !statement.matches("(?i)d\\s+\\w+\\s*/.*")) {
        break;
      }
      if (!statement.isEmpty()) {
        joined.add(new Line(first + 1, statement, commented));
      }
    }
    return joined;
  }

  private void expand(Line head, List<Line> body) {
    Matcher range = RANGE.matcher(head.text());
    if (!range.find()) {
      add(head, indexed(head, head.text(), OptionalLong.empty()));
      return;
    }
    if (range.group(1).length() > 9 || range.group(2).length() > 9) {
      throw tooLarge(head);
    }
    long first = Long.parseLong(range.group(1));
    long last = Long.parseLong(range.group(2));
    if (last < first) {
      throw head.fault("the range " + range.group() + " is empty");
    }
    if (last - first >= STATEMENTS) {
      throw tooLarge(head);
    }
    for (long j = first; j <= last; j++) {
      for (Line line : body) {
        // XPPAUT evaluates the start of an array as a formula, but not that of a single state.
        add(
            line,
            indexed(
                line,
                RANGE
                    .matcher(
                        line.text()
                            .replaceFirst("]\\s*\\(0\\)", "](" + Declarations.EVALUATED + ")"))
                    .replaceAll("[j]"),
                OptionalLong.of(j)));
      }
    }
  }

  private static String indexed(Line line, String text, OptionalLong index) {
    return INDEX
        .matcher(text)
        .replaceAll(
            found -> {
              if (found.group(3) != null) {
                return found.group(3);
              }
              long j = index.orElseThrow(() -> line.fault("[j] stands outside an array"));
              long by = found.group(2) == null ? 0 : Long.parseLong(found.group(2));
              return Long.toString(
                  "*".equals(found.group(1))
                      ? j * by
                      : "-".equals(found.group(1)) ? j - by : j + by);
            });
  }

  private void add(Line origin, String text) {
    characters += text.length();
    if (lines.size() >= STATEMENTS || characters > CHARACTERS) {
      throw tooLarge(origin);
    }
    lines.add(new Line(origin.number(), text, origin.commented()));
  }

  private static Unreadable tooLarge(Line line) {
    return line.fault(
        "with its arrays written out, the file passes the limit of "
            + Digits.count(STATEMENTS, "statement")
            + " or "
            + (CHARACTERS >> 20)
            + " MB");
  }
}
