// No specification defines these. RFC 7239 §5 describes the first three as forerunners of the parameters of Forwarded.

import {
  Chars,
  Digits,
  Expression,
  Field,
  Literal,
  Lowercased,
  Mapped,
  Not,
  Or,
  Sequence,
  Text,
  Within,
} from "../../combinators/index.js";
import type { TypicalTexts } from "../../combinators/typical.js";
import { Forgiving } from "../syntax/forgiving.js";
import { List, memberEnd } from "../syntax/lists.js";
import { type HostAndPort, hostAndPort } from "../uri/references.js";
import { Encoded, scheme } from "../uri/uri.js";
import { BadHop, bareIpv6, type ForwardedProto, node, unknownNode } from "./nodes.js";

// X-Forwarded-For = 1#( node / IPv6address )
export const xForwardedFor = Field(
  "X-Forwarded-For",
  List(Or(Sequence(node, memberEnd), Sequence(bareIpv6, memberEnd), BadHop(unknownNode)), { min: 1 }),
);

// X-Forwarded-Host = 1#( uri-host [ ":" port ] ), where no host is empty; that is left for one that cannot be read
export const xForwardedHost = Field<readonly HostAndPort[]>(
  "X-Forwarded-Host",
  Forgiving(Sequence(Not(Literal(":")), Within(Chars(/[^, \t]/), hostAndPort)), (member) => List(member, { min: 1 }), {
    otherwise: BadHop(() => ({ host: "" })),
  }),
);

// X-Forwarded-Proto = 1#scheme
export const xForwardedProto = Field<readonly ForwardedProto[]>(
  "X-Forwarded-Proto",
  Forgiving(Lowercased(scheme), (member) => List(member, { min: 1 }), { otherwise: BadHop(() => "unknown") }),
);

const portNumber = Mapped([Digits(1, 5)], (port) => (port < 65536 ? port : undefined));

// X-Forwarded-Port = 1#port
export const xForwardedPort = Field<readonly number[]>(
  "X-Forwarded-Port",
  Forgiving(portNumber, (member) => List(member, { min: 1 }), { otherwise: BadHop(() => 0) }),
);

// prefix = path-absolute, without a comma. In a redirect, one that started with "//" would name another host.
const prefix = Expression("prefix", Text(Literal("/"), Not(Literal("/")), Encoded(/[\w.~!$&'()*+;=:@/-]/)));

// X-Forwarded-Prefix = #prefix; the members make one path, so a bad one spoils all
export const xForwardedPrefix = Field("X-Forwarded-Prefix", List(prefix));

/** What the fuzzer starts from. */
export function typicalTexts(): TypicalTexts {
  return [
    [portNumber, ["80", "443", "8080", "8443"]],
    [prefix, ["/", "/api", "/app/v2/", "/my%20app"]],
    [
      xForwardedFor,
      [
        "203.0.113.195",
        "203.0.113.195, 10.0.0.1",
        "198.51.100.17:52000,192.0.2.43",
        "2001:db8::1, 198.51.100.17, 127.0.0.1",
        "[2001:db8::1]:8080, ::ffff:10.0.0.1",
        "unknown, 192.168.1.1",
      ],
    ],
    [xForwardedProto, ["https", "http", "https, http", "wss"]],
  ];
}
