// Emitters for the rules that look at characters.
import type { TermOf } from "../../combinators/term.js";
import { rangesOf } from "../ranges.js";
import { capitalBit } from "../runtime.js";
import { characterCode } from "./character-names.js";
import { classSyntaxOf, comesNext, isMember, namedPattern, tableOf, wantsTable } from "./classes.js";
import { type Code, code, constant, lines } from "./code.js";
import { allOf, compare, truthy, written } from "./conditions.js";
import { advance, assign, type Context, failUnless, loadChar, type Site } from "./context.js";

type Run = TermOf<"chars">;

/** The statement that tells a site that there may have been a capital, if it asks. */
export function assumeCapital({ capitals }: Site): Code {
  return capitals ? `${capitals} = ${capitalBit};` : "";
}

/** The statement that tells a site whether `char`, a member of the class, is a capital. */
function noteCapital(set: RegExp, site: Site, context: Context): Code {
  if (!site.capitals) return "";
  const ranges = rangesOf(set);
  // Tables mark ASCII capitals alone.
  if (ranges.some(([, last]) => last > 127)) return assumeCapital(site);
  const hasCapitals = ranges.some(([first, last]) => first <= 90 && last >= 65);
  return hasCapitals ? `${site.capitals} |= ${tableOf(set, context)}[char];` : "";
}

export function emitLiteral(term: TermOf<"literal">, site: Site, context: Context): Code {
  const { text, value } = term;
  const hasLetters = text.toLowerCase() !== text.toUpperCase();
  return code`
    ${site.fail && failUnless(comesNext(term, context), site)}
    ${text.length === 1 ? advance : [`at += ${text.length};`, loadChar]}
    ${hasLetters && assumeCapital(site)}
    ${assign(site, constant(value))}
  `;
}

/** Passes a run of characters, with the statement `each` run on every one. */
export function emitScan({ set, min, max }: Run, each: Code, site: Site, context: Context): Code {
  const isInRun = isMember(set, "char", context);
  const step = lines(each, advance);
  if (min === max && max <= 2) return lines(Array.from({ length: max }, () => [failUnless(isInRun, site), step]));

  const start = min > 1 || max < Infinity ? context.scope.name("run start") : undefined;
  const goesOn = max < Infinity ? allOf(isInRun, compare(`at - ${start}`, "<", max)) : isInRun;
  if (min === 1) {
    return code`
      ${start && `const ${start} = at;`}
      ${failUnless(isInRun, site)}
      do {
        ${step}
      } while (${written(goesOn)});
    `;
  }
  return code`
    ${start && `const ${start} = at;`}
    while (${written(goesOn)}) {
      ${step}
    }
    ${min > 1 && failUnless(compare(`at - ${start}`, ">=", min), site)}
  `;
}

/** `emitScan` for the commonest runs, in the form of loop that V8 makes the least of. Only a capital leaves it. */
function emitTableScan({ set, min }: Run, site: Site, context: Context): Code {
  const table = tableOf(set, context);
  const note = noteCapital(set, site, context);
  const loop = note
    ? code`
        do {
          ${note}
          while (++at < end ? ${table}[char = text.charCodeAt(at)] === 1 : char = 0);
        } while (${table}[char]);
      `
    : `while (++at < end ? ${table}[char = text.charCodeAt(at)] : char = 0);`;
  if (min === 1) return lines(failUnless(truthy(`${table}[char]`), site), loop);
  return code`
    if (${table}[char]) {
      ${loop}
    }
  `;
}

function emitSearch(stop: string): Code {
  return code`
    at = text.indexOf(${constant(stop)}, at);
    if (at < 0) {
      at = end;
      char = 0;
    } else {
      char = ${characterCode(stop.charCodeAt(0))};
    }
  `;
}

function emitLongRun({ set, min }: Run, site: Site, context: Context): Code {
  const one = classSyntaxOf(set);
  // Four characters a round halve the time.
  const pattern = namedPattern(
    `/(?:${one.repeat(4)})+${one}*|${one}${min > 0 ? "+" : "*"}/y`,
    context.ruleName,
    context,
  );
  const match = `isAt(${pattern}, text, at)`;
  return code`
    ${site.fail && min > 0 ? failUnless(truthy(match), site) : `${match};`}
    at = ${pattern}.lastIndex;
    ${loadChar}
  `;
}

function emitRun(run: Run, site: Site, context: Context): Code {
  const { set, min, max, stop } = run;
  // A search and a pattern see no capitals.
  if (!site.capitals && stop && context.plan.isSearchable(run)) return emitSearch(stop);
  if (!site.capitals && run.long) return emitLongRun(run, site, context);
  if (min <= 1 && max === Infinity && wantsTable(set)) return emitTableScan(run, site, context);
  return emitScan(run, noteCapital(set, site, context), site, context);
}

/** Runs the code that `emitMatch` writes, and gives the site the text that it passed. */
export function withSlice(site: Site, context: Context, emitMatch: () => Code): Code {
  if (!site.into) return emitMatch();
  const start = context.scope.name(context.ruleName, "start");
  return code`
    const ${start} = at;
    ${emitMatch()}
    ${site.into} = text.slice(${start}, at);
  `;
}

export function emitChars(run: Run, site: Site, context: Context): Code {
  if (run.min !== 1 || run.max !== 1) return withSlice(site, context, () => emitRun(run, site, context));
  // V8 has a table of the strings of one character, and a slice would be a call.
  const each = lines(noteCapital(run.set, site, context), assign(site, "String.fromCharCode(char)"));
  return emitScan(run, each, site, context);
}
