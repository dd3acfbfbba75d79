// What proxies tell of the request that they received (RFC 7239).

import {
  Chars,
  Expression,
  type Fault,
  Field,
  Fold,
  Keyword,
  Literal,
  Lowercased,
  Mapped,
  Not,
  Or,
  type Reading,
  Repeat,
  Sequence,
  Skip,
  Token,
  Tolerated,
  Within,
} from "../../combinators/index.js";
import type { TypicalTexts } from "../../combinators/typical.js";
import { badMember, repeatedParameter, unknownHop } from "../../departures.js";
import { addFirst, emptyRecord, type ParameterMap } from "../../values/records.js";
import { List, memberEnd } from "../syntax/lists.js";
import { equals, parameterValue } from "../syntax/parameters.js";
import { lowercaseToken } from "../syntax/tokens.js";
import { bws } from "../syntax/whitespace.js";
import { hostAndPort } from "../uri/references.js";
import { scheme } from "../uri/uri.js";
import { BadHop, bareIpv6, type ForwardedNode, type ForwardedProto, node, unknownNode } from "./nodes.js";

/** What one proxy saw. */
export interface ForwardedElement {
  /** Who sent the request to the proxy. */
  readonly for?: ForwardedNode;
  /** Where the proxy received it. */
  readonly by?: ForwardedNode;
  /** The Host header, with its port, in lower case. */
  readonly host?: string;
  readonly proto?: ForwardedProto;
  readonly extensions: ParameterMap;
}

const missingBrackets: Fault = { code: "missing-brackets", expected: "an IPv6 address in brackets" };

/** The parameters that have a member of their own. */
export const forwardedMembers = ["for", "by", "host", "proto"] as const;

const hostText = Mapped([hostAndPort], ({ host, port }) => (port === undefined ? host : `${host}:${port}`));

// forwarded-pair = token "=" value
const forwardedPair = Or(
  "forwarded-pair",
  Sequence(
    Keyword(["for", "by"]),
    equals,
    Or(
      Within(parameterValue, Or(node, Tolerated(missingBrackets, bareIpv6))),
      Tolerated(unknownHop, Mapped([Skip(parameterValue)], unknownNode)),
    ),
  ),
  Sequence(Keyword(["host"]), equals, Within(parameterValue, hostText)),
  Sequence(Keyword(["proto"]), equals, Within(parameterValue, Lowercased(scheme))),
  Mapped([Not(Keyword(forwardedMembers), equals), lowercaseToken, equals, parameterValue], (name, value) => ({
    name,
    value,
  })),
  Tolerated(badMember, Skip(Token(), equals, parameterValue)),
);

type Pair = readonly [name: string, value: ForwardedNode | string] | { name: string; value: string };
type ElementDraft = Record<string, unknown> & { extensions: Record<string, string> };

function addPair(element: ElementDraft, pair: Pair | undefined, reading: Reading): ElementDraft | undefined {
  if (!pair) return element;
  const added =
    "name" in pair
      ? addFirst(element.extensions, pair.name, pair.value, reading)
      : addFirst(element, pair[0], pair[1], reading);
  return added && element;
}

const semicolons = Repeat(Sequence(bws, Literal(";"), bws), { min: 1 });
const emptyPairs = Skip(Chars(/;/, 0));

// forwarded-element = [ forwarded-pair ] *( ";" [ forwarded-pair ] ), with at least one pair
const forwardedElement = Expression(
  "forwarded-element",
  emptyPairs,
  Fold(
    Mapped([], (): ElementDraft => ({ extensions: emptyRecord() })),
    [forwardedPair],
    addPair,
    { min: 1, separator: semicolons, tolerates: [repeatedParameter] },
  ),
  emptyPairs,
);

/** An element whose pairs were all left out is a bad one. */
function unlessEmpty(element: ElementDraft): ElementDraft | undefined {
  return Object.keys(element).length > 1 || Object.keys(element.extensions).length > 0 ? element : undefined;
}

const badElement = BadHop((): ForwardedElement => ({ for: unknownNode(), extensions: emptyRecord() }));

// Forwarded = 1#forwarded-element
export const forwarded = Field<readonly ForwardedElement[]>(
  "Forwarded",
  List(Or(Mapped([forwardedElement, memberEnd], unlessEmpty), badElement), { min: 1 }),
);

/** What the fuzzer starts from. */
export function typicalTexts(): TypicalTexts {
  return [
    [
      forwardedElement,
      [
        "for=192.0.2.43",
        'for="[2001:db8:cafe::17]:4711"',
        "for=192.0.2.60;proto=https;by=203.0.113.43",
        'host="example.com:8443";for="198.51.100.17:52000"',
        'for=_hidden;host=example.com;note="a"',
      ],
    ],
  ];
}
