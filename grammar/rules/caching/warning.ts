import {
  Ahead,
  Digits,
  Expression,
  Field,
  Literal,
  Mapped,
  Optional,
  Or,
  QuotedString,
  Sequence,
  Text,
  Token,
} from "../../combinators/index.js";
import type { TypicalTexts } from "../../combinators/typical.js";
import { httpDate } from "../syntax/dates.js";
import { ForgivingList } from "../syntax/forgiving.js";
import { bws } from "../syntax/whitespace.js";
import { optionalPort } from "../uri/references.js";
import { host } from "../uri/uri.js";

/** A note on a message's freshness or transformation (RFC 7234 §5.5). */
export interface WarningValue {
  readonly code: number;
  /** The host and port, or the pseudonym, of who added it; "-" where that is unknown. */
  readonly agent: string;
  readonly text: string;
  readonly date?: Date;
}

const space = Literal(" ");

/** `warning-value = warn-code SP warn-agent SP warn-text [ SP warn-date ]` (RFC 7234 §5.5). */
export const warningValue = Expression(
  "warning-value",
  Mapped(
    [
      Expression("warn-code", Digits(3, 3)),
      space,
      Or("warn-agent", Sequence(Token("pseudonym"), Ahead(space)), Text(host, optionalPort)),
      space,
      bws,
      QuotedString("warn-text"),
      Optional(space, bws, Expression("warn-date", Literal('"'), httpDate, Literal('"'))),
    ],
    (code, agent, text, date): WarningValue => (date ? { code, agent, text, date } : { code, agent, text }),
  ),
);

// Warning = 1#warning-value
export const warning = Field("Warning", ForgivingList(warningValue, 1));

/** What the fuzzer starts from. */
export function typicalTexts(): TypicalTexts {
  return [
    [
      warningValue,
      [
        '110 - "Response is Stale"',
        '112 cache.example.com:8080 "Disconnected Operation"',
        '214 proxy "Transformation Applied"',
        '299 - "Deprecated API" "Wed, 21 Oct 2015 07:28:00 GMT"',
      ],
    ],
  ];
}
