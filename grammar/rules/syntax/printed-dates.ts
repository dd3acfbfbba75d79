// Dates as programming languages print them. RFC 9110 §5.6.7 encourages reading these, unless a header forbids it. The
// conditions do (§13.1.3, §13.1.4), and so does Expires (RFC 9111 §5.3): they read `httpDate` alone.

import {
  Char,
  Chars,
  Digits,
  End,
  Keyword,
  Literal,
  Mapped,
  Optional,
  Or,
  Ows,
  type Reading,
  Refused,
  Sequence,
  Skip,
  Tolerated,
} from "../../combinators/index.js";
import type { TypicalTexts } from "../../combinators/typical.js";
import { anyMonth, anyTime, anyWeekday, dateOf, gap, httpDate, looseDate } from "./dates.js";
import { withinYears } from "./timestamps.js";

const dash = Literal("-");
const fullYear = Digits(4, 4);
const dayOfMonth = Digits(1, 2);

/** An HTTP date holds whole seconds, so a fraction is cut off. */
const time = Sequence(anyTime, Optional(Literal("."), Skip(Digits())));

const offset = Mapped(
  [Keyword({ "+": 60, "-": -60 }), Digits(1, 2), Optional(Optional(Literal(":")), Digits(2, 2))],
  (sign, hours, minutes = 0) => (hours < 24 && minutes < 60 ? sign * (hours * 60 + minutes) : undefined),
);

// The zones of RFC 5322 §4.3, and those of central and eastern Europe. CST is missing, since Java and PHP print it for
// China too.
const zoneHours = { EDT: -4, EST: -5, CDT: -5, MDT: -6, MST: -7, PDT: -7, PST: -8, CET: 1, CEST: 2, EET: 2, EEST: 3 };

/** The seconds by which the zone is ahead of UTC. There must be a zone, since a time without one is often local. */
const zone = Or(
  Mapped([Skip(Keyword(["GMT", "UTC", "Z"])), Optional(offset)], (seconds = 0) => seconds),
  offset,
  Mapped([Keyword(zoneHours)], (hours) => hours * 3600),
);

// JavaScript names the zone again, in the user's language.
const zoneComment = Optional(Literal(" ("), Skip(Chars(/[^,\0-\x1f\x7f]/)));

/** The same as `dateOf`, where the zone leaves the date in a year that can be written. */
function writableDate(year: number, month: number, day: number, seconds: number, reading: Reading): Date | undefined {
  const date = dateOf(year, month, day, seconds, reading);
  return date && withinYears(date, reading);
}

// 1994-11-06T08:49:37.000Z (RFC 3339 §5.6)
const isoDate = Mapped(
  [fullYear, dash, Digits(2, 2), dash, Digits(2, 2), Or(Literal("T"), Literal(" ")), time, Ows(), zone],
  (year, month, day, seconds, ahead, reading) => writableDate(year, month, day, seconds - ahead, reading),
);

// Sun, 06 Nov 1994 09:49:37 CET
const mailDate = Mapped(
  [dayOfMonth, gap, anyMonth, gap, fullYear, gap, time, Ows(), zone],
  (day, month, year, seconds, ahead, reading) => writableDate(year, month, day, seconds - ahead, reading),
);

// Sun Nov 06 1994 09:49:37 GMT+0100 (Central European Standard Time)
const javaScriptDate = Mapped(
  [anyMonth, gap, dayOfMonth, gap, fullYear, gap, time, Ows(), zone],
  (month, day, year, seconds, ahead, reading) => writableDate(year, month, day, seconds - ahead, reading),
);

// Sun Nov 06 09:49:37 CET 1994
const javaDate = Mapped(
  [anyMonth, gap, dayOfMonth, gap, time, Ows(), zone, gap, fullYear],
  (month, day, seconds, ahead, year, reading) => writableDate(year, month, day, seconds - ahead, reading),
);

const printedDate = Or(
  isoDate,
  Sequence(Optional(anyWeekday, Skip(Chars(/[, ]/))), Or(mailDate, javaScriptDate, javaDate), zoneComment),
);

/** A date in another form than HTTP's, which names its zone. */
export const otherDate = Tolerated(looseDate, printedDate);

// Unless a tolerated form reads it, such a text gets an example for its error, and not the pieces of all those forms.
const numericDate = Refused({ code: "syntax", expected: looseDate.expected }, Char(/\d/), Chars(/[^\0]/, 0));

/** A whole field value that is an `HTTP-date`. The default mode reads other forms too, where they name their zone. */
export const timestamp = Or(numericDate, Sequence(httpDate, End()), otherDate);

/** What the fuzzer starts from. */
export function typicalTexts(): TypicalTexts {
  return [
    [
      printedDate,
      [
        "2026-06-10T06:13:20.000Z",
        "2026-06-10 08:13:20 +02:00",
        "Wed Jun 10 06:13:20 UTC 2026",
        "Wed Jun 10 2026 08:13:20 GMT+0200 (Central European Summer Time)",
      ],
    ],
  ];
}
