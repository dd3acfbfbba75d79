// Dates as RFC 3339 §5.6 has them, which vendors' headers use beside HTTP dates.

import {
  Chars,
  Digits,
  Expression,
  Keyword,
  Literal,
  Mapped,
  Optional,
  Or,
  type Reading,
} from "../../combinators/index.js";
import type { TypicalTexts } from "../../combinators/typical.js";
import { dateOf, timeOfDay } from "./dates.js";

const dash = Literal("-");

/** An offset from UTC, such as "+02:00" or "-0800", as the seconds by which it is ahead. */
export const numericOffset = Expression(
  "time-numoffset",
  Mapped(
    [Keyword({ "+": 60, "-": -60 }), Digits(2, 2), Optional(Literal(":")), Digits(2, 2)],
    (sign, hours, minutes) => (hours < 24 && minutes < 60 ? sign * (hours * 60 + minutes) : undefined),
  ),
);

/** `full-date = date-fullyear "-" date-month "-" date-mday`. It yields the start of that day in UTC. */
export const fullDate = Expression(
  "full-date",
  Mapped([Digits(4, 4), dash, Digits(2, 2), dash, Digits(2, 2)], (year, month, day, reading) =>
    dateOf(year, month, day, 0, reading),
  ),
);

/** `date-time = full-date "T" partial-time time-offset`. It yields a `Date`, which holds whole milliseconds. */
export const dateTime = Expression(
  "date-time",
  Mapped(
    [fullDate, Literal("T"), timeOfDay, Optional(Literal("."), Chars(/\d/)), Or(Keyword({ Z: 0 }), numericOffset)],
    (day, seconds, fraction = "", offset) =>
      new Date(+day + (seconds - offset) * 1000 + Number(fraction.slice(0, 3).padEnd(3, "0"))),
  ),
);

/** Refuses a date that its offset has moved out of the years that four digits can write. */
export function withinYears(date: Date, reading: Reading): Date | undefined {
  const year = date.getUTCFullYear();
  return year >= 0 && year <= 9999 ? date : reading.refuse({ code: "no-such-date", expected: "a year from 0 to 9999" });
}

/** What the fuzzer starts from. */
export function typicalTexts(): TypicalTexts {
  return [
    [fullDate, ["2025-06-25", "2024-02-29", "1970-01-01", "2038-01-19"]],
    [
      dateTime,
      ["2025-06-25T15:00:00Z", "2030-12-31T23:59:59.999Z", "2026-03-01T00:30:00+05:30", "2024-02-29T18:00:00-08:00"],
    ],
  ];
}
