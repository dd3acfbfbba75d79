import type { RangeSpec } from "../../grammar/rules/ranges/range.js";
import type { Range } from "../headers/shipped.js";
import { assertParsed } from "./parsed.js";

/** The first and last byte of a part, counted from 0. */
export interface ByteRange {
  readonly start: number;
  readonly end: number;
}

/** How to answer a range request: with everything, with parts, or with a refusal. */
export type RangeOutcome =
  | { readonly status: 200 | 416; readonly ranges?: undefined }
  | { readonly status: 206; readonly ranges: readonly [ByteRange, ...ByteRange[]] };

function partOf(spec: RangeSpec, length: number): ByteRange {
  if ("suffix" in spec) return { start: Math.max(length - spec.suffix, 0), end: length - 1 };
  return { start: spec.start, end: Math.min(spec.end ?? length, length - 1) };
}

const hasBytes = ({ start, end }: ByteRange): boolean => start <= end;

/** Joins the parts that overlap or touch. The rest stay in the order asked for (RFC 9110 §15.3.7.2). */
function merged(parts: readonly ByteRange[]): ByteRange[] {
  const runs: { start: number; end: number; place: number }[] = [];
  for (const part of parts.map((each, place) => ({ ...each, place })).sort((a, b) => a.start - b.start)) {
    const last = runs.at(-1);
    if (!last || part.start > last.end + 1) runs.push(part);
    else {
      last.end = Math.max(last.end, part.end);
      last.place = Math.min(last.place, part.place);
    }
  }
  return runs.sort((a, b) => a.place - b.place).map(({ start, end }) => ({ start, end }));
}

/**
 * The parts of `length` bytes that a Range asks for (RFC 9110 §14). With no Range, a unit other than bytes, or more
 * than `maxRanges` parts (16) once overlaps are merged, the answer is the whole: 200.
 * @example resolveRanges(Range.parse("bytes=-900"), 40) // { status: 206, ranges: [{ start: 0, end: 39 }] }
 */
export function resolveRanges(
  range: Range | undefined,
  length: number,
  { maxRanges = 16 }: { readonly maxRanges?: number } = {},
): RangeOutcome {
  if (!Number.isSafeInteger(length) || length < 0) throw new RangeError("length must be a whole number, zero or more");
  assertParsed(range);
  if (range?.unit !== "bytes") return { status: 200 };
  // A suffix of nothing is satisfiable, but no Content-Range can describe it.
  if (length === 0 && range.ranges.some((each) => "suffix" in each && each.suffix > 0)) return { status: 200 };
  const only = range.ranges[0];
  // Nearly every request asks for one part, which needs no merging.
  if (only && range.ranges.length === 1 && maxRanges > 0) {
    const part = partOf(only, length);
    return hasBytes(part) ? { status: 206, ranges: [part] } : { status: 416 };
  }
  const [first, ...others] = merged(range.ranges.map((each) => partOf(each, length)).filter(hasBytes));
  if (!first) return { status: 416 };
  return others.length < maxRanges ? { status: 206, ranges: [first, ...others] } : { status: 200 };
}
