import { accept } from "../../../grammar/generated/parsers.js";
import type { MediaRange } from "../../../grammar/rules/negotiation/accept.js";
import { defineHeader } from "../define-header.js";
import { type MediaTypeInput, writeMediaType } from "../writing/media-type.js";
import { writeWeight } from "../writing/numbers.js";
import { writeList } from "../writing/tokens.js";

/** A media range to write. The weight is 1 unless told otherwise. */
export interface MediaRangeInput extends MediaTypeInput {
  readonly q?: number | undefined;
}

export type Accept = readonly MediaRange[];

/**
 * The media types that a client wants, in the order written (RFC 9110 §12.5.1).
 * @example Accept.parse("text/html, image/*;q=0.8")[1] // { mediaType: "image/*", q: 0.8, parameters: {} }
 */
export const Accept = defineHeader({
  name: "Accept",
  reference: "RFC 9110 §12.5.1",
  lines: "list",
  rule: accept,
  format: (ranges: readonly MediaRangeInput[], loose): string =>
    writeList(ranges, (range) => writeMediaType(range, loose, ["q"]) + writeWeight(range.q, loose)),
  writesStrictly: true,
});
