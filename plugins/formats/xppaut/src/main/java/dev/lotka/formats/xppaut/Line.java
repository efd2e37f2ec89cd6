package dev.lotka.formats.xppaut;

import dev.lotka.api.format.Unreadable;

/** A statement, with the number of the line on which it begins. */
record Line(int number, String text) {
  Unreadable fault(String message) {
    return new Unreadable(number, message);
  }

  Unreadable unsupported(String feature) {
    return fault(feature + " is not supported");
  }
}
