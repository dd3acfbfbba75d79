// The generated functions, and the calls between them.
import type { Rule } from "../../combinators/rule.js";
import { reachedFrom, runningPartsOf } from "../walk.js";
import { assumeCapital } from "./characters.js";
import { type Code, code, lines } from "./code.js";
import { compare } from "./conditions.js";
import { assign, type Context, failUnless, inRule, loadChar, type Program, type Site } from "./context.js";
import { emitTerm } from "./emit.js";
import { namesOf } from "./names.js";
import { coreOf, recurses } from "./shapes.js";

// In place of the cursor, a function gives one of these.
const failed = "-1";
const tooDeep = "-2";

/** What the functions share. To leave the value there, and return the cursor, would cost a write barrier. */
export const sharedState = code`
  // The cursor after a call that returns a value. A cursor of ${failed} is a failure, and ${tooDeep} a text nested too deep.
  let stoppedAt;
`;

/**
 * Every function starts alike, whatever it uses, so that a minifier gives them all the same names, which compress well.
 *
 * The loop never goes round: it makes each real loop an inner one. After a deoptimisation, Node 20 may compile an
 * outermost loop for on-stack replacement, and from then on never optimise the whole function again, which leaves it
 * two to three times slower for good.
 */
function emitFunction(name: string, body: Code): Code {
  return code`
    function ${name}(text, reading, char, at, depth) {
      const end = text.length;
      let value;
      for (;;) {
        ${body}
      }
    }
  `;
}

/** The context at the start of a rule's function. */
function contextFor(rule: Rule, ruleName: string, abort: Code, program: Program): Context {
  return { ...program, ruleName, abort, goal: program.plan.goalOf(rule), scope: program.declarations.scope.inner() };
}

/** The name of the function that matches a rule at the cursor and returns its value. */
function parserOf(rule: Rule, words: string, program: Program): string {
  return program.declarations.declare("parse", program.plan.shapeOf(rule), ["parse", words], (name) => {
    const context = contextFor(rule, words, `return stoppedAt = ${tooDeep};`, program);
    const body = code`
      ${emitTerm(coreOf(rule), { fail: `return stoppedAt = ${failed};`, into: "value" }, context)}
      stoppedAt = at;
      return value;
    `;
    return emitFunction(name, body);
  });
}

/** The name of the function that matches a rule at the cursor and returns the new cursor. */
function skipperOf(rule: Rule, words: string, program: Program): string {
  return program.declarations.declare("skip", program.plan.shapeOf(rule), ["skip", words], (name) => {
    const context = contextFor(rule, words, `return ${tooDeep};`, program);
    const body = code`
      ${emitTerm(coreOf(rule), { fail: `return ${failed};` }, context)}
      return at;
    `;
    return emitFunction(name, body);
  });
}

/** The name of the function that reads a whole text by a rule. */
export function readerOf(rule: Rule, fallbackName: string, program: Program): string {
  const { plan, declarations } = program;
  const words = program.functionName(rule) ?? fallbackName;
  return declarations.declare("read", plan.shapeOf(rule), ["read", words], (name) => {
    const searches = reachedFrom([plan.shapeOf(rule)], runningPartsOf).some(plan.isSearchable);
    const body = code`
      at = 0;
      char ??= at < end ? text.charCodeAt(at) : 0;
      ${recurses(rule) && "depth ??= 0;"}
      ${searches && "if (spansLines(text)) return;"}
      ${emitRule(rule, { fail: "return;", into: "value" }, contextFor(rule, words, "return;", program))}
      return at === end ? value : undefined;
    `;
    return emitFunction(name, body);
  });
}

function emitCall(rule: Rule, site: Site, context: Context): Code {
  const { plan, declarations } = context;
  const words = context.functionName(rule) ?? `${context.ruleName} part`;
  // Rare code that wants no value makes do with the function that gives one, where there is that already.
  const isRare = context.goal === "size" || plan.goalOf(rule) === "size";
  const givesValue = site.into || (isRare && declarations.has("parse", plan.shapeOf(rule)));
  const name = givesValue ? parserOf(rule, words, context) : skipperOf(rule, words, context);
  const call = `${name}(text, reading, char, at${recurses(rule) ? ", depth" : ""})`;
  if (coreOf(rule).kind === "lookahead" && !recurses(rule)) return failUnless(compare(call, ">=", 0), site);
  return code`
    ${givesValue ? [assign(site, call) || `${call};`, "at = stoppedAt;"] : `at = ${call};`}
    ${recurses(rule) && `if (at === ${tooDeep}) ${context.abort}`}
    ${failUnless(compare("at", ">=", 0), site)}
    ${loadChar}
    ${assumeCapital(site)}
  `;
}

/** A rule written out, under a comment with its name. A user's name may hold anything, a line break too. */
function emitInPlace(rule: Rule, site: Site, context: Context): Code {
  const [name] = namesOf(rule, context.exported);
  const match = emitTerm(coreOf(rule), site, inRule(rule, context));
  return lines(name && match && `// ${name.replace(/[^ -~]/g, "?")}`, match);
}

/** The code that matches a rule at the cursor: written out in place, or a call. */
export function emitRule(rule: Rule, site: Site, context: Context): Code {
  const own = rule.valued ? site : { ...site, into: undefined };
  const match = context.plan.isCalled(rule, context.goal)
    ? emitCall(rule, own, context)
    : emitInPlace(rule, own, context);
  return lines(match, !rule.valued && assign(site, "undefined"));
}
