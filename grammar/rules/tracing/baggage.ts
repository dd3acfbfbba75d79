// W3C Baggage, "Baggage HTTP Header Format".

import {
  Chars,
  Expression,
  type Fault,
  Field,
  Mapped,
  Optional,
  Or,
  type Reading,
  Repeat,
  Sequence,
  Token,
  Tolerated,
} from "../../combinators/index.js";
import type { TypicalTexts } from "../../combinators/typical.js";
import { trimBlanksEnd } from "../../values/blanks.js";
import { escapeRawUtf8 } from "../../values/charsets.js";
import { percentDecode } from "../../values/percent-text.js";
import { spacedEquals } from "../syntax/directives.js";
import { ForgivingList } from "../syntax/forgiving.js";
import { parameterEnd, spacedSemicolon } from "../syntax/lists.js";
import { straySemicolons } from "../syntax/parameters.js";
import { Encoded } from "../uri/uri.js";

/** A note on an entry. The specification gives none a meaning. */
export interface BaggageProperty {
  readonly key: string;
  /** Decoded. A bare key has none. */
  readonly value?: string;
}

/** One fact that travels with a request. Keys keep their case, and may repeat. */
export interface BaggageEntry {
  readonly key: string;
  /** Decoded. What is not UTF-8 becomes U+FFFD. */
  readonly value: string;
  readonly properties: readonly BaggageProperty[];
}

const unencoded: Fault = {
  code: "unencoded-value",
  expected: "%XX for a space, a quote, a backslash, % and non-ASCII",
};
const tooMany: Fault = { code: "too-many-members", expected: "at most 180 members" };

const baggageKey = Token("key");

function decode(text: string): string {
  return percentDecode(escapeRawUtf8(trimBlanksEnd(text)));
}

// value = *baggage-octet, in which "%" starts an escape
const baggageValue = Expression(
  "value",
  Mapped(
    [
      Or(
        Sequence(Encoded(/[!#$&-+\--:<-[\]-~]/), parameterEnd),
        Tolerated(unencoded, Chars(/[\t -+\--:<-~\x80-\xff]/)),
      ),
    ],
    decode,
  ),
);

// property = key OWS "=" OWS value / key OWS
const property = Expression(
  "property",
  Mapped(
    [baggageKey, Optional(spacedEquals, baggageValue)],
    (key, value): BaggageProperty => (value === undefined ? { key } : { key, value }),
  ),
);

// list-member = key OWS "=" OWS value *( OWS ";" OWS property )
const listMember = Expression(
  "list-member",
  Mapped(
    [baggageKey, spacedEquals, baggageValue, Repeat(Sequence(spacedSemicolon, property)), straySemicolons],
    (key, value, properties): BaggageEntry => ({ key, value, properties }),
  ),
);

function readEntries(entries: readonly BaggageEntry[], reading: Reading): readonly BaggageEntry[] | undefined {
  return entries.length > 180 ? reading.tolerate(tooMany, entries) : entries;
}

// baggage-string = list-member 0*179( OWS "," OWS list-member )
export const baggage = Field("baggage", Mapped([ForgivingList(listMember, 1)], readEntries, [tooMany]));

/** What the fuzzer starts from. */
export function typicalTexts(): TypicalTexts {
  return [
    [
      listMember,
      [
        "userId=alice",
        "serverNode=DF%2028",
        "name=Am%C3%A9lie",
        "token=YWJjZA==",
        "isProduction=false;ttl=60;internal",
      ],
    ],
  ];
}
