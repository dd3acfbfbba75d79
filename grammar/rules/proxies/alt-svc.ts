// Other ways to an origin (RFC 7838).

import {
  Expression,
  type Fault,
  Field,
  Keyword,
  Mapped,
  Or,
  QuotedString,
  type Reading,
  Refined,
  Sequence,
  Token,
  Tolerated,
  Within,
} from "../../combinators/index.js";
import type { TypicalTexts } from "../../combinators/typical.js";
import { unquotedValue } from "../../departures.js";
import { readPiece } from "../../engine/reader.js";
import { protocolId, unescapeBytes } from "../../values/percent.js";
import type { Draft, ParameterMap } from "../../values/records.js";
import { ForgivingList } from "../syntax/forgiving.js";
import { looseSeconds } from "../syntax/numbers.js";
import { equals, parameterRecord, parameterValue } from "../syntax/parameters.js";
import { type HostAndPort, hostAndPort } from "../uri/references.js";

/** Another place where an origin's resources can be had (RFC 7838 §3). */
export interface AlternativeService {
  /** The ALPN name, decoded, such as "h3" or "http/1.1". */
  readonly protocol: "h2" | "h3" | (string & {});
  /** Absent where it is the origin's own. An IPv6 address keeps its brackets. */
  readonly host?: string;
  readonly port: number;
  /** Seconds for which it may be used. Where absent, that is 24 hours. */
  readonly maxAge?: number;
  /** Whether it outlasts a change of network. */
  readonly persist?: true;
  readonly parameters: ParameterMap;
}

const looseProtocol: Fault = { code: "loose-protocol-id", expected: "upper-case %XX, and only where it is needed" };
const loosePersist: Fault = { code: "ignored-parameter", expected: "persist=1; another value is left out" };
const clearInList: Fault = { code: "clear-in-list", expected: "clear alone; the rest is left out" };
const badService: Fault = { code: "invalid", expected: "a port, and whole seconds in ma" };

function serviceOf(
  [id, { host, port }, parameters]: readonly [id: string, authority: HostAndPort, parameters: Record<string, string>],
  reading: Reading,
): AlternativeService | undefined {
  const { ma, persist } = parameters;
  const maxAge = ma === undefined ? 0 : readPiece(looseSeconds, ma, reading);
  if (port === undefined || maxAge === undefined) return reading.refuse(badService);
  const protocol = unescapeBytes(id);
  const service: Draft<AlternativeService> = { protocol, port, parameters };
  if (host) service.host = host;
  if (ma) service.maxAge = maxAge;
  if (persist === "1") service.persist = true;
  else if (persist !== undefined && !reading.tolerate(loosePersist, true)) return undefined;
  delete parameters.ma;
  delete parameters.persist;
  return protocolId(protocol) === id ? service : reading.tolerate(looseProtocol, service);
}

// alt-value = protocol-id "=" alt-authority *( OWS ";" OWS parameter )
const altValue = Expression(
  "alt-value",
  Refined(
    Sequence(
      Token("protocol-id"),
      equals,
      Within(Or(QuotedString("alt-authority"), Tolerated(unquotedValue, parameterValue)), hostAndPort),
      parameterRecord,
    ),
    { read: serviceOf, tolerates: [looseProtocol, loosePersist], reads: [looseSeconds] },
  ),
);

// Alt-Svc = clear / 1#alt-value; a "clear" among alternatives clears those too
export const altSvc = Field(
  "Alt-Svc",
  Mapped(
    [ForgivingList(Or(altValue, Keyword(["clear"], { caseSensitive: true })), 1)],
    (members, reading): "clear" | readonly AlternativeService[] | undefined => {
      const services = members.filter((member) => member !== "clear");
      if (services.length === members.length) return services;
      return members.length > 1 ? reading.tolerate(clearInList, "clear" as const) : "clear";
    },
    [clearInList],
  ),
);

// Alt-Used = uri-host [ ":" port ]
export const altUsed = Field("Alt-Used", hostAndPort);

/** What the fuzzer starts from. */
export function typicalTexts(): TypicalTexts {
  return [
    [
      altValue,
      [
        'h3=":443"; ma=86400',
        'h3-29=":443"',
        'h2="alt.example.com:8443"; ma=3600; persist=1',
        'h2="[2001:db8::1]:443"',
        'http%2F1.1=":8080"',
        'quic=":443"; ma=2592000; v="46,43"',
      ],
    ],
  ];
}
