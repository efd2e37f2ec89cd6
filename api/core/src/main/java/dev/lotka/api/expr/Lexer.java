package dev.lotka.api.expr;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts an expression into tokens, and reads the symbols of typeset mathematics as operators. */
final class Lexer {
  enum Kind {
    NUMBER,
    NAME,
    SYMBOL,
    END
  }

  record Token(Kind kind, String text, int offset) {
    boolean is(String word) {
      return text.equals(word);
    }
  }

  static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{M}\\d_₀-₉]*");

  private static final Pattern TOKEN =
      Pattern.compile(
          "(?<space>[\\s\\p{Z}\\u200B]+)"
              + "|(?<number>(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+−]?\\d+)?)"
              + "|(?<name>"
              + NAME
              + "(?:\\.[\\p{L}\\p{M}\\d_₀-₉]+)*+)"
              + "|\\*\\*|[<>=!]=|[-+*/^(),<>−–×·⋅∗÷≤≥≠²³]");

  private Lexer() {}

  static List<Token> tokens(String text) {
    List<Token> tokens = new ArrayList<>();
    Matcher next = TOKEN.matcher(text);
    for (int at = 0; at < text.length(); at = next.end()) {
      if (!next.region(at, text.length()).lookingAt()) {
        throw new SyntaxError(at, unexpected(Character.toString(text.codePointAt(at))));
      } else if (next.group("number") != null) {
        tokens.add(new Token(Kind.NUMBER, next.group().replace('−', '-'), at));
      } else if (next.group("name") != null) {
        tokens.add(new Token(Kind.NAME, next.group(), at));
      } else if (next.group().equals("²") || next.group().equals("³")) {
        tokens.add(new Token(Kind.SYMBOL, "^", at));
        tokens.add(new Token(Kind.NUMBER, next.group().equals("²") ? "2" : "3", at));
      } else if (next.group("space") == null) {
        tokens.add(new Token(Kind.SYMBOL, plain(next.group()), at));
      }
    }
    tokens.add(new Token(Kind.END, "", text.length()));
    return tokens;
  }

  private static String plain(String symbol) {
    return switch (symbol) {
      case "−", "–" -> "-";
      case "×", "·", "⋅", "∗" -> "*";
      case "÷" -> "/";
      case "**" -> "^";
      case "≤" -> "<=";
      case "≥" -> ">=";
      case "≠" -> "!=";
      default -> symbol;
    };
  }

  private static String unexpected(String character) {
    return "'"
        + character
        + "' cannot stand in an expression"
        + switch (character) {
          case "[", "]", "{", "}" -> "; use round brackets";
          case "=" -> "; write only the right-hand side, and == to compare";
          case "&" -> "; write 'and'";
          case "|" -> "; write 'or', or abs(…)";
          case "!" -> "; write 'not'";
          case "%" -> "; write mod(a, b) for a remainder";
          case "“", "”", "‘", "’" -> "; curly quotes are not quotes in YAML, so remove them";
          default -> "";
        };
  }
}
