// RateLimit header fields for HTTP (draft-ietf-httpapi-ratelimit-headers §3, §4).

import { type Fault, Field, Or, Refined, Tolerated } from "../../combinators/index.js";
import type { TypicalTexts } from "../../combinators/typical.js";
import { keyed, listOf, refined } from "../../shapes/shape.js";
import { dictionaryOf, type Extensible, plain, withNamedParameters } from "../structured-fields/containers.js";
import { type Dictionary, dictionaryField, listField } from "../structured-fields/fields.js";
import { RefinedListField } from "../structured-fields/headers.js";
import { bytes, limited, oftenUnquoted } from "../structured-fields/scalars.js";
import { listSyntax } from "../structured-fields/syntax.js";
import { withMembers } from "../syntax/lists.js";
import { quotaUnits, seconds } from "./amounts.js";

/** What is left of one quota (§4.1). */
export interface ServiceLimit extends Extensible {
  /** The name of its policy in RateLimit-Policy. Only draft 7 has none. */
  readonly policy?: string;
  /** `r`: how much is left. Only draft 7 may leave it out. */
  readonly remaining?: number;
  /** `t`: the seconds until there is more. */
  readonly reset?: number;
  /** `pk`: whose quota it is. */
  readonly partitionKey?: Uint8Array;
  /** The whole quota, which only draft 7 gives here. */
  readonly limit?: number;
  /** The other keys of draft 7's Dictionary, where there are some. */
  readonly extensions?: Dictionary;
}

/** A quota that a server grants (§3.1). */
export interface QuotaPolicy extends Extensible {
  /** Its name. Up to draft 7 it has none. */
  readonly policy?: string;
  /** `q`: how much it grants. */
  readonly quota: number;
  /** `qu`: what is counted. The default is "requests". */
  readonly unit?: "requests" | "content-bytes" | "concurrent-requests" | (string & {});
  /** `w`: the seconds for which the quota must last. */
  readonly window?: number;
  /** `pk`: whose quota it is. */
  readonly partitionKey?: Uint8Array;
}

const unnamed: Fault = { code: "earlier-draft", expected: "members that start with the name of a policy" };

const partitionKey = keyed("pk", bytes);

export const serviceLimit = withNamedParameters<Omit<ServiceLimit, "limit">, "policy">(
  "policy",
  oftenUnquoted,
  { remaining: keyed("r", quotaUnits), reset: keyed("t", seconds), partitionKey },
  ["remaining"],
);

/** Draft 7 has one Dictionary, as in `limit=100, remaining=50, reset=5`. */
export const unnamedLimit = dictionaryOf<Omit<ServiceLimit, "policy" | "partitionKey">>(
  { limit: plain(quotaUnits), remaining: plain(quotaUnits), reset: plain(seconds) },
  ["limit"],
);

// RateLimit = sf-list, of the names of policies with what is left of each
export const rateLimit = Field<readonly ServiceLimit[]>(
  "RateLimit",
  Or(
    Refined(listField, listOf(serviceLimit), () => listSyntax(serviceLimit, "ratelimit")),
    Tolerated(unnamed, Refined(dictionaryField, refined(unnamedLimit, { read: (limit) => [limit] }))),
  ),
);

const timeWindow = keyed(
  "w",
  limited(seconds, "a window of one second or more", (length) => length > 0),
);

/** Up to draft 7 the quota stands in the place of the name, as in `100;w=60`. */
export const unnamedPolicy = withNamedParameters<Pick<QuotaPolicy, "quota" | "window">, "quota">("quota", quotaUnits, {
  window: timeWindow,
});

export const quotaPolicy = withNamedParameters<QuotaPolicy, "policy">(
  "policy",
  oftenUnquoted,
  { quota: keyed("q", quotaUnits), unit: keyed("qu", oftenUnquoted), window: timeWindow, partitionKey },
  ["quota"],
);

const anyPolicy: typeof quotaPolicy = {
  ...quotaPolicy,
  tolerates: [...quotaPolicy.tolerates, unnamed],
  read(member, reading) {
    if (typeof member.value !== "number") return quotaPolicy.read(member, reading);
    const policy = unnamedPolicy.read(member, reading);
    return policy && reading.tolerate(unnamed, policy);
  },
};

// RateLimit-Policy = sf-list, of one or more names of policies with their quotas
export const rateLimitPolicy = RefinedListField("RateLimit-Policy", anyPolicy, { read: withMembers });

/** What the fuzzer starts from. */
export function typicalTexts(): TypicalTexts {
  return [
    [rateLimit, ['"default";r=50;t=30', '"burst";r=0;t=1, "daily";r=999;t=86400', '"user";r=7;pk=:dXNlci00Mg==:']],
    [
      rateLimitPolicy,
      [
        '"default";q=100;w=60',
        '"burst";q=10;w=1, "daily";q=1000;w=86400',
        '"upload";q=65535;qu="content-bytes";pk=:dXNlci00Mg==:',
      ],
    ],
  ];
}
