// Origins (Fetch §3.2), and the headers that name them.

import {
  Alias,
  Char,
  Chars,
  Expression,
  type Fault,
  Field,
  Keyword,
  Literal,
  Lowercased,
  Mapped,
  Not,
  Optional,
  Or,
  type Reading,
  Sequence,
  Skip,
  Text,
  Tolerated,
} from "../../combinators/index.js";
import type { TypicalTexts } from "../../combinators/typical.js";
import { badMember } from "../../departures.js";
import { ExactList, memberEnd, NonEmpty, withMembers } from "../syntax/lists.js";
import { ipv6Address } from "../uri/ip-addresses.js";

/** An origin that is not opaque (RFC 6454 §4). */
export interface TupleOrigin {
  /** Without the colon: "https". */
  readonly scheme: "http" | "https" | (string & {});
  /** A name or an address. IPv6 keeps its brackets, as in a URL. It is "" in `file://`. */
  readonly host: string;
  /** Browsers leave out the scheme's default port. */
  readonly port?: number;
}

const notSerialized: Fault = { code: "invalid-origin", expected: "an origin as a browser writes it" };

/** The schemes whose hosts are compared without case, and their default ports. */
export const webPorts: Readonly<Record<string, number>> = { http: 80, https: 443, ws: 80, wss: 443 };

function toOrigin(scheme: string, host: string, port: string | undefined, reading: Reading): TupleOrigin | undefined {
  if (port === undefined) return { scheme, host };
  return +port > 65535 || /^0./.test(port) ? reading.refuse(notSerialized) : { scheme, host, port: +port };
}

const serializedScheme = Text(Char(/[a-z]/), Chars(/[a-z\d+.-]/, 0));
const bracketedAddress = Text(Literal("["), ipv6Address, Literal("]"));
const serializedPort = Optional(Literal(":"), Chars(/\d/));

// serialized-origin = serialized-scheme "://" serialized-host [ ":" serialized-port ]
// Browsers compare origins byte for byte, so a capital, a slash at the end or a padded port matches nothing.
// Fetch's ABNF has no "_" or final "." in a host, but its algorithm writes both.
const serializedOrigin = Expression(
  "serialized-origin",
  Mapped(
    [serializedScheme, Literal("://"), Or(Chars(/[a-z\d_.-]/), bracketedAddress), serializedPort],
    (scheme, host, port, reading) =>
      /[A-F]/.test(host) ? reading.refuse(notSerialized) : toOrigin(scheme, host, port, reading),
  ),
);

const webScheme = Sequence(Keyword(Object.keys(webPorts)), Literal("://"));

// The pages of extensions and apps have schemes of their own. Their host may be empty, and its letter case counts.
const appOrigin = Mapped(
  [Not(webScheme), serializedScheme, Literal("://"), Chars(/[\w.-]/, 0), serializedPort],
  toOrigin,
);

// In a request, a capital in a web origin changes nothing. In a response it makes a browser refuse, so is not read.
const capitalisedOrigin = Mapped(
  [webScheme, Lowercased(Or(Chars(/[\w.-]/), bracketedAddress)), serializedPort],
  toOrigin,
);

// origin-or-null = serialized-origin / %s"null"
const origins = [Sequence(serializedOrigin, Not(Char(/[A-Z]/))), Keyword(["null"], { caseSensitive: true })] as const;

const originOrWildcard = Or(
  Or("origin-or-null", ...origins),
  Alias("wildcard", Keyword(["*"])),
  Tolerated(notSerialized, appOrigin),
);

// Origin = origin-or-null
export const origin = Field(
  "Origin",
  Or("origin-or-null", ...origins, Tolerated(notSerialized, Or(appOrigin, capitalisedOrigin))),
);

// Access-Control-Allow-Origin = origin-or-null / wildcard
export const accessControlAllowOrigin = Field("Access-Control-Allow-Origin", originOrWildcard);

// To a browser, a member that is no origin matches nothing, and the others still count.
const listedOrigin = Or(Sequence(originOrWildcard, memberEnd), Tolerated(badMember, Skip(Chars(/[^,"]/))));

// Timing-Allow-Origin = 1#( origin-or-null / wildcard )
export const timingAllowOrigin = Field(
  "Timing-Allow-Origin",
  Mapped([NonEmpty(ExactList(listedOrigin, 1))], withMembers),
);

/** What the fuzzer starts from. */
export function typicalTexts(): TypicalTexts {
  return [
    [
      serializedOrigin,
      [
        "https://example.com",
        "http://example.com",
        "https://app.example.com",
        "https://example.com:8443",
        "https://example.com.example.net",
        "https://notexample.com",
        "http://localhost:3000",
        "http://127.0.0.1:8080",
        "http://[::1]:5173",
        "https://xn--bcher-kva.example",
        "capacitor://localhost",
      ],
    ],
  ];
}
