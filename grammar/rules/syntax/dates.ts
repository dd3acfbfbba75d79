// HTTP dates (RFC 9110 §5.6.7).

import {
  Char,
  Chars,
  Digits,
  Expression,
  type Fault,
  Keyword,
  Literal,
  Mapped,
  Not,
  Optional,
  Or,
  Ows,
  type Reading,
  Sequence,
  Skip,
  Tolerated,
} from "../../combinators/index.js";
import type { TypicalTexts } from "../../combinators/typical.js";
import { dayNumber, instant, months, weekdayOf } from "../../values/calendar.js";

export const looseDate: Fault = { code: "loose-date", expected: "a date like Sun, 06 Nov 1994 08:49:37 GMT" };
const wrongWeekday: Fault = { code: "wrong-weekday", expected: "the weekday on which the date falls" };
const dateSuffix: Fault = { code: "date-suffix", expected: "nothing after the date; the length is left out" };
const noSuchDate: Fault = { code: "no-such-date", expected: "a date and time that exist" };

const weekdays = { Sun: 0, Mon: 1, Tue: 2, Wed: 3, Thu: 4, Fri: 5, Sat: 6 };
const exactly = { caseSensitive: true };
const space = Literal(" ");
const colon = Literal(":");

/** A Date cannot hold the leap second 23:59:60, so it is read as the second before. */
function secondOfDay(hour: number, minute: number, second: number, reading: Reading): number | undefined {
  if (hour === 23 && minute === 59 && second === 60) return 86399;
  return hour < 24 && minute < 60 && second < 60 ? hour * 3600 + minute * 60 + second : reading.refuse(noSuchDate);
}

export const dayName = Expression("day-name", Keyword(weekdays, exactly));
export const monthName = Expression("month", Keyword(months, exactly));

/** `time-of-day = hour ":" minute ":" second` (RFC 9110 §5.6.7). */
export const timeOfDay = Expression(
  "time-of-day",
  Mapped([Digits(2, 2), colon, Digits(2, 2), colon, Digits(2, 2)], secondOfDay),
);

/** `IMF-fixdate = day-name "," SP day SP month SP year SP time-of-day SP GMT` (RFC 9110 §5.6.7). */
export const imfFixdate = Expression(
  "IMF-fixdate",
  Mapped(
    [
      dayName,
      Literal(", "),
      Expression("day", Digits(2, 2)),
      space,
      monthName,
      space,
      Expression("year", Digits(4, 4)),
      space,
      timeOfDay,
      Literal(" GMT", exactly),
      Not(Char(/[+-]/)),
    ],
    (weekday, day, month, year, seconds, reading) => {
      const days = dayNumber(year, month, day);
      if (days === undefined) return reading.refuse(noSuchDate);
      const date = instant(days, seconds);
      return weekday === weekdayOf(days) ? date : reading.tolerate(wrongWeekday, date);
    },
    [wrongWeekday],
  ),
);

export const gap = Skip(Chars(/[ -]/));
const letters = Chars(/[a-z]/i);

/** A name from the calendar, in full or cut to at least three letters, as its place in the list. */
function placeIn(names: string): (word: string) => number | undefined {
  const all = names.split(" ");
  return (word) => (word.length > 2 && all.findIndex((name) => name.startsWith(word.toLowerCase())) + 1) || undefined;
}

export const anyWeekday = Skip(Mapped([letters], placeIn("sunday monday tuesday wednesday thursday friday saturday")));
export const anyMonth = Mapped(
  [letters],
  placeIn("january february march april may june july august september october november december"),
);
export const anyTime = Mapped([Digits(1, 2), colon, Digits(1, 2), colon, Digits(1, 2)], secondOfDay);

/** Two digits mean the latest such year that is at most 50 years ahead. */
export const twoDigitYear = Mapped([Digits(2, 2)], (digits) => {
  const latest = new Date().getUTCFullYear() + 50;
  return latest - ((latest - digits) % 100);
});

const anyYear = Or(Digits(4, 4), twoDigitYear);

/** The seconds by which the zone is ahead of UTC. */
const anyZone = Sequence(
  Ows(),
  Optional(Skip(Keyword(["GMT", "UTC", "UT", "Z"]))),
  Optional(
    Mapped([Keyword({ "+": 60, "-": -60 }), Digits(2, 2), Optional(colon), Digits(2, 2)], (sign, hours, minutes) =>
      hours < 24 && minutes < 60 ? sign * (hours * 60 + minutes) : undefined,
    ),
  ),
);

/** The instant some seconds into a day, if the day exists. */
export function dateOf(year: number, month: number, day: number, seconds: number, reading: Reading): Date | undefined {
  const days = dayNumber(year, month, day);
  return days === undefined ? reading.refuse(noSuchDate) : instant(days, seconds);
}

// obs-date = rfc850-date / asctime-date
// Servers also mix these with IMF-fixdate, and name the zone as mail does. The weekday adds nothing, so it may be
// wrong or missing.
const anyDate = Sequence(
  Optional(anyWeekday, Skip(Chars(/[, ]/))),
  Or(
    Mapped(
      [Digits(1, 2), gap, anyMonth, gap, anyYear, gap, anyTime, anyZone],
      (day, month, year, time, zone = 0, reading) => dateOf(year, month, day, time - zone, reading),
    ),
    Mapped(
      [anyMonth, gap, Digits(1, 2), gap, anyTime, gap, Digits(4, 4), anyZone],
      (month, day, time, year, zone = 0, reading) => dateOf(year, month, day, time - zone, reading),
    ),
  ),
);

// Old browsers add the cached length to If-Modified-Since.
const length = Optional(Tolerated(dateSuffix, Ows(), Literal(";"), Ows(), Literal("length="), Skip(Digits())));

/** `HTTP-date = IMF-fixdate / obs-date` (RFC 9110 §5.6.7); a sender must use the first. */
export const httpDate = Expression("HTTP-date", Or(imfFixdate, Tolerated(looseDate, anyDate)), length);

/** What the fuzzer starts from. */
export function typicalTexts(): TypicalTexts {
  const edges = [
    "Sun, 06 Nov 1994 08:49:37 GMT",
    "Thu, 01 Jan 1970 00:00:00 GMT",
    "Wed, 31 Dec 1969 23:59:59 GMT",
    "Tue, 29 Feb 2000 12:00:00 GMT",
    "Sat, 31 Dec 2016 23:59:60 GMT",
    "Tue, 19 Jan 2038 03:14:08 GMT",
    "Fri, 31 Dec 9999 23:59:59 GMT",
    "Mon, 01 Jan 0001 00:00:00 GMT",
  ];
  const spread = Array.from({ length: 36 }, (_, step) =>
    new Date(Date.UTC(2005 + step, step * 5, step * 7, step, step * 11, step * 13)).toUTCString(),
  );
  return [
    [imfFixdate, [...edges, ...spread]],
    [
      anyDate,
      [
        "Sunday, 06-Nov-94 08:49:37 GMT",
        "Sun Nov  6 08:49:37 1994",
        "Wed, 21-Oct-2015 07:28:00 GMT",
        "Wed, 21 Oct 2015 09:28:00 +0200",
        "Thu, 1 Jan 2026 0:00:00 UTC",
      ],
    ],
  ];
}
