import type { MediaType } from "../../grammar/rules/syntax/media-types.js";
import { ContentType } from "../headers/content/content-type.js";
import { assertParsed } from "./parsed.js";
import { remembered } from "./remembered.js";

/** A star stands for a whole type, for a whole subtype, or for a subtype up to its suffix (RFC 6838 §4.2.8). */
const wellPlacedStars = /^(?:\*|[^*]+)\/(?:\*|(?:\*\+)?[^*]+)$/;

interface MediaPattern {
  /** The type with its slash, or "" for any. */
  readonly type: string;
  /** The whole subtype, or with `isOpen` its end. */
  readonly subtype: string;
  readonly isOpen: boolean;
  readonly whole: string;
  readonly parameters: readonly (readonly [name: string, value: string])[];
}

const readPattern = remembered((text): MediaPattern => {
  const pattern = ContentType.safeParse(text).value;
  if (!pattern || !wellPlacedStars.test(pattern.mediaType)) {
    throw new TypeError(
      `expected a pattern such as "text/html", "text/*" or "application/*+json", and not ${JSON.stringify(text)}`,
    );
  }
  const [type = "", subtype = ""] = pattern.mediaType.split("/");
  return {
    type: type === "*" ? "" : `${type}/`,
    subtype: subtype.replace("*", ""),
    isOpen: subtype.startsWith("*"),
    whole: pattern.mediaType,
    parameters: Object.entries(pattern.parameters).map(([name, value]) => [name, value.toLowerCase()]),
  };
});

function matchesName({ type, subtype, isOpen, whole }: MediaPattern, mediaType: string): boolean {
  if (type && !isOpen) return mediaType === whole;
  if (!mediaType.startsWith(type) || !mediaType.endsWith(subtype)) return false;
  const beforeEnd = mediaType.length - subtype.length - (type.length || mediaType.indexOf("/") + 1);
  return isOpen ? beforeEnd > 0 : beforeEnd === 0;
}

function matches(pattern: MediaPattern, { mediaType, parameters }: MediaType): boolean {
  return (
    matchesName(pattern, mediaType) &&
    pattern.parameters.every(([name, value]) => parameters[name]?.toLowerCase() === value)
  );
}

/**
 * The first of the patterns that a media type matches, or `undefined`. A star stands for any type, any subtype, or
 * any subtype with a suffix. The parameters of a pattern must be in the type too. A bad pattern throws a `TypeError`.
 * @example matchMediaType(ContentType.parse("application/hal+json"), ["text/*", "application/*+json"]) // "application/*+json"
 */
export function matchMediaType<const Pattern extends string>(
  type: MediaType | undefined,
  patterns: readonly Pattern[],
): Pattern | undefined {
  assertParsed(type);
  if (typeof patterns === "string") throw new TypeError("expected a list of patterns");
  let first: Pattern | undefined;
  for (const text of patterns) {
    // All are read, so that a bad one shows whatever the client sends.
    const pattern = readPattern(text);
    if (first === undefined && type && matches(pattern, type)) first = text;
  }
  return first;
}
