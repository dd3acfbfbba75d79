import {
  Ahead,
  Char,
  Comment,
  Expression,
  type Fault,
  Field,
  Literal,
  Mapped,
  Not,
  Optional,
  Or,
  Rws,
  Sequence,
  Text,
  Token,
  Tolerated,
} from "../../combinators/index.js";
import type { TypicalTexts } from "../../combinators/typical.js";
import { unknownHop } from "../../departures.js";
import type { Draft } from "../../values/records.js";
import { Forgiving, hopJunk } from "../syntax/forgiving.js";
import { parameterEnd, SimpleList } from "../syntax/lists.js";
import { product } from "../syntax/products.js";
import { lowercaseToken } from "../syntax/tokens.js";
import { ipLiteral } from "../uri/ip-addresses.js";
import { optionalPort } from "../uri/references.js";

/** A proxy or gateway that forwarded a message (RFC 9110 §7.6.3). */
export interface Hop {
  /** The protocol that it received the message by, in lower case. Absent means HTTP. */
  readonly protocol?: string;
  /** The protocol's version. Only the default mode reads and writes a hop without one. */
  readonly version?: string;
  /** A host or a pseudonym, as written. It is "unknown" for a hop that cannot be read. */
  readonly receivedBy: string;
  readonly port?: number;
  /** As written, with its parentheses. */
  readonly comment?: string;
}

const looseName: Fault = { code: "loose-pseudonym", expected: "a token as the host or pseudonym" };
const noProtocol: Fault = { code: "missing-protocol", expected: "a protocol version before the host" };

/** `received-protocol = [ protocol-name "/" ] protocol-version` (RFC 9110 §7.6.3). */
export const receivedProtocol = Expression(
  "received-protocol",
  Mapped(
    [Optional(lowercaseToken, Literal("/")), Token("protocol-version")],
    (name, version): Pick<Hop, "protocol" | "version"> => (name ? { protocol: name, version } : { version }),
  ),
);

/** `received-by = pseudonym [ ":" port ]` (RFC 9110 §7.6.3). The default mode reads an IP literal or a product too. */
export const receivedBy = Expression(
  "received-by",
  Or(Sequence(Token("pseudonym"), Not(Literal("/"))), Tolerated(looseName, Or(ipLiteral, Text(product)))),
  optionalPort,
);

// Some load balancers give their name alone.
const hop = Mapped(
  [
    Or(Sequence(receivedProtocol, Rws(), Ahead(Char(/[^,;(]/))), Tolerated(noProtocol)),
    receivedBy,
    Optional(Rws(), Comment()),
  ],
  (received, [name, port], comment): Hop => {
    const value: Draft<Hop> = { ...received, receivedBy: name };
    if (port !== undefined) value.port = port;
    if (comment) value.comment = comment;
    return value;
  },
);

// Hops are counted, so one that cannot be read keeps its place.
const badHop = Tolerated(
  unknownHop,
  Mapped([hopJunk], (): Hop => ({ receivedBy: "unknown" })),
);

// Via = #( received-protocol RWS received-by [ RWS comment ] )
export const via = Field("Via", Forgiving(hop, SimpleList, { end: parameterEnd, otherwise: badHop }));

/** What the fuzzer starts from. */
export function typicalTexts(): TypicalTexts {
  return [
    [
      hop,
      [
        "1.1 varnish",
        "1.0 fred",
        "HTTP/1.1 proxy.example.com:8080",
        "2 edge-7",
        "1.1 cache.example.net (squid/6.6)",
        "1.1 gateway (zone a (west), pool 2)",
      ],
    ],
  ];
}
