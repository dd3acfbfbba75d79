// The ends of a connection, as proxies name them (RFC 7239 §6).

import {
  Chars,
  Digits,
  Expression,
  type Fault,
  Keyword,
  Literal,
  Lowercased,
  Mapped,
  Optional,
  Or,
  type Rule,
  Sequence,
  Text,
  Tolerated,
} from "../../combinators/index.js";
import type { TypicalTexts } from "../../combinators/typical.js";
import { unknownHop } from "../../departures.js";
import { hopJunk } from "../syntax/forgiving.js";
import { ipv4Address, ipv6Address } from "../uri/ip-addresses.js";

/** One end of a connection (RFC 7239 §6). */
export interface ForwardedNode {
  /** An IPv4 address, an IPv6 address in lower case without brackets, "unknown", or an alias that starts with "_". */
  readonly address: string;
  /** A number, or an alias that starts with "_". */
  readonly port?: number | string;
}

/** A URI scheme, in lower case. */
export type ForwardedProto = "http" | "https" | (string & {});
const zoneId: Fault = { code: "zone-id", expected: "an IPv6 address without a zone" };

// obfnode = "_" 1*( ALPHA / DIGIT / "." / "_" / "-" ), and so is obfport
const obfuscated = Expression("obfnode", Text(Literal("_"), Chars(/[\w.-]/)));

// Proxies that copy a socket's address pass on the zone of a link-local one.
const ipv6 = Lowercased(ipv6Address, Optional(Tolerated(zoneId, Literal("%"), Chars(/[\w.-]/))));
export const bareIpv6 = Mapped([ipv6], (address): ForwardedNode => ({ address }));

// node = nodename [ ":" node-port ]
export const node = Expression(
  "node",
  Mapped(
    [
      Or("nodename", Text(ipv4Address), Sequence(Literal("["), ipv6, Literal("]")), Keyword(["unknown"]), obfuscated),
      Optional(Literal(":"), Or("node-port", Digits(1, 5), obfuscated)),
    ],
    (address, port): ForwardedNode | undefined =>
      port === undefined ? { address } : +port > 65535 ? undefined : { address, port },
  ),
);

/** The node of a hop that cannot be read. */
export const unknownNode = (): ForwardedNode => ({ address: "unknown" });

/** A bad member of a list that each proxy adds to. It keeps its place, since hops are counted. */
export function BadHop<Value>(standIn: () => Value): Rule<Value>;
export function BadHop(standIn: () => unknown): Rule {
  return Tolerated(unknownHop, Mapped([hopJunk], standIn));
}

/** What the fuzzer starts from. */
export function typicalTexts(): TypicalTexts {
  return [
    [
      node,
      "192.0.2.43 203.0.113.195 198.51.100.17:52000 10.0.0.1 127.0.0.1 [2001:db8::1] [::1]:8080 unknown _hidden".split(
        " ",
      ),
    ],
  ];
}
