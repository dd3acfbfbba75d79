// Reads one header of a request, and decides whether a malformed one fails that request.

import { IfRange } from "../headers/conditions/if-range.js";
import { HeaderError } from "../headers/error.js";
import type { Header, ParseOptions } from "../headers/header.js";
import type { Result } from "../headers/result.js";
import { type HeaderSource, linesOf } from "../headers/source.js";
import { isIgnoredIfMalformed } from "../semantics/malformed.js";
import type { Incoming } from "./incoming.js";
import { asBadRequest } from "./problem.js";

/** A header, and the list that a route has it in. One that is in no list is read as an optional one. */
export interface Field {
  readonly header: Header;
  readonly need: "required" | "optional" | "lenient";
  /** The header's name in lower case. */
  readonly name: string;
}

export function fieldOf(header: Header, need: Field["need"]): Field {
  return { header, need, name: header.name.toLowerCase() };
}

const absent: Result<undefined> = { ok: true, value: undefined };

function refusal(error: HeaderError): Result<never> {
  return { ok: false, error: asBadRequest(error) };
}

/** Commas count as nothing, since Fetch and Node join several empty lines with them. */
function isEmpty(source: HeaderSource, name: string): boolean {
  return linesOf(source, name).every((line) => /^[, \t]*$/.test(line));
}

/** Whether a request goes on without a header that cannot be read. */
function isPassedOver({ header, need, name }: Field, request: Incoming, options?: ParseOptions): boolean {
  if (need !== "optional") return need === "lenient";
  if (options?.strict) return header.ifMalformed === "always-ignore";
  if (header.ifMalformed) return isIgnoredIfMalformed(header, request.method);
  return isEmpty(request.sourceOf(name), name);
}

/** The reader of a route's headers, whether they are among those `declared` or not. */
export function routeReader(
  declared: readonly Field[],
  options: ParseOptions | undefined,
): (field: Field, request: Incoming) => Result<unknown> {
  const ifRange = declared.find(({ name }) => name === "if-range") ?? fieldOf(IfRange, "optional");

  /** A Range must not outlive its condition, or a handler would send a part of a file that has changed. */
  function lostCondition(request: Incoming): { readonly error: HeaderError } | undefined {
    const result = ifRange.header.safeGet(request.sourceOf("if-range"), options);
    return !result.ok && isPassedOver(ifRange, request, options) ? result : undefined;
  }

  return (field, request) => {
    const { header, need, name } = field;
    const result = header.safeGet(request.sourceOf(name), options);
    if (!result.ok) return isPassedOver(field, request, options) ? absent : refusal(result.error);
    if (result.value === undefined && need === "required")
      return refusal(new HeaderError(header.name, { code: "missing", offset: 0, expected: ["a value"] }));
    const lost = name === "range" && result.value !== undefined && lostCondition(request);
    if (lost) return need === "required" ? refusal(lost.error) : absent;
    return result;
  };
}
