package dev.lotka.api.plugin;

import dev.lotka.api.text.Digits;

/**
 * The sizes past which Lotka refuses, so that a slip fails at once and not by running out of
 * memory.
 */
public final class Limits {
  /** Rows of one table, those of all the points of a sweep together. */
  public static final int ROWS = 20_000_000;

  /** States of one model. */
  public static final int STATES = 20_000;

  /** Points of one sweep. */
  public static final int SWEEP_POINTS = 10_000_000;

  /** Steps of one run at a fixed step: days of computing. */
  public static final long STEPS = 10_000_000_000_000L;

  private Limits() {}

  /** Refuses an option that asks for more than a limit allows. */
  public static void check(String option, double asked, long limit, String noun) {
    if (!(asked <= limit)) {
      throw new Refusal(
          option,
          "this asks for "
              + Digits.rounded(asked, 3)
              + " "
              + noun
              + "s; the limit is "
              + Digits.count(limit, noun));
    }
  }
}
