import type { Header } from "../headers/header.js";
import { type Result, unwrap } from "../headers/result.js";
import { shippedByKey } from "../headers/view/keys.js";
import type { DeclaredReader } from "./core.js";
import type { Incoming } from "./incoming.js";

type Route = Omit<DeclaredReader<unknown>, "read">;

class LazyView {
  [key: string]: unknown;
  readonly #route: Route;
  readonly #request: Incoming;
  #results: Map<Header, Result<unknown>> | undefined;

  constructor(route: Route, request: Incoming) {
    this.#route = route;
    this.#request = request;
  }

  static addGetter(key: string, header: Header): void {
    Object.defineProperty(LazyView.prototype, key, {
      get(this: LazyView): unknown {
        this.#results ??= new Map();
        const result = this.#results.get(header) ?? this.#route.readOther(header, this.#request);
        this.#results.set(header, result);
        return unwrap(result);
      },
    });
  }
}

let hasGetters = false;

function define(target: object, key: string, value: unknown, enumerable: boolean): void {
  Object.defineProperty(target, key, { value, enumerable, writable: true, configurable: true });
}

/**
 * Makes the views of a route's requests. A view starts with the `earlier` values, and takes the declared ones by
 * assignment. Each other shipped header is read on first use, and throws if the route refuses it.
 */
export function lazyViews(route: Route): (request: Incoming, earlier: object | undefined) => Record<string, unknown> {
  if (!hasGetters) for (const [key, header] of shippedByKey()) LazyView.addGetter(key, header);
  hasGetters = true;
  class RouteView extends LazyView {}
  // These hide the getters, so that a request's values can be assigned, which is many times faster than to define them.
  for (const key of route.keys) define(RouteView.prototype, key, undefined, false);
  return (request, earlier) => {
    const view = new RouteView(route, request);
    if (earlier) for (const [key, value] of Object.entries(earlier)) define(view, key, value, true);
    return view;
  };
}
