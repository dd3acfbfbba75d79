// Joins generated code to the rule that it was made from. Code cannot hold a rule's actions (its mapping functions and
// its folds' steps), so it calls them through variables, which a generated link function fills on the rule's first use.
import type { Rule } from "../combinators/rule.js";
import type { Action, Read, Term } from "../combinators/term.js";
import { mappingReader, registerReader } from "./reader.js";
import { reachedFrom, runningPartsOf, sourceOf, withoutNames } from "./walk.js";

/** A generated function that readies the code for a rule, and gives its reader. */
export type Link = (rule: Rule) => Read;

/** What generated code needs of its rule. Rules that differ only in their names have the same. */
export interface Linkage {
  /** The actions, once each, those of a rule after those of its parts. */
  readonly actions: readonly Action[];
  /** A sum over the rule's structure, its literals and bounds, and the place of each action. */
  readonly checksum: number;
}

function checksumOf(text: string): number {
  return [...text].reduce((sum, char) => (sum * 31 + char.charCodeAt(0)) % 65521, 0);
}

/** The one walk by which both the compiler and the link functions find a rule's actions. */
export function linkageOf(root: Rule): Linkage {
  const actions: Action[] = [];
  const checksums = new Map<Term, number>();

  function visit(rule: Rule): number {
    const term = withoutNames(rule);
    const known = checksums.get(term);
    if (known !== undefined) return known;
    // A recursive rule meets itself before its sum is known.
    checksums.set(term, 0);
    const parts = runningPartsOf(term).map(visit);
    const action = term.kind === "mapped" ? term.map : term.kind === "repeat" && term.step;
    if (action && !actions.includes(action)) actions.push(action);
    // The sources of classes and functions stay out of the sum, since a user's minifier may respell them.
    const facts = [
      term.kind,
      parts,
      action && actions.indexOf(action),
      "text" in term && term.text,
      "min" in term && [term.min, term.max],
    ];
    const checksum = checksumOf(`${facts}`);
    checksums.set(term, checksum);
    return checksum;
  }

  return { checksum: visit(root), actions };
}

/** The rules by which a rule's actions read pieces of text, once each. */
export function piecesOf(rule: Rule): Rule[] {
  const terms = reachedFrom([rule], runningPartsOf);
  return [...new Set(terms.flatMap((term) => (term.kind === "mapped" && term.reads) || []))];
}

function misfit(): never {
  throw new Error("A rule does not fit its compiled code: run `npm run generate`");
}

/** The actions of a rule, for the variables of its code. It throws unless the rule has the code's checksum. */
export function linkActions(rule: Rule, checksum: number): readonly Action[] {
  const linkage = linkageOf(rule);
  return linkage.checksum === checksum ? linkage.actions : misfit();
}

/** Makes the pieces of a rule run as compiled code. Each is linked on its own first use, since it may hold the rule. */
export function linkPieces(rule: Rule, links: readonly Link[]): void {
  const pieces = piecesOf(rule);
  if (pieces.length !== links.length) misfit();
  for (const [index, piece] of pieces.entries()) {
    let read: Read | undefined;
    registerReader(piece, (text, reading, first) => {
      read ??= links[index]?.(piece) ?? misfit();
      return read(text, reading, first);
    });
  }
}

/** The reader of a rule that only maps one part, and so needs no code but that of the part. */
export function linkMapping(rule: Rule, linkPart: Link): Read {
  const term = withoutNames(rule);
  if (term.kind !== "mapped") misfit();
  const [part, second] = term.parts;
  return part && !second ? mappingReader(term, linkPart(part)) : misfit();
}

/** A plain copy of a rule. A spread would lose the getters of a shipped twin. */
export function copyOf<R extends Rule>(rule: R): R {
  return rule instanceof ShippedTwin ? { ...sourceOf(rule), ...rule, compiled: rule.compiled } : { ...rule };
}

/** The twin of a rule, which runs as generated code. */
export function precompiled<R extends Rule>(source: R, link: Link): R {
  return { ...copyOf(source), compiled: { source, link: () => link(source) } };
}

/** The twin of a shipped rule, which asks for that rule only when it is run or looked into. */
class ShippedTwin {
  readonly kind = "root";
  readonly valued = true;
  readonly #source: () => Rule;
  readonly #link: Link;

  constructor(source: () => Rule, link: Link) {
    this.#source = source;
    this.#link = link;
  }

  get compiled(): Term["compiled"] {
    const source = this.#source();
    return { source, link: () => this.#link(source) };
  }

  get name(): unknown {
    return Reflect.get(this.#source(), "name");
  }

  get rule(): unknown {
    return Reflect.get(this.#source(), "rule");
  }

  /** Only the rule of a Structured Field has one. */
  get shape(): unknown {
    return Reflect.get(this.#source(), "shape");
  }
}

/** Makes such a twin. `facts` are the rule's other members, which a header needs before its first use. */
export function shippedTwin<R extends Rule>(source: () => R, link: Link, facts?: object): R {
  // The cast: the generator checks that the rule has no member but these.
  return Object.assign(new ShippedTwin(source, link), facts) as Rule as R;
}
