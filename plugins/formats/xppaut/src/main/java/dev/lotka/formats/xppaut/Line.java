package dev.lotka.formats.xppaut;

import dev.lotka.api.format.Unreadable;

/**
 * A statement, with the number of the line on which it begins.
 *
 * @param commented whether a comment stood behind it
 */
record Line(int number, String text, boolean commented) {
  Line(int number, String text) {
    this(number, text, false);
  }

  Unreadable fault(String message) {
    return new Unreadable(number, message);
  }

  Unreadable unsupported(String feature) {
    return fault(feature + " is not supported");
  }
}
