import { type Fault, Field, Or, type Reading, Refined, Tolerated } from "../../combinators/index.js";
import type { TypicalTexts } from "../../combinators/typical.js";
import { plain } from "../structured-fields/containers.js";
import { type Item, itemField } from "../structured-fields/fields.js";
import { sfDate } from "../structured-fields/items.js";
import { date } from "../structured-fields/scalars.js";
import { timestamp } from "../syntax/printed-dates.js";

const draftDate: Fault = { code: "draft-date", expected: "a date like @1688169599" };

const dateItem = plain(date);

function readDate(raw: Item | Date, reading: Reading): Date | undefined {
  return raw instanceof Date ? raw : dateItem.read(raw, reading);
}

// Deprecation = sf-date (RFC 9745 §2.1)
// Its drafts had an HTTP-date, which APIs still send. No such text is an Item, so the Item itself is not loosened.
export const deprecation = Field(
  "Deprecation",
  Refined(Or(itemField, Tolerated(draftDate, timestamp)), { ...dateItem, read: readDate }, () => sfDate),
);

/** What the fuzzer starts from. */
export function typicalTexts(): TypicalTexts {
  return [[deprecation, ["@1688169599", "@1798761600", "@0", "@-86400"]]];
}
