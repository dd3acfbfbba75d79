// The issues of an input, each with the masked line that it is about.
import { isEstablished } from "../../headers/established.js";
import { headerByName } from "../../headers/registry.js";
import { type CheckOptions, checkRequest, checkResponse } from "../check.js";
import type { MessageIssue } from "../codes/index.js";
import type { MessageHead, WrittenHead } from "../reading/head.js";
import { type Excerpt, excerpt } from "./excerpt.js";
import { hostOf } from "./hosts.js";
import { maskLines } from "./mask.js";

/** A head of a text, or with the number of its `entry` one of an archive. */
type InputHead = WrittenHead & { readonly entry?: number };

/** An issue as the command shows it. In an archive it stands for `count` equal ones, and is the first of them. */
export interface Finding extends MessageIssue {
  readonly file: string;
  readonly in: "request" | "response";
  /** In an archive, the name of the host. Only findings on one host are counted together. */
  readonly host?: string;
  /** The column in the input, from 1. With `line`, it is where the fault was pasted. */
  readonly column?: number;
  readonly entry?: number;
  /** The method and URL of that entry, and in a response the status. */
  readonly title?: string;
  count: number;
  /** Absent where the issue is about no one line. */
  readonly excerpt?: Excerpt;
}

/**
 * Without a start line, a head is what most of its headers belong in. The kind decides what is an error in established
 * headers, so where there are any, the others have no say.
 */
function kindOf({ headers }: MessageHead): Finding["in"] {
  const pseudo = headers.find(([name]) => name[0] === ":");
  if (pseudo) return pseudo[0] === ":status" ? "response" : "request";
  const names = headers.map(([name]) => name);
  const deciding = names.some(isEstablished) ? names.filter(isEstablished) : names;
  const count = (kind: string): number => deciding.filter((name) => headerByName(name)?.direction === kind).length;
  return count("request") > count("response") ? "request" : "response";
}

/** Tells where in its head each issue is. The lines are masked once, and only if one is shown. */
function locator({ lines, kind, entry, positionOf }: InputHead): (issue: MessageIssue) => Partial<Finding> {
  const hasStartLine = kind !== undefined && !lines[0]?.field;
  let masked: Map<number, { text: string; valueAt: number }> | undefined;
  return ({ line, header, offset }) => {
    masked ??= new Map(
      maskLines(lines, hasStartLine).map((text, index) => [
        lines[index]?.number ?? 0,
        { text, valueAt: lines[index]?.field?.valueAt ?? 0 },
      ]),
    );
    const first = lines[0]?.number ?? 1;
    const shown = line || (hasStartLine && entry === undefined) ? masked.get(line ?? first) : undefined;
    const at = offset === undefined ? 0 : offset + (header ? (shown?.valueAt ?? 0) : 0);
    return {
      ...(entry === undefined
        ? (positionOf?.(line ?? first, at) ?? { line: line ?? first })
        : { entry, title: excerpt(masked.get(first)?.text ?? "").text }),
      ...(shown && { excerpt: excerpt(shown.text, at) }),
    };
  };
}

/** What to look for in an input. */
export interface FindOptions extends Pick<CheckOptions, "ignore" | "tolerant"> {
  readonly security?: boolean | undefined;
  /** Picks the messages to check by their host's name, which is `undefined` where the input does not tell it. */
  readonly picksHost?: ((host: string | undefined) => boolean) | undefined;
}

/** A head, with what the heads before it tell of it. */
interface Placed {
  readonly written: InputHead;
  readonly kind: Finding["in"];
  /** In a response, the request before it, if that has had no final response yet. */
  readonly request: MessageHead | undefined;
  readonly host: string | undefined;
}

function* paired(heads: Iterable<InputHead>): Iterable<Placed> {
  let request: MessageHead | undefined;
  for (const written of heads) {
    const { head, kind = kindOf(head) } = written;
    if (kind === "request") request = head;
    yield { written, kind, request, host: hostOf(request ?? head) };
    if (kind === "response" && (head.status ?? 200) >= 200) request = undefined;
  }
}

function findingsOf({ written, kind, request, host }: Placed, file: string, options: FindOptions): Finding[] {
  const { head, entry } = written;
  const issues = kind === "request" ? checkRequest(head, options) : checkResponse(head, { ...options, request });
  const locate = locator(written);
  return issues
    .sort((a, b) => (a.line ?? 0) - (b.line ?? 0))
    .map((issue) => {
      const { line: _, ...facts } = issue;
      return { file, in: kind, ...(entry !== undefined && host && { host }), ...facts, ...locate(issue), count: 1 };
    });
}

/** What the findings of an archive share that are counted together. */
function identityOf({ host, in: kind, code, severity, harmless, header, message, fix }: Finding): string {
  return [host, kind, code, severity, harmless, header?.toLowerCase(), message, fix].join("\n");
}

/** Checks each head of an input. A response is checked as the answer to the request before it, if there is one. */
export function findIn(
  heads: Iterable<InputHead>,
  file: string,
  options: FindOptions = {},
): { messages: number; findings: Finding[] } {
  const findings = new Map<string | number, Finding>();
  let messages = 0;
  for (const placed of paired(heads)) {
    if (options.picksHost && !options.picksHost(placed.host)) continue;
    messages++;
    for (const finding of findingsOf(placed, file, options)) {
      const key = finding.entry === undefined ? findings.size : identityOf(finding);
      const equal = findings.get(key);
      if (equal) equal.count++;
      else findings.set(key, finding);
    }
  }
  return { messages, findings: [...findings.values()] };
}
