// Set-Cookie: strictly by RFC 6265bis §4.1.1, and by default as browsers read it (§5.6).

import {
  Ahead,
  Chars,
  Digits,
  End,
  Expression,
  type Fault,
  Field,
  Fold,
  Keyword,
  Literal,
  Loosened,
  Lowercased,
  Mapped,
  Not,
  Optional,
  Or,
  Ows,
  type Reading,
  type Rule,
  Sequence,
  type Silent,
  Tolerated,
  Until,
  Within,
} from "../../combinators/index.js";
import type { TypicalTexts } from "../../combinators/typical.js";
import { negativeSeconds } from "../../departures.js";
import { trimBlanks } from "../../values/blanks.js";
import {
  addAttribute,
  attributeFaults,
  type CookieDraft,
  cookieFlags,
  cookieOf,
  looseDomain,
  maxValueLength,
  newDraft,
} from "../../values/cookie-attributes.js";
import { allStorageFaults, type ResponseCookie, storageFaults } from "../../values/cookie-storage.js";
import { looseDate } from "../syntax/dates.js";
import { maxDeltaSeconds } from "../syntax/numbers.js";
import { emptyParts } from "../syntax/parameters.js";
import { bws } from "../syntax/whitespace.js";
import { Pair } from "./cookie.js";
import { cookieDate, saneCookieDate, usualCookieDate } from "./dates.js";

const emptyCookie: Fault = { code: "empty-cookie", expected: "a name or a value" };

// A control character anywhere makes browsers drop the whole line.
const anyName = Chars(/[^;=\0-\b\n-\x1f\x7f]/, 0);
const anyValue = Chars(/[^;\0-\b\n-\x1f\x7f]/, 0);

const attributeEnd = Sequence(bws, Ahead(Or(Literal(";"), End())));

/** `name=`. With the shared `equals`, each attribute would pay for a call. */
function Named(name: string): Rule<Silent, never> {
  return Sequence(Literal(name), bws, Literal("="), bws);
}

const dateText = Mapped([anyValue], (text) => (trimBlanks(text).length > maxValueLength ? undefined : text));

// expires-av = "Expires" "=" sane-cookie-date
const expiresAv = Expression(
  "expires-av",
  Named("Expires"),
  Loosened(looseDate, saneCookieDate, Or(Sequence(usualCookieDate, attributeEnd), Within(dateText, cookieDate))),
);

// max-age-av = "Max-Age" "=" 1*DIGIT
const maxAgeAv = Expression(
  "max-age-av",
  Named("Max-Age"),
  Mapped([Optional(Tolerated(negativeSeconds, Keyword(["-"]))), Digits(1, maxValueLength)], (minus, digits) => {
    const seconds = Math.min(digits, maxDeltaSeconds);
    return minus ? 0 - seconds : seconds;
  }),
);

// samesite-av = "SameSite" "=" ( "Strict" / "Lax" / "None" )
const sameSiteAv = Expression("samesite-av", Named("SameSite"), Keyword(["Strict", "Lax", "None"]));

// domain-av = "Domain" "=" domain-value
const domainAv = Expression(
  "domain-av",
  Named("Domain"),
  Optional(Tolerated(looseDomain, Literal("."))),
  Not(Literal(".")),
  Mapped([Lowercased(Chars(/[a-z\d.-]/i, 1, maxValueLength - 1))], (domain) => ({ domain })),
);

// path-av = "Path" "=" path-value, where that is the root; any other has the shape of an extension
const rootPathAv = Expression("root-path-av", Keyword({ "Path=/": "/" }));

// extension-av = 1*av-octet
const extensionAv = Expression("extension-av", Lowercased(anyName), Optional(Literal("="), anyValue));

// cookie-av = expires-av / max-age-av / domain-av / path-av / secure-av / httponly-av / samesite-av / extension-av
const cookieAv = Or(
  "cookie-av",
  Sequence(Or(rootPathAv, sameSiteAv, Keyword(cookieFlags), domainAv, expiresAv, maxAgeAv), attributeEnd),
  extensionAv,
);

// The value is long, so its end is searched for; `storageFaults` finds a control character in it.
const bareCookie = Mapped([Pair(anyName, Until(";"))], (pair, reading) =>
  pair.name || pair.value ? newDraft(pair) : reading.refuse(emptyCookie),
);

function finish(draft: CookieDraft, reading: Reading): ResponseCookie | undefined {
  const cookie = cookieOf(draft);
  return !reading.checking || storageFaults(cookie).every((fault) => reading.tolerate(fault, true))
    ? cookie
    : undefined;
}

// set-cookie-string = cookie-pair *( ";" OWS cookie-av )
const setCookieString = Expression(
  "set-cookie-string",
  Mapped(
    [
      Fold(bareCookie, [Literal(";"), Ows(), emptyParts, Not(End()), cookieAv], addAttribute, {
        tolerates: attributeFaults,
      }),
      emptyParts,
      End(),
    ],
    finish,
    allStorageFaults,
  ),
);

// Set-Cookie = set-cookie-string
export const setCookie = Field("Set-Cookie", setCookieString, { compileFor: "speed" });

/** What the fuzzer starts from. */
export function typicalTexts(): TypicalTexts {
  return [
    [domainAv, ["Domain=example.com", "Domain=app.example.co.uk", "domain=localhost"]],
    [extensionAv, ["Path=/docs", "Path=/secure/area/", "path=/app", "Priority=High"]],
    [
      setCookieString,
      [
        "sid=31d4d96e; Path=/; Secure; HttpOnly; SameSite=Lax",
        "id=a3fWa; Expires=Wed, 21 Oct 2037 07:28:00 GMT; Max-Age=2592000; Domain=example.com",
        "sid=; Max-Age=0; Expires=Thu, 01 Jan 1970 00:00:00 GMT; Path=/",
        "__Host-token=YWJjZA==; Secure; Path=/; SameSite=None; Partitioned",
        "__Secure-id=1; Secure; Path=/account",
      ],
    ],
  ];
}
