import { defaultReading, reader } from "../../../grammar/engine/reader.js";
import { contentType } from "../../../grammar/generated/parsers.js";
import { joinedMediaTypes } from "../../../grammar/rules/content/content-type.js";
import type { MediaType } from "../../../grammar/rules/syntax/media-types.js";
import { assembleHeader } from "../assemble-header.js";
import type { Header } from "../header.js";
import { joinAsFetchDoes } from "../lines.js";
import { type MediaTypeInput, writeMediaType } from "../writing/media-type.js";

/**
 * Of several lines, the one that says all that the others do. Fetch joins lines with commas, and readers differ on
 * whether the first or the last then counts, so lines that disagree are refused.
 */
function combine(lines: readonly string[], strict: boolean | undefined): string | undefined {
  const text = joinAsFetchDoes(lines);
  if (!text.includes(",")) return text;
  const texts = (reader(joinedMediaTypes)(text, defaultReading) ?? [text]).toSorted((a, b) => b.length - a.length);
  if (strict && texts.length > 1) return undefined;
  const [fullest, ...others] = texts.map((each) => ContentType.safeParse(each).value);
  const agrees = (other: MediaType | undefined): boolean =>
    other?.mediaType === fullest?.mediaType &&
    Object.entries(other?.parameters ?? {}).every(([name, value]) => fullest?.parameters[name] === value);
  return others.every(agrees) ? texts[0] : undefined;
}

export type ContentType = MediaType;

/**
 * The media type of the content (RFC 9110 §8.3). The default mode reads it as browsers do.
 * @example ContentType.parse("Text/HTML; charset=utf-8") // { mediaType: "text/html", parameters: { charset: "utf-8" } }
 */
export const ContentType: Header<ContentType, MediaTypeInput, "Content-Type"> = assembleHeader({
  name: "Content-Type",
  reference: "RFC 9110 §8.3",
  rule: contentType,
  format: writeMediaType,
  writesStrictly: true,
  combine,
  combinesOneLine: "unless-strictly-valid",
});
