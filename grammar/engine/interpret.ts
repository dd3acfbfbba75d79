import type { Fault, Reading, Rule } from "../combinators/rule.js";
import { type Action, inside, type Term, type TermOf } from "../combinators/term.js";
import { describeClass } from "./describe.js";

/** How deep a recursive rule may nest. One level more may be tried, since that is how a rule finds its end. */
export const maxDepth = 32;

/** What is wrong with a text, and where. */
export interface Finding {
  readonly code: string;
  readonly offset: number;
  readonly expected: readonly string[];
}

/** A fault, at an offset. */
export function findingOf({ code, expected }: Fault, offset = 0): Finding {
  return { code, offset, expected: [expected] };
}

/** The stretch of text that a named rule matched. */
export interface Span {
  readonly name: string;
  readonly start: number;
  readonly end: number;
  readonly children: readonly Span[];
}

export interface Outcome {
  /** Present where the text does not match. */
  readonly failure: Finding | undefined;
  readonly value: unknown;
  /** Where the match ends. */
  readonly end: number;
  readonly spans: readonly Span[];
  /** The tolerances that the text needed: complete only in the mode "check". */
  readonly departures: readonly Finding[];
}

/** "check" accepts what "default" does, and looks for every departure. */
export type Mode = "default" | "check" | "strict";

/** Folds the case of ASCII letters alone, as ABNF does. */
function fold(text: string): string {
  return text.replace(/[A-Z]/g, (letter) => letter.toLowerCase());
}

/** How much of a text a rule must match: all of it, or any stretch from its start. */
export type Extent = "whole" | "prefix";

