// W3C Trace Context §3.

import {
  Char,
  Chars,
  Expression,
  type Fault,
  Field,
  Literal,
  Mapped,
  Optional,
  type Reading,
  Repeat,
  Skip,
  Text,
  Tolerated,
} from "../../combinators/index.js";
import type { TypicalTexts } from "../../combinators/typical.js";
import { badMember, repeatedParameter } from "../../departures.js";
import { trimBlanksEnd } from "../../values/blanks.js";
import { Forgiving } from "../syntax/forgiving.js";
import { spacedComma } from "../syntax/lists.js";
import { Hex } from "./hex.js";

/** A request's place in a trace. */
export interface TraceContext {
  /** 0, or a later one, of which only the fields below are known. */
  readonly version: number;
  /** 32 hex digits in lower case. */
  readonly traceId: string;
  /** The caller's span: 16 hex digits in lower case. */
  readonly parentId: string;
  /** All eight bits. 1 is "sampled", and 2 says that the trace id is random. */
  readonly flags: number;
  /** The lowest bit of `flags`: the caller may have recorded its part. */
  readonly sampled: boolean;
  /** What a later version has after the flags, without the first dash. */
  readonly rest?: string;
}

/** One vendor's entry in tracestate. */
export interface TraceStateEntry {
  readonly key: string;
  readonly value: string;
}

const invalidTrace: Fault = { code: "invalid-trace", expected: "ids that are not zero, in a valid version" };
const allZeros = /^0+$/;
const dash = Literal("-");

// traceparent = version "-" trace-id "-" parent-id "-" trace-flags; a later version may go on after a dash
export const traceparent = Field(
  "traceparent",
  Mapped(
    [
      Hex("version", 2),
      dash,
      Hex("trace-id", 32),
      dash,
      Hex("parent-id", 16),
      dash,
      Hex("trace-flags", 2),
      Optional(dash, Chars(/[!-+\--~]/, 0)),
    ],
    (versionDigits, traceId, parentId, flagDigits, rest, reading): TraceContext | undefined => {
      const version = Number.parseInt(versionDigits, 16);
      const flags = Number.parseInt(flagDigits, 16);
      const more = rest !== undefined && { rest };
      const isValidVersion = version === 0 ? !more : version !== 0xff;
      if (!isValidVersion || allZeros.test(traceId) || allZeros.test(parentId)) return reading.refuse(invalidTrace);
      return { version, traceId, parentId, flags, sampled: flags % 2 > 0, ...more };
    },
  ),
);

// list-member = key "=" value; space at the start of a value is part of it, and at the end is not
const listMember = Expression(
  "list-member",
  Mapped(
    [Text(Char(/[a-z\d]/), Chars(/[a-z\d_*/@-]/, 0, 255)), Literal("="), Chars(/[ -+\--<>-~]/, 1, 256)],
    (key, text): TraceStateEntry | undefined => {
      const value = trimBlanksEnd(text);
      return value ? { key, value } : undefined;
    },
  ),
);

const tooMany: Fault = { code: "too-many-members", expected: "at most 32 members" };

function readEntries(entries: readonly TraceStateEntry[], reading: Reading): readonly TraceStateEntry[] | undefined {
  if (entries.length > 32) return reading.refuse(tooMany);
  const firsts = entries.filter((entry) => entry === entries.find(({ key }) => key === entry.key));
  return firsts.length < entries.length ? reading.tolerate(repeatedParameter, firsts) : entries;
}

// A value may hold a quote, so only a comma ends an entry.
const badEntry = Tolerated(badMember, Skip(Chars(/[^,]/)));

// tracestate = [ list-member ] 0*31( OWS "," OWS [ list-member ] )
export const tracestate = Field(
  "tracestate",
  Mapped(
    [Forgiving(listMember, (member) => Repeat(Optional(member), { separator: spacedComma }), { otherwise: badEntry })],
    readEntries,
    [repeatedParameter],
  ),
);

/** What the fuzzer starts from. */
export function typicalTexts(): TypicalTexts {
  return [
    [
      traceparent,
      [
        "00-4bf92f3577b34da6a3ce929d0e0e4736-00f067aa0ba902b7-01",
        "00-0af7651916cd43dd8448eb211c80319c-b7ad6b7169203331-00",
        "00-00000000000000000000000000000001-0000000000000001-03",
        "00-ffffffffffffffffffffffffffffffff-ffffffffffffffff-02",
        "01-4bf92f3577b34da6a3ce929d0e0e4736-00f067aa0ba902b7-09-more",
      ],
    ],
    [listMember, ["rojo=00f067aa0ba902b7", "congo=t61rcWkgMzE", "tenant@vendor=a1", "ot=p:8;r:62"]],
    [tracestate, ["rojo=00f067aa0ba902b7", "congo=t61rcWkgMzE,rojo=1", "dd=s:1;o:rum, tenant@vendor=a1"]],
  ];
}
