// What the adapters for Node's servers share.

import type { HeaderError } from "../headers/error.js";
import type { Header } from "../headers/header.js";
import type { TypedHeaders } from "../headers/view/read-headers.js";
import { type DeclaredHeaders, type DeclaredValues, declaredReader } from "./core.js";
import { fromNode, type NodeRequest } from "./incoming.js";
import { lazyViews } from "./lazy-view.js";

/** The keys that a type names. A header whose name is typed as `string` gives it a pattern, which names none. */
type NamedKeys<Values> = keyof {
  [Key in keyof Values as Record<never, never> extends Record<Key, unknown> ? never : Key]: unknown;
};

/** The keys under which a user's own header has another type than the shipped one of that name. */
type OwnKeys<Values> = {
  [Key in NamedKeys<Values> & keyof Values & keyof TypedHeaders]: Values[Key] extends TypedHeaders[Key] ? never : Key;
}[NamedKeys<Values> & keyof Values & keyof TypedHeaders];

/** All headers, with the declared types. A user's own header takes the place of a shipped one of that name. */
export type ViewWith<Values> = ([OwnKeys<Values>] extends [never]
  ? TypedHeaders
  : Omit<TypedHeaders, OwnKeys<Values>>) &
  Values;

/** The means to a request's values, typed by what was declared: these frameworks' types cannot carry that to a handler. */
export interface HasValues<Values> {
  /** `request.typedHeaders`, with the required headers known to be there. It throws if this middleware has not passed the request. */
  values(request: object): ViewWith<Values>;
}

/** `admit` sets `holder.typedHeaders`, or gives the reason why the request is refused. `values` takes that holder. */
export function nodeGuard<Required extends Header, Optional extends Header, Lenient extends Header>(
  declared: DeclaredHeaders<Required, Optional, Lenient>,
): HasValues<DeclaredValues<Required, Optional | Lenient>> & {
  admit(holder: { typedHeaders?: object }, message: NodeRequest): HeaderError | undefined;
} {
  type View = ViewWith<DeclaredValues<Required, Optional | Lenient>>;
  const route = declaredReader(declared);
  const newView = lazyViews(route);
  // A mark on the request costs less than an entry in a WeakMap, above all when it is collected.
  const admitted = Symbol("typedHeaders");
  return {
    admit(holder: { typedHeaders?: object; [admitted]?: object }, message) {
      const request = fromNode(message);
      // The type of `typedHeaders` offers every header, so one that was not declared must not look absent.
      const view = newView(request, holder.typedHeaders);
      const { error } = route.read(request, view);
      if (error) return error;
      holder.typedHeaders = view;
      holder[admitted] = view;
      return undefined;
    },
    values(holder: { [admitted]?: View }) {
      const values = holder?.[admitted];
      if (!values) throw new TypeError("This typedHeaders middleware has not passed the request");
      return values;
    },
  };
}
