// Refresh. Strict mode has HTML's rule for authors, and the default its "shared declarative refresh steps".

import {
  Ahead,
  Char,
  Chars,
  type Fault,
  Field,
  Literal,
  Mapped,
  Optional,
  Or,
  Ows,
  Sequence,
  Skip,
  Text,
  Tolerated,
} from "../../combinators/index.js";
import type { TypicalTexts } from "../../combinators/typical.js";
import { maxDeltaSeconds } from "../syntax/numbers.js";
import { referenceValue } from "../uri/references.js";

/** When to load a page again, or another in its place. */
export interface TimedRefresh {
  /** In seconds. */
  readonly delay: number;
  /** As written, so perhaps relative. Without it, the same page is loaded. */
  readonly url?: string;
}

const looseRefresh: Fault = { code: "loose-refresh", expected: "whole seconds, and perhaps ; url= and a bare URL" };

const fraction = Tolerated(looseRefresh, Skip(Chars(/[\d.]/)));

// Browsers cut a fraction off, and take ".5" for 0.
const delay = Or(Sequence(Chars(/\d/), Optional(fraction)), Sequence(Text(), fraction));

const quoted = Mapped([Char(/['"]/), Chars(/[^\0-\x1f\x7f]/, 0)], (quote, text) => text.split(quote, 1)[0]);

const target = Or(
  Sequence(Literal(";"), Ows(), Literal("url="), Ahead(Char(/[^ \t'"]/)), referenceValue),
  Tolerated(
    looseRefresh,
    Ahead(Char(/[;, \t]/)),
    Ows(),
    Skip(Chars(/[;,]/, 0, 1)),
    Ows(),
    Optional(Literal("url"), Ows(), Literal("="), Ows()),
    Or(quoted, referenceValue),
  ),
);

// Refresh = 1*DIGIT [ ";" OWS "url=" URI-reference ]
export const refresh = Field(
  "Refresh",
  Mapped(
    [delay, Optional(target)],
    (seconds, url): TimedRefresh => ({ delay: Math.min(+seconds, maxDeltaSeconds), ...(url && { url }) }),
  ),
);

/** What the fuzzer starts from. */
export function typicalTexts(): TypicalTexts {
  return [[refresh, ["5", "0; url=https://example.com/", "3;URL=/login?next=/a;b", "30; url=next.html"]]];
}
