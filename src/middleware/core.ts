// What every adapter shares: the lists of headers that a route declares, and their values in a request.

import type { Header, ParseOptions } from "../headers/header.js";
import type { Result } from "../headers/result.js";
import { type HeaderKey, keyOf } from "../headers/view/keys.js";
import type { ValuesByKey } from "../headers/view/read-headers.js";
import { type Field, fieldOf, routeReader } from "./field.js";
import type { Incoming } from "./incoming.js";

/** The headers that a route reads, and how strictly. */
export interface DeclaredHeaders<Required extends Header, Optional extends Header, Lenient extends Header = never>
  extends ParseOptions {
  /** Headers that must be there, and well formed. */
  readonly required?: readonly Required[] | undefined;
  /** Headers that may be absent. A malformed one fails the request or reads as `undefined`, by its `ifMalformed`. */
  readonly optional?: readonly Optional[] | undefined;
  /** Headers that never fail a request: a malformed one reads as `undefined`. */
  readonly lenient?: readonly Lenient[] | undefined;
}

/** The values of the declared headers, each under its key. */
export type DeclaredValues<Required extends Header, Optional extends Header> = {
  readonly [H in Required as HeaderKey<H["name"]>]: Exclude<ReturnType<H["get"]>, undefined>;
} & ValuesByKey<Optional>;

/** Reads a request's headers for one route. */
export interface DeclaredReader<Values> {
  /** The keys of the declared headers. */
  readonly keys: readonly string[];
  /** The declared headers, added to `values` or to a new object. It stops at the first that fails the request. */
  read(request: Incoming, values?: Record<string, unknown>): Result<Values>;
  /** A header that the route did not declare. */
  readOther(header: Header, request: Incoming): Result<unknown>;
}

/** Checks a route's options, and makes its reader. `caller` names the function that was given them. */
export function declaredReader<Required extends Header, Optional extends Header, Lenient extends Header>(
  declared: DeclaredHeaders<Required, Optional, Lenient>,
  caller?: string,
): DeclaredReader<DeclaredValues<Required, Optional | Lenient>>;
export function declaredReader(
  declared: DeclaredHeaders<Header, Header, Header>,
  caller = "typedHeaders",
): DeclaredReader<object> {
  const { required = [], optional = [], lenient = [], strict, maxLength, ...others } = declared;
  // A misspelt `required`, or a bare list of headers, would let every request through.
  if (Object.keys(others).some((key) => key !== "onError") || ![required, optional, lenient].every(Array.isArray))
    throw new TypeError(
      `${caller} takes { required: [...], optional: [...], lenient: [...], strict, maxLength, onError }`,
    );
  const fields = [...required, ...optional, ...lenient].map((header): Field & { key: string } => {
    if (typeof header?.safeGet !== "function")
      throw new TypeError("required, optional and lenient take headers, such as Accept, not names");
    const need = required.includes(header) ? "required" : lenient.includes(header) ? "lenient" : "optional";
    return { ...fieldOf(header, need), key: keyOf(header) };
  });
  const readField = routeReader(fields, strict || maxLength !== undefined ? { strict, maxLength } : undefined);
  return {
    keys: fields.map(({ key }) => key),
    read(request, values = {}) {
      for (const field of fields) {
        const result = readField(field, request);
        if (!result.ok) return result;
        values[field.key] = result.value;
      }
      return { ok: true, value: values };
    },
    readOther: (header, request) => readField(fieldOf(header, "optional"), request),
  };
}
