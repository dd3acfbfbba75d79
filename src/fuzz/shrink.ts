/** Up to this length every stretch of a text is tried for removal; above, ever smaller blocks first bring it down. */
const shortText = 80;

/** The simplest characters, in order. Any other character may become one of these, and each an earlier one. */
const simplest = "a0";

/** A long text without some of its members, which blocks of a fixed size seldom fit. */
function* withoutMembers(text: string): Generator<string> {
  const cuts = [0, ...Array.from(text.matchAll(/[,;]|(?<=[,; ])/g), ({ index }) => index), text.length];
  for (const [index, start] of cuts.entries()) {
    for (const end of cuts.slice(index + 1).reverse()) {
      if (end - start > 16) yield text.slice(0, start) + text.slice(end);
    }
  }
}

/** Texts that are a step simpler, the biggest steps first: with a stretch removed, or with a plainer character. */
export function* simpler(text: string): Generator<string> {
  const long = text.length > shortText;
  if (long) yield* withoutMembers(text);
  for (let size = text.length; size > 0; size = long && size > 16 ? size >> 1 : size - 1) {
    for (let at = 0; at + size <= text.length; at += long && size > 16 ? size : 1)
      yield text.slice(0, at) + text.slice(at + size);
  }
  for (let at = 0; at < text.length; at++) {
    for (const char of simplest) {
      if (char === text[at]) break;
      yield text.slice(0, at) + char + text.slice(at + 1);
    }
  }
}
