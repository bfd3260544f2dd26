package org.cladeatlas.core.trait;

import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Dates as decimal years, in which 2020.0 is the start of 1 January. */
public final class Years {
  /** With any time of day. Nextstrain writes XX for what is not known. */
  private static final Pattern YEAR_FIRST =
      Pattern.compile(
          "(?i)(\\d{4})(?:([-/])(\\d{1,2}|XX)(?:\\2(\\d{1,2}|XX)(?:[T ]\\d{1,2}:\\d.*)?)?)?");

  private static final Pattern YEAR_LAST =
      Pattern.compile("(\\d{1,2})([-/.])(\\d{1,2})\\2(\\d{4})");

  /** As GenBank writes them: 12-Mar-2021, or Mar-2021. */
  private static final Pattern DAY_MONTH =
      Pattern.compile(
          "(?:(?<day>\\d{1,2})[-/. ]*)?(?<month>\\p{Alpha}{3,9})[-/., ]*(?<year>\\d{4})");

  private static final Pattern MONTH_DAY =
      Pattern.compile("(?<month>\\p{Alpha}{3,9})[-. ]+(?<day>\\d{1,2})[-, ]+(?<year>\\d{4})");
  private static final Pattern YEAR_MONTH =
      Pattern.compile("(?<year>\\d{4})[-/ ](?<month>\\p{Alpha}{3,9})(?:[-/ ](?<day>\\d{1,2}))?");
  private static final Pattern WEEK = Pattern.compile("(\\d{4})-?W(0?[1-9]|[1-4]\\d|5[0-3])");
  private static final Pattern DECIMAL = Pattern.compile("\\d{4}\\.\\d+");
  private static final Pattern PERIOD = Pattern.compile("([^/]*\\d{4}[^/]*)/([^/]*\\d{4}[^/]*)");

  private Years() {}

  /**
   * A date that can be read in only one way, or NaN. A year, a month, a week and a period such as
   * 2020-03-01/2020-03-09 stand for their middle.
   */
  public static double of(String text) {
    Matcher period = PERIOD.matcher(text);
    Matcher week = WEEK.matcher(text);
    if (period.matches()) {
      return (of(period.group(1)) + of(period.group(2))) / 2;
    } else if (week.matches()) {
      // The first week is the one with 4 January.
      LocalDate first = LocalDate.of(Integer.parseInt(week.group(1)), 1, 4);
      return of(first.with(DayOfWeek.THURSDAY).plusWeeks(Long.parseLong(week.group(2)) - 1));
    } else if (DECIMAL.matcher(text).matches()) {
      return Double.parseDouble(text);
    }
    return Stream.of(DAY_MONTH, MONTH_DAY, YEAR_MONTH)
        .map(form -> form.matcher(text))
        .filter(Matcher::matches)
        .mapToDouble(Years::ofNamedMonth)
        .findFirst()
        .orElseGet(() -> ofYearFirst(text));
  }

  private static double ofNamedMonth(Matcher date) {
    String name = date.group("month").toUpperCase(Locale.ROOT);
    for (Month month : Month.values()) {
      if (month.name().startsWith(name)) {
        String day = Objects.requireNonNullElse(date.group("day"), "15");
        return of(Integer.parseInt(date.group("year")), Integer.toString(month.getValue()), day);
      }
    }
    return Double.NaN;
  }

  private static double ofYearFirst(String text) {
    Matcher date = YEAR_FIRST.matcher(text);
    if (!date.matches()) {
      return Double.NaN;
    }
    int year = Integer.parseInt(date.group(1));
    if (!isKnown(date.group(3))) {
      return year + 0.5;
    }
    return of(year, date.group(3), isKnown(date.group(4)) ? date.group(4) : "15");
  }

  /** Any date, also one with its year last, or NaN. Dots always mean that the day is first. */
  static double of(String text, boolean dayFirst) {
    Matcher date = YEAR_LAST.matcher(text);
    if (!date.matches()) {
      return of(text);
    }
    int day = dayFirst || date.group(2).equals(".") ? 1 : 3;
    return of(Integer.parseInt(date.group(4)), date.group(4 - day), date.group(day));
  }

  private static boolean isKnown(@Nullable String part) {
    return part != null && Character.isDigit(part.charAt(0));
  }

  private static double of(int year, String month, String day) {
    try {
      return of(LocalDate.of(year, Integer.parseInt(month), Integer.parseInt(day)));
    } catch (DateTimeException noSuchDay) {
      return Double.NaN;
    }
  }

  static double of(LocalDate date) {
    return date.getYear() + (date.getDayOfYear() - 1.0) / date.lengthOfYear();
  }

  /** The day that starts nearest to a moment. */
  public static LocalDate date(double year) {
    LocalDate first = LocalDate.of((int) Math.floor(year), 1, 1);
    return first.plusDays(Math.round((year - first.getYear()) * first.lengthOfYear()));
  }
}
