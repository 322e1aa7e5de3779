package matchpoint.io.table;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import matchpoint.io.InputException;
import matchpoint.units.Amount;
import matchpoint.units.Quantity;
import matchpoint.units.UnitException;

/** How long each row of a time series lasts: as its duration says, or until the next row. */
final class Times {
  private static final Set<String> DURATIONS = Set.of("duration", "hours", "timestep");
  private static final Set<String> MOMENTS =
      Set.of("time", "date", "datetime", "date/time", "timestamp", "hour", "zeit", "datum");
  private static final String MONTHS = "jan feb mar apr may jun jul aug sep oct nov dec";
  private static final Pattern DOTTED_DATE = Pattern.compile("\\d+\\.\\d+\\.\\d");

  private static final Pattern MOMENT =
      Pattern.compile(
          "(?:(?<first>\\d{1,4}|[a-z]{3,9})[-./ ](?<second>\\d{1,2}|[a-z]{3,9}),?[-./ ](?<third>\\d{1,4})(?![\\d:]))?[t, ]*"
              + "(?:(?<hour>\\d\\d?):(?<minute>\\d\\d)(?::(?<seconds>\\d\\d)(?:[.,]\\d+)?)? ?(?<half>[ap]m)? ?(?:z|utc|(?<zone>[-+]\\d\\d(?::?\\d\\d)?))?)?");

  private static final Pattern ELAPSED = Pattern.compile("(\\d{1,6}):([0-5]\\d)(?::([0-5]\\d))?");

  private final List<Grid.Line> rows;
  private final Decimals decimals;

  private Times(List<Grid.Line> rows, Decimals decimals) {
    this.rows = rows;
    this.decimals = decimals;
  }

  static boolean isHeading(Heading heading) {
    return DURATIONS.contains(Heading.key(heading.name()))
        || MOMENTS.contains(Heading.key(heading.name()));
  }

  /**
   * In seconds; none when no column holds times.
   *
   * @throws InputException when one does, but they cannot be told
   */
  static List<Double> durations(
      List<Heading> headings, List<Grid.Line> rows, Decimals decimals, List<String> notices) {
    Times times = new Times(rows, decimals);
    List<Heading> moments =
        headings.stream()
            .filter(each -> MOMENTS.contains(Heading.key(each.name())))
            .sorted(Comparator.comparing(each -> !Heading.key(each.name()).startsWith("dat")))
            .toList();
    Heading duration =
        headings.stream()
            .filter(each -> DURATIONS.contains(Heading.key(each.name())))
            .min(Comparator.comparing(Times::mayBeMeter))
            .orElse(null);
    if (duration != null && !mayBeMeter(duration)) {
      return times.spans(duration);
    }
    if (duration == null) {
      return moments.isEmpty() ? List.of() : Gaps.leaveOut(times.between(moments), rows, notices);
    }
    List<Double> steps;
    try {
      steps = moments.isEmpty() ? List.of() : times.between(moments);
    } catch (InputException unreadable) {
      steps = List.of();
    }
    if (steps.isEmpty()) {
      return times.unlessMeter(duration);
    }
    if (times.fitsInto(duration, steps)) {
      return times.spans(duration);
    }
    notices.add(
        "The column \""
            + duration.text()
            + "\" does not fit the times of the rows, so it is taken for a meter and only carried along.");
    return Gaps.leaveOut(steps, rows, notices);
  }

  /**
   * A column called Hours holds how long each row lasts, or the reading of a running-hours meter.
   */
  private static boolean mayBeMeter(Heading heading) {
    return Heading.key(heading.name()).equals("hours");
  }

  private List<Double> spans(Heading heading) {
    return rows.stream().map(row -> span(heading, row)).toList();
  }

  private boolean fitsInto(Heading heading, List<Double> steps) {
    try {
      return spans(heading).stream().mapToDouble(Double::doubleValue).sum()
          <= 1.1 * steps.stream().mapToDouble(Double::doubleValue).sum();
    } catch (InputException unreadable) {
      return false;
    }
  }

  /** A meter never falls, and ends by creeping up by little of its reading. */
  private List<Double> unlessMeter(Heading heading) {
    List<Double> spans = spans(heading);
    boolean counts =
        spans.size() > 2
            && spans.get(spans.size() - 1) > spans.get(0)
            && IntStream.range(1, spans.size()).allMatch(i -> spans.get(i) >= spans.get(i - 1))
            && spans.get(spans.size() - 1) - spans.get(spans.size() - 2)
                < 0.1 * spans.get(spans.size() - 1);
    if (counts) {
      throw new InputException(
          "The column \""
              + heading.text()
              + "\" rises like a meter; head it \"duration [h]\" if it is how long each row lasts, or \"time [h]\" if it is when");
    }
    return spans;
  }

  private double span(Heading heading, Grid.Line row) {
    Matcher clock = ELAPSED.matcher(row.cell(heading.column()));
    if (clock.matches()) {
      return 3600.0 * Integer.parseInt(clock.group(1))
          + 60 * Integer.parseInt(clock.group(2))
          + Integer.parseInt(Objects.requireNonNullElse(clock.group(3), "0"));
    }
    try {
      String cell = decimals.plain(row, heading.column());
      String unit =
          heading.unit().isEmpty() && Heading.key(heading.name()).startsWith("hour")
              ? "h"
              : heading.unit();
      Amount amount = Amount.parse(Decimals.isBare(cell) ? cell + " " + unit : cell, Quantity.TIME);
      if (amount.si() < 0 || amount.si() > 1e12 || amount.ofDesign()) {
        throw new InputException("\"" + cell + "\" is not a length of time");
      }
      return amount.si();
    } catch (UnitException | InputException e) {
      throw new InputException(heading.place(row.number()) + ": " + e.getMessage());
    }
  }

