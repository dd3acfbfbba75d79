// IP addresses, as RFC 3986 §3.2.2 writes them.

import {
  Alias,
  Char,
  Chars,
  Expression,
  Literal,
  Mapped,
  Optional,
  Or,
  Repeat,
  Sequence,
  Text,
} from "../../combinators/index.js";
import type { TypicalTexts } from "../../combinators/typical.js";

// dec-octet = DIGIT / %x31-39 DIGIT / "1" 2DIGIT / "2" %x30-34 DIGIT / "25" %x30-35
export const decOctet = Alias(
  "dec-octet",
  Or(
    Sequence(Literal("25"), Char(/[0-5]/)),
    Sequence(Literal("2"), Char(/[0-4]/), Char(/\d/)),
    Sequence(Literal("1"), Chars(/\d/, 2, 2)),
    Sequence(Char(/[1-9]/), Char(/\d/)),
    Char(/\d/),
  ),
);

/** `IPv4address = dec-octet "." dec-octet "." dec-octet "." dec-octet` (RFC 3986 §3.2.2). */
export const ipv4Address = Expression(
  "IPv4address",
  Text(Repeat(decOctet, { min: 4, max: 4, separator: Literal(".") })),
);

// h16 = 1*4HEXDIG
const h16 = Alias("h16", Chars(/[\da-f]/i, 1, 4));
const h16Colon = Sequence(h16, Literal(":"));

// The RFC's eight shortened forms say one thing: "::" stands for at least one of the eight groups.
const shortened = Mapped(
  [
    Repeat(h16, { max: 7, separator: Literal(":") }),
    Literal("::"),
    Optional(Repeat(h16Colon, { max: 6 }), Or(ipv4Address, h16)),
  ],
  (head, tail) => head.length + (tail ? tail[0].length + (tail[1].includes(".") ? 2 : 1) : 0) < 8 || undefined,
);

/** `IPv6address = 6( h16 ":" ) ls32 / the shortened forms` (RFC 3986 §3.2.2). */
export const ipv6Address = Expression(
  "IPv6address",
  Text(Or(Sequence(Repeat(h16Colon, { min: 6, max: 6 }), Or(ipv4Address, Sequence(h16Colon, h16))), shortened)),
);

// IPvFuture = "v" 1*HEXDIG "." 1*( unreserved / sub-delims / ":" )
const ipvFuture = Expression("IPvFuture", Literal("v"), Chars(/[\da-f]/i), Literal("."), Chars(/[\w.~!$&'()*+,;=:-]/));

/** `IP-literal = "[" ( IPv6address / IPvFuture ) "]"` (RFC 3986 §3.2.2). */
export const ipLiteral = Expression("IP-literal", Text(Literal("["), Or(ipv6Address, ipvFuture), Literal("]")));

/** What the fuzzer starts from. */
export function typicalTexts(): TypicalTexts {
  return [
    [
      ipv4Address,
      "192.0.2.43 198.51.100.17 203.0.113.195 10.0.0.1 172.16.0.9 192.168.1.1 127.0.0.1 0.0.0.0".split(" "),
    ],
    [
      ipv6Address,
      "2001:db8::1 2001:db8:cafe::17 ::1 :: fe80::1 ::ffff:192.0.2.1 2001:DB8:0:0:8:800:200C:417A".split(" "),
    ],
  ];
}
