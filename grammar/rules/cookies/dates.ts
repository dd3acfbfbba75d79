// The date in a cookie's Expires (RFC 6265bis §5.1.1). It is no HTTP-date: browsers pick its parts out in any order,
// and pay no heed to a zone.

import {
  Char,
  Chars,
  Digits,
  Expression,
  Fold,
  Keyword,
  Literal,
  Mapped,
  Not,
  Optional,
  Skip,
} from "../../combinators/index.js";
import type { TypicalTexts } from "../../combinators/typical.js";
import { dayNumber, instant, months } from "../../values/calendar.js";
import { imfFixdate } from "../syntax/dates.js";

/** Browsers ignore a date before this year. */
const firstCookieYear = 1601;

const colon = Literal(":");
const gap = Skip(Char(/[ -]/));
const monthName = Keyword(months);

function dateOf(
  day: number,
  month: number,
  written: number,
  hour: number,
  minute: number,
  second: number,
): Date | undefined {
  const year = written + (written < 70 ? 2000 : written < 100 ? 1900 : 0);
  const days = dayNumber(year, month, day);
  if (days === undefined || year < firstCookieYear || hour > 23 || minute > 59 || second > 59) return undefined;
  return instant(days, hour * 3600 + minute * 60 + second);
}

// sane-cookie-date = IMF-fixdate, but for those that browsers ignore: a leap second, or too early a year
export const saneCookieDate = Expression(
  "sane-cookie-date",
  Mapped([Not(Chars(/[^:;]/), Literal(":59:6")), imfFixdate], (date) =>
    date.getUTCFullYear() < firstCookieYear ? undefined : date,
  ),
);

/** The form that nearly all servers send, with spaces or dashes. It gives what `cookieDate` does, sooner. */
export const usualCookieDate = Mapped(
  [
    // Every weekday fits these three classes, and no month does.
    Skip(Char(/[FMSTW]/), Char(/[aehoru]/), Char(/[deintu]/)),
    Literal(", "),
    Digits(2, 2),
    gap,
    monthName,
    gap,
    Digits(2, 4),
    gap,
    Digits(2, 2),
    colon,
    Digits(2, 2),
    colon,
    Digits(2, 2),
    Literal(" GMT"),
  ],
  dateOf,
);

type Clock = readonly [minute: number, second: number];

interface Found {
  time?: readonly [hour: number, ...Clock];
  day?: number;
  month?: number;
  year?: number;
}

/** Takes a date-token, by how it starts, for the first part that it fits and that is still missing. */
function addToken(found: Found, digits: string, clock: Clock | undefined, month: number | undefined): Found {
  const { length } = digits;
  const short = length === 1 || length === 2;
  if (short && clock && !found.time) found.time = [+digits, ...clock];
  else if (short && found.day === undefined) found.day = +digits;
  else if (length > 1 && length < 5) found.year ??= +digits;
  else if (!length && !clock && month) found.month ??= month;
  return found;
}

// cookie-date = *delimiter date-token *( 1*delimiter date-token ) *delimiter
export const cookieDate = Expression(
  "cookie-date",
  Mapped(
    [
      Fold(
        Mapped([], (): Found => ({})),
        [
          Chars(/\d/, 0),
          Optional(colon, Digits(1, 2), colon, Digits(1, 2), Not(Char(/\d/))),
          Optional(monthName),
          Skip(Chars(/[^\t -/;-@[-`{-~]/, 0)),
        ],
        addToken,
        { separator: Chars(/[\t -/;-@[-`{-~]/) },
      ),
    ],
    ({ time, day, month, year }) =>
      time && day && month && year !== undefined ? dateOf(day, month, year, ...time) : undefined,
  ),
);

/** What the fuzzer starts from. */
export function typicalTexts(): TypicalTexts {
  return [
    [usualCookieDate, ["Wed, 21-Oct-2037 07:28:00 GMT", "Thu, 01-Jan-70 00:00:01 GMT", "Tue, 31 Dec 69 23:59:59 GMT"]],
  ];
}
