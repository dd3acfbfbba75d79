import type { TypicalTexts } from "../../combinators/typical.js";
import { type Extensible, withNamedParameters } from "../structured-fields/containers.js";
import { ListField } from "../structured-fields/headers.js";
import { boolean, integer, string, token, tokenOrString } from "../structured-fields/scalars.js";

/** What one cache did with a request (RFC 9211 §2). */
export interface CacheStatusEntry extends Extensible {
  /** The name that the cache gives itself. */
  readonly cache: string;
  /** Whether the cache answered without asking further. */
  readonly hit?: boolean;
  /** Why the request went on towards the origin. */
  readonly fwd?:
    | "bypass"
    | "method"
    | "uri-miss"
    | "vary-miss"
    | "miss"
    | "request"
    | "stale"
    | "partial"
    | (string & {});
  /** The status with which the next server answered. */
  readonly fwdStatus?: number;
  /** The seconds of freshness left. It is negative for a stale response. */
  readonly ttl?: number;
  readonly stored?: boolean;
  /** Whether the request shared its answer with others that were under way. */
  readonly collapsed?: boolean;
  readonly key?: string;
  readonly detail?: string;
}

// Cache-Status = sf-list, of the names of caches with their parameters
export const cacheStatus = ListField(
  "Cache-Status",
  withNamedParameters<CacheStatusEntry, "cache">("cache", tokenOrString, {
    hit: boolean,
    fwd: token,
    fwdStatus: integer,
    ttl: integer,
    stored: boolean,
    collapsed: boolean,
    key: string,
    detail: tokenOrString,
  }),
);

/** What the fuzzer starts from. */
export function typicalTexts(): TypicalTexts {
  return [
    [
      cacheStatus,
      [
        "ExampleCache; hit; ttl=376",
        '"CDN Company"; fwd=uri-miss; stored',
        "Origin; fwd=stale; fwd-status=304, edge.example.net; hit; ttl=-12",
        'Edge; fwd=vary-miss; key="https://example.com/a?b=c"; detail=MEMORY',
      ],
    ],
  ];
}
