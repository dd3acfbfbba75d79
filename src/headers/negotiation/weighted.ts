import { acceptCharset, acceptEncoding, acceptLanguage } from "../../../grammar/generated/parsers.js";
import type { Weighted } from "../../../grammar/rules/negotiation/weighted.js";
import { defineHeader } from "../define-header.js";
import { writeWeight } from "../writing/numbers.js";
import { onlyMembers } from "../writing/objects.js";
import { writeList, writeToken } from "../writing/tokens.js";

/** A choice to write. The weight is 1 unless told otherwise. */
export interface WeightedInput {
  readonly value: string;
  readonly q?: number | undefined;
}

function format(choices: readonly WeightedInput[], loose: boolean): string {
  return writeList(choices, (choice) => {
    onlyMembers(choice, ["value", "q"]);
    return writeToken(choice.value) + writeWeight(choice.q, loose);
  });
}

export type AcceptEncoding = readonly Weighted[];

/**
 * The content codings that the sender can read (RFC 9110 §12.5.3).
 * @example AcceptEncoding.parse("br, gzip;q=0.5") // [{ value: "br", q: 1 }, { value: "gzip", q: 0.5 }]
 */
export const AcceptEncoding = defineHeader({
  name: "Accept-Encoding",
  reference: "RFC 9110 §12.5.3",
  lines: "list",
  rule: acceptEncoding,
  format,
  writesStrictly: true,
});

export type AcceptLanguage = readonly Weighted[];

/**
 * The languages that a client wants, each in its usual spelling (RFC 9110 §12.5.4).
 * @example AcceptLanguage.parse("de-at, en;q=0.5") // [{ value: "de-AT", q: 1 }, { value: "en", q: 0.5 }]
 */
export const AcceptLanguage = defineHeader({
  name: "Accept-Language",
  reference: "RFC 9110 §12.5.4",
  direction: "request",
  lines: "list",
  rule: acceptLanguage,
  format,
});

export type AcceptCharset = readonly Weighted[];

/**
 * The charsets that a client wants, in lower case (RFC 9110 §12.5.2). It is deprecated, since UTF-8 is everywhere.
 * @example AcceptCharset.parse("UTF-8, *;q=0.1") // [{ value: "utf-8", q: 1 }, { value: "*", q: 0.1 }]
 */
export const AcceptCharset = defineHeader({
  name: "Accept-Charset",
  reference: "RFC 9110 §12.5.2",
  direction: "request",
  deprecated: true,
  lines: "list",
  rule: acceptCharset,
  format,
});