  /** Dates such as 01/02/2024 are tried both ways, and must give one answer. */
  private List<Double> between(List<Heading> headings) {
    Set<List<Double>> readings = new HashSet<>();
    List<InputException> failures = new ArrayList<>();
    for (boolean dayFirst : List.of(true, false)) {
      try {
        readings.add(steps(headings, dayFirst));
      } catch (InputException e) {
        failures.add(e);
      }
    }
    if (readings.isEmpty()) {
      throw failures.get(0);
    }
    if (readings.size() > 1) {
      throw new InputException(
          headings.get(0).place(rows.get(0).number())
              + ": the dates can be read day first or month first; write them as year-month-day");
    }
    return readings.iterator().next();
  }

  private List<Double> steps(List<Heading> headings, boolean dayFirst) {
    List<Double> steps = new ArrayList<>();
    double before = Double.NaN;
    List<Heading> serial = headings.stream().filter(this::isSerial).toList();
    for (Grid.Line row : rows) {
      double now = 0;
      for (int i = 0; i < Math.min(2, headings.size()); i++) {
        Heading heading = headings.get(i);
        String cell = row.cell(heading.column());
        // A second column counts only as the time of day that a date lacks.
        if (i == 0 || now % 86_400 == 0) {
          double part =
              serial.contains(heading)
                  ? Math.rint(86_400 * decimals.bareNumber(row, heading.column()))
                  : Decimals.isBare(cell) && !DOTTED_DATE.matcher(cell).lookingAt()
                      ? span(heading, row)
                      : moment(heading, row, dayFirst);
          now += i == 0 ? part : part > 86_400 ? 0 : part;
        }
      }
      if (now <= before) {
        throw new InputException(
            headings.get(0).place(row.number())
                + ": the time is not later than that of the row before");
      }
      if (!Double.isNaN(before)) {
        steps.add(now - before);
      }
      before = now;
    }
    if (steps.isEmpty()) {
      throw new InputException(
          "One row does not tell how long it lasts; add a column \"duration [h]\"");
    }
    steps.add(steps.get(steps.size() - 1));
    return steps;
  }

  /**
   * A spreadsheet's dates that have lost their format are days since 1900; these are the years 1982
   * to 2091.
   */
  private boolean isSerial(Heading heading) {
    double[] days =
        rows.stream().mapToDouble(row -> decimals.bareNumber(row, heading.column())).toArray();
    return heading.unit().isEmpty()
        && !Heading.key(heading.name()).equals("hour")
        && Arrays.stream(days).allMatch(day -> day > 30_000 && day < 70_000)
        && (Heading.key(heading.name()).startsWith("dat")
            || Arrays.stream(days).anyMatch(day -> day % 1 != 0));
  }

  private static double moment(Heading heading, Grid.Line row, boolean dayFirst) {
    String cell = row.cell(heading.column());
    Matcher parts = MOMENT.matcher(cell.toLowerCase(Locale.ROOT));
    try {
      if (cell.isEmpty() || !parts.matches()) {
        throw new DateTimeException(cell);
      }
      return 86_400.0 * day(parts, dayFirst) + timeOfDay(parts);
    } catch (DateTimeException | NumberFormatException e) {
      throw new InputException(
          heading.place(row.number())
              + ": \""
              + cell
              + "\" is not a time, such as 2025-01-31 14:00");
    }
  }

  private static long day(Matcher parts, boolean dayFirst) {
    String first = parts.group("first");
    if (first == null) {
      return 0;
    }
    String second = parts.group("second");
    int third = Integer.parseInt(parts.group("third"));
    if (first.matches("\\d{4}")) {
      return LocalDate.of(Integer.parseInt(first), month(second), third).toEpochDay();
    }
    boolean dotted = parts.group().charAt(first.length()) == '.';
    boolean monthFirst =
        Character.isLetter(first.charAt(0))
            || !(dayFirst || dotted || Character.isLetter(second.charAt(0)));
    return LocalDate.of(
            third < 100 ? 2000 + third : third,
            month(monthFirst ? first : second),
            Integer.parseInt(monthFirst ? second : first))
        .toEpochDay();
  }

  private static int month(String text) {
    return Character.isDigit(text.charAt(0))
        ? Integer.parseInt(text)
        : Math.floorDiv(MONTHS.indexOf(text.substring(0, 3)), 4) + 1;
  }

  private static int timeOfDay(Matcher parts) {
    if (parts.group("hour") == null) {
      return 0;
    }
    int hour = Integer.parseInt(parts.group("hour"));
    int minute = Integer.parseInt(parts.group("minute"));
    if (hour > 24 || minute > 59) {
      throw new DateTimeException(parts.group());
    }
    String half = parts.group("half");
    String zone = parts.group("zone");
    return 3600 * (half == null ? hour : hour % 12 + (half.equals("pm") ? 12 : 0))
        + 60 * minute
        + Integer.parseInt(Objects.requireNonNullElse(parts.group("seconds"), "0"))
        - (zone == null ? 0 : ZoneOffset.of(zone).getTotalSeconds());
  }
}
