// Field values that point somewhere: a URI reference, or a host and a port.

import {
  Alias,
  Chars,
  Digits,
  Expression,
  type Fault,
  Literal,
  Loosened,
  Lowercased,
  Mapped,
  Optional,
  Or,
} from "../../combinators/index.js";
import type { TypicalTexts } from "../../combinators/typical.js";
import { repeatedHeader, uriCharacters } from "../../departures.js";
import { absoluteUri, host, partialUri, uriReference } from "./uri.js";

/** A host, and perhaps a port (RFC 9110 §7.2). */
export interface HostAndPort {
  /** In lower case. An IPv6 address keeps its brackets, as in a URL. */
  readonly host: string;
  readonly port?: number;
}

export const credentialsInUri: Fault = { code: "userinfo", expected: "no user name or password" };
const noSuchPort: Fault = { code: "no-such-port", expected: "a port up to 65535" };

/** A comma and a space before the start of a path, a URL or a Refresh is where two lines were joined. */
const secondReference = /, (?:(?:[a-z][a-z\d+.-]{0,31}:|\.{0,2})\/|\d{1,10}; ?url=)/i;

// Servers leave spaces, brackets and UTF-8 unencoded.
const anyReference = Mapped([Chars(/[^\0-\x1f\x7f]/, 0)], (text, reading) =>
  secondReference.test(text) ? reading.refuse(repeatedHeader) : text,
);

/** A whole field value that is a `URI-reference`. The default mode reads an invalid one as written. */
export const referenceValue = Loosened(uriCharacters, uriReference, anyReference);

/** The same for `absolute-URI / partial-URI`, which has no fragment. */
export const fragmentlessReference = Loosened(uriCharacters, Or(absoluteUri, partialUri), anyReference);

const portNumber = Expression(
  "port",
  Mapped([Digits()], (port, reading) => (port < 65536 ? port : reading.refuse(noSuchPort))),
);

/** `[ ":" port ]`, as a number. An empty port is no port (RFC 3986 §6.2.3). */
export const optionalPort = Optional(Literal(":"), Optional(portNumber));

/** `uri-host [ ":" port ]`, with no tolerance. The host may be empty, and may hold a comma. */
export const hostAndPort = Mapped(
  [Lowercased(Alias("uri-host", host)), optionalPort],
  (name, port): HostAndPort => (port === undefined ? { host: name } : { host: name, port }),
);

/** What the fuzzer starts from. */
export function typicalTexts(): TypicalTexts {
  return [
    [
      hostAndPort,
      "example.com www.example.com:443 example.com:80 localhost:3000 192.0.2.1:8080 [::1] [2001:db8::1]:8443".split(
        " ",
      ),
    ],
  ];
}