/** Reads a text by walking the rule. This is the definition of what a rule means; compiled code must agree. */
export function interpret(root: Rule, text: string, mode: Mode, depth = 0, extent: Extent = "whole"): Outcome {
  const strict = mode === "strict";
  const spans: Span[] = [];
  const departures: Finding[] = [];
  let at = 0;
  let value: unknown;
  let failure: Finding = { code: "syntax", offset: 0, expected: [] };
  let farthest = 0;
  let tooDeep: Finding | undefined;
  // The innermost name, and where it began: it describes a character class that fails there.
  let label = "";
  let labelAt = -1;
  // What fails at this offset, or anywhere if it is Infinity, is not something that the text was expected to hold.
  let quietAt = -1;
  let actionAt = 0;

  function expect(what: string): false {
    if (at === quietAt || quietAt === Infinity || at < farthest) return false;
    if (at > farthest) failure = { code: "syntax", offset: at, expected: [] };
    farthest = at;
    if (failure.code === "syntax" && failure.offset === at)
      failure = { ...failure, expected: [...new Set([...failure.expected, what])] };
    return false;
  }

  function refuse(finding: Finding): undefined {
    if (quietAt !== Infinity) failure = finding;
    farthest = Math.max(farthest, at);
  }

  const reading: Reading = {
    strict,
    checking: mode !== "default",
    refuse: (fault) => refuse(findingOf(fault, actionAt)),
    tolerate: (departure, result) =>
      strict ? reading.refuse(departure) : departures.push(findingOf(departure, actionAt)) ? result : undefined,
  };

  /** Matches parts in a row, and leaves in `value` what `action`, or else the row itself, makes of their values. */
  function row(parts: readonly Rule[], action?: Action, values: unknown[] = []): boolean {
    const start = at;
    for (const part of parts) {
      if (!match(part)) return false;
      if (part.valued) values.push(value);
    }
    const before = failure;
    actionAt = start;
    value = action ? action(...values, reading) : values.length > 1 ? values : values[0];
    if (!action || value !== undefined) return true;
    if (failure === before) refuse({ code: "invalid", offset: start, expected: [`a valid ${label || "value"}`] });
    return false;
  }

  function repeat({ parts, min, max, separator, start, step }: TermOf<"repeat">): boolean {
    if (start && !match(start)) return false;
    const items: unknown[] = [];
    let folded = value;
    let count = 0;
    const round = (): boolean => (!count || !separator || match(separator)) && row(parts, step, step ? [folded] : []);
    for (; count < max && attempt(round); count++) {
      folded = value;
      if (value !== undefined) items.push(value);
    }
    value = step ? folded : items;
    return count >= min;
  }

  function tolerated({ rule, strict: exact, departure }: TermOf<"tolerated">, start: number): boolean {
    if (strict) return !!exact && match(exact);
    if (!exact && quietAt !== Infinity) quietAt = start;
    const index = departures.length;
    if (!match(rule)) return false;
    const miss = exact && mode === "check" && interpret(exact, text.slice(start, at), "strict", depth).failure;
    if (departure && (miss || !exact))
      departures.splice(index, 0, findingOf(departure, start + (miss ? miss.offset : 0)));
    return true;
  }

  function step(term: Term, start: number): boolean {
    switch (term.kind) {
      case "literal": {
        const seen = text.slice(at, at + term.text.length);
        if (seen !== term.text && (term.caseSensitive || fold(seen) !== fold(term.text))) {
          return expect(JSON.stringify(term.text));
        }
        at += seen.length;
        value = term.value;
        return true;
      }
      case "chars":
        while (at - start < term.max && !"\0\r\n".includes(text.charAt(at)) && term.set.test(text.charAt(at))) at++;
        value = text.slice(start, at);
        return (
          at - start >= term.min ||
          expect(labelAt === start ? label : label ? `more of ${label}` : describeClass(term.set))
        );
      case "end":
        return at === text.length || expect("the end");
      case "sequence":
        return row(term.parts);
      case "mapped":
        return row(term.parts, term.map);
      case "choice":
        return term.parts.some(match);
      case "repeat":
        return repeat(term);
      case "tolerated":
        return tolerated(term, start);
      case "refused": {
        const outerQuiet = quietAt;
        quietAt = Infinity;
        const seen = match(term.rule);
        quietAt = outerQuiet;
        // Compiled code never runs this rule, so its depth must not end the parse here either.
        tooDeep = undefined;
        if (seen) refuse(findingOf(term.fault, start));
        return false;
      }
      case "root":
        return match(term.rule);
      case "lookahead": {
        let seen = false;
        if (term.negated) quietAt = Infinity;
        attempt(() => {
          seen = match(term.rule);
          return false;
        });
        return seen === !term.negated;
      }
      case "text": {
        if (!match(term.rule)) return false;
        const seen = text.slice(start, at);
        value =
          term.form === "integer"
            ? [...seen].reduce((sum, digit) => sum * 10 + +digit, 0)
            : (term.words?.find((word) => fold(word) === fold(seen)) ??
              (term.form === "lower" ? seen.toLowerCase() : seen));
        return true;
      }
      case "within": {
        if (!match(term.rule)) return false;
        const inner = interpret(term.inner, `${value}`, mode, depth);
        // Where quoting changed the text, an offset inside it means nothing outside.
        const shift = text.slice(start, at).indexOf(`${value}`);
        const move = (each: Finding): Finding => ({ ...each, offset: shift < 0 ? start : start + shift + each.offset });
        departures.push(...inner.departures.map(move));
        if (inner.failure) refuse(move(inner.failure));
        value = inner.value;
        return !inner.failure && value !== undefined;
      }
      case "named": {
        const index = spans.length;
        if (!term.hidden || labelAt !== at) [label, labelAt] = [term.name, at];
        if (!match(term.rule)) return false;
        if (!term.hidden) spans.push({ name: term.name, start, end: at, children: spans.splice(index) });
        return true;
      }
      case "recursive": {
        if (depth++ > maxDepth) tooDeep ??= findingOf({ code: "too-deep", expected: `at most ${maxDepth} levels` }, at);
        const matched = !tooDeep && match(term.rule);
        depth--;
        return matched;
      }
    }
  }

  /** Runs `go`, and undoes what it did if it fails. */
  function attempt(go: () => boolean): boolean {
    const before = [at, spans.length, departures.length] as const;
    if (go()) return true;
    [at, spans.length, departures.length] = before;
    return false;
  }

  function match(subject: Rule): boolean {
    const outer = [label, labelAt, quietAt] as const;
    const matched = !tooDeep && attempt(() => step(inside(subject), at));
    [label, labelAt, quietAt] = outer;
    if (!subject.valued) value = undefined;
    return matched;
  }

  const matched = match(root) && (extent === "prefix" || at === text.length || expect("the end"));
  return { failure: tooDeep ?? (matched ? undefined : failure), value, end: at, spans, departures };
}
