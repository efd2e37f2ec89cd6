package dev.lotka.analyses.sensitivity;

import dev.lotka.api.option.Observations;
import dev.lotka.api.plugin.Refusal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Month;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a column of times: numbers, or dates, which count in days. */
final class Times {
  private static final String CLOCK =
      "(?:[T ](?<clock>\\d{1,2}:\\d\\d(?::\\d\\d(?:\\.\\d+)?)?)Z?)?";
  private static final Pattern YEAR_FIRST =
      Pattern.compile("(?<year>\\d{4})[-/.](?<a>\\d{1,2})[-/.](?<b>\\d{1,2})" + CLOCK);
  private static final Pattern YEAR_LAST =
      Pattern.compile(
          "(?<a>\\d{1,2})(?<mark>[-/.]) ?(?<b>\\d{1,2})\\k<mark> ?(?<year>\\d{4}|\\d\\d)" + CLOCK);
  private static final Pattern DAY_THEN_NAME =
      Pattern.compile(
          "(?<b>\\d{1,2})\\.?[ -](?<a>\\p{Alpha}{3,9})\\.?[ -](?<year>\\d{4}|\\d\\d)" + CLOCK);
  private static final Pattern NAME_THEN_DAY =
      Pattern.compile("(?<a>\\p{Alpha}{3,9})\\.? (?<b>\\d{1,2}),? (?<year>\\d{4})" + CLOCK);

  /** As in spreadsheets, a year of two digits below this is in the 2000s. */
  private static final int CENTURY_TURN = 30;

  private Times() {}

  /**
   * Each row's time since the start; NaN where the cell is empty.
   *
   * @param start a number or a date, as the column is; null for 0, or for the first date
   */
  static double[] since(@Nullable String start, Observations data, String column) {
    List<Observations.Cell> cells = data.cells(column);
    if (!hasDates(data, column)) {
      if (start != null && !new Observations.Cell(start, 0, "").isNumber()) {
        throw new Refusal(
            "start", "the times are numbers, so start must be one, not '" + start + "'");
      }
      return Arrays.stream(data.numbers(column))
          .map(time -> time - (start == null ? 0 : Double.parseDouble(start)))
          .toArray();
    }
    List<Matcher> yearLast =
        cells.stream()
            .map(cell -> YEAR_LAST.matcher(cell.text()))
            .filter(Matcher::matches)
            .toList();
    boolean dayFirst =
        yearLast.stream()
            .anyMatch(
                date -> Integer.parseInt(date.group("a")) > 12 || date.group("mark").equals("."));
    boolean monthFirst = yearLast.stream().anyMatch(date -> Integer.parseInt(date.group("b")) > 12);
    double[] days =
        cells.stream()
            .mapToDouble(
                cell -> {
                  if (dayFirst == monthFirst && YEAR_LAST.matcher(cell.text()).matches()) {
                    throw data.wrong(
                        column,
                        cell,
                        "could have its day or its month first; write dates as 2024-02-01");
                  }
                  return cell.isMissing()
                      ? Double.NaN
                      : day(cell.text(), dayFirst)
                          .orElseThrow(
                              () ->
                                  data.wrong(
                                      column, cell, "is not a date; write dates as 2024-02-01"));
                })
            .toArray();
    double origin =
        start == null
            ? Arrays.stream(days).filter(Double::isFinite).min().orElseThrow()
            : Stream.of(start)
                .filter(text -> dayFirst != monthFirst || !YEAR_LAST.matcher(text).matches())
                .flatMapToDouble(text -> day(text, dayFirst).stream())
                .findFirst()
                .orElseThrow(
                    () ->
                        new Refusal(
                            "start",
                            "the times are dates, so start must be one, such as 2024-02-01"));
    return Arrays.stream(days).map(day -> day - origin).toArray();
  }

  static boolean hasDates(Observations data, String column) {
    return data.cells(column).stream()
        .filter(cell -> !cell.isMissing())
        .limit(1)
        .anyMatch(cell -> date(cell.text()).isPresent());
  }

  private static Optional<Matcher> date(String text) {
    return Stream.of(YEAR_FIRST, YEAR_LAST, DAY_THEN_NAME, NAME_THEN_DAY)
        .map(pattern -> pattern.matcher(text))
        .filter(Matcher::matches)
        .findFirst();
  }

  private static OptionalDouble day(String text, boolean dayFirst) {
    Matcher date = date(text).orElse(null);
    if (date == null) {
      return OptionalDouble.empty();
    }
    boolean swapped = dayFirst && date.pattern().equals(YEAR_LAST);
    String month = date.group(swapped ? "b" : "a").toUpperCase(Locale.ROOT);
    int year = Integer.parseInt(date.group("year"));
    try {
      int number =
          month.matches("\\d+")
              ? Integer.parseInt(month)
              : Arrays.stream(Month.values())
                  .filter(name -> name.name().startsWith(month))
                  .mapToInt(Month::getValue)
                  .findFirst()
                  .orElse(0);
      String clock = Objects.requireNonNullElse(date.group("clock"), "0:00");
      return OptionalDouble.of(
          (double)
                  LocalDate.of(
                          year >= 100 ? year : year + (year < CENTURY_TURN ? 2000 : 1900),
                          number,
                          Integer.parseInt(date.group(swapped ? "a" : "b")))
                      .toEpochDay()
              + (double)
                      LocalTime.parse(clock.indexOf(':') == 1 ? "0" + clock : clock).toNanoOfDay()
                  / 86_400e9);
    } catch (DateTimeException e) {
      return OptionalDouble.empty();
    }
  }
}
