// How WebDAV names a resource or a state (RFC 4918 §8.3, §10.1).

import {
  Alias,
  Expression,
  type Fault,
  Literal,
  Mapped,
  Not,
  Or,
  type Reading,
  Text,
} from "../../combinators/index.js";
import type { TypicalTexts } from "../../combinators/typical.js";
import { absoluteUri, optionalQuery, pathAbempty, segment } from "../uri/uri.js";

const dotSegment: Fault = { code: "dot-segment", expected: "a path without . or .. segments" };

/** `Coded-URL = "<" absolute-URI ">"` (RFC 4918 §10.1). It yields the URI. */
export const codedUrl = Expression("Coded-URL", Literal("<"), absoluteUri, Literal(">"));

/** The slash that starts a path. Two would start a host. */
export const rootSlash = Text(Literal("/"), Not(Literal("/")));

/** Refuses the dot segments that a sender must not use. A `URL` takes "%2e" for a dot. */
export function withoutDotSegments(reference: string, reading: Reading): string | undefined {
  return /^[^?]*?\/(?:\.|%2e){1,2}(?:[/?]|$)/i.test(reference) ? reading.refuse(dotSegment) : reference;
}

const pathAbsolute = Alias("path-absolute", Text(rootSlash, segment, pathAbempty));

/** `Simple-ref = absolute-URI / ( path-absolute [ "?" query ] )` (RFC 4918 §8.3), as written. */
export const simpleRef = Expression(
  "Simple-ref",
  Mapped([Or(absoluteUri, Text(pathAbsolute, optionalQuery))], withoutDotSegments),
);

/** What the fuzzer starts from. */
export function typicalTexts(): TypicalTexts {
  return [
    [
      codedUrl,
      ["<urn:uuid:181d4fae-7d8c-11d0-a765-00a0c91e6bf2>", "<opaquelocktoken:e71d4fae-5dec-22d6>", "<DAV:no-lock>"],
    ],
    [simpleRef, ["https://example.com/dav/new%20folder/", "http://example.com:8080/a/b.txt", "/dav/report.doc?v=2"]],
  ];
}
