// Says what to write instead, for the issues that a header's own grammar finds.

import { choiceOf } from "../../../grammar/engine/describe.js";
import { ownEntry } from "../../../grammar/values/records.js";
import type { Header, Issue } from "../../headers/header.js";
import { headerByName } from "../../headers/registry.js";
import { broadCodes, exactCodes } from "./by-code.js";
import { usualFaults } from "./by-header.js";
import { exampleOf } from "./examples.js";
import { leftoverFix, repairFix, wholeKeywordsOf } from "./repairs.js";

/** How much of a value is looked at for each issue, so that the work stays linear where a long one has many. */
const inView = 400;

function usualFix(header: Header, text: string, { code, offset = 0 }: Issue): string | undefined {
  const start = text.slice(0, inView);
  const fix = usualFaults.find(
    ({ headers, codes, value, at }) =>
      headers.includes(header) &&
      (codes ? codes.includes(code) : Object.hasOwn(broadCodes, code)) &&
      (!value || value.test(start)) &&
      (!at || at.test(text.slice(offset, offset + inView))),
  )?.fix;
  return typeof fix === "function" ? fix(start) : fix;
}

function exampleFix(header: Header, { code }: Issue): string | undefined {
  // The message names the right separator, which says more than an example would.
  if (code === "wrong-separator" || headerByName(header.name) !== header) return undefined;
  const keywords = code === "unknown-value" ? wholeKeywordsOf(header) : [];
  if (keywords.length > 0) return `Write ${choiceOf(keywords)}.`;
  const example = exampleOf(header);
  return example && `Write a value of this form: ${example}`;
}

/** The issues of `header.check(text)`, each with the most exact fix that is known. No fix repeats the text. */
export function withFixes(header: Header, text: string, issues: readonly Issue[]): Issue[] {
  const hasBroadCode = issues.some(({ code }) => Object.hasOwn(broadCodes, code));
  const leftover = hasBroadCode ? leftoverFix(text) : undefined;
  const repair = hasBroadCode ? repairFix(header, text) : undefined;
  return issues.map((issue) => {
    const broad = ownEntry(broadCodes, issue.code);
    const usual = usualFix(header, text, issue);
    const fix = broad
      ? (leftover ?? usual ?? repair ?? exampleFix(header, issue) ?? broad[1])
      : (usual ?? ownEntry(exactCodes, issue.code)?.[1]);
    return fix ? { ...issue, fix } : issue;
  });
}
