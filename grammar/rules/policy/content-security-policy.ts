// CSP Level 3 §2.2

import {
  Chars,
  Expression,
  Field,
  Fold,
  Lowercased,
  Mapped,
  Not,
  Or,
  type Reading,
  Repeat,
  Rws,
  Sequence,
  Skip,
  Tolerated,
} from "../../combinators/index.js";
import type { TypicalTexts } from "../../combinators/typical.js";
import { badMember, emptyMember, repeatedParameter } from "../../departures.js";
import { addFirst, emptyRecord } from "../../values/records.js";
import { NonEmpty, parameterEnd, spacedComma, spacedSemicolon, withMembers } from "../syntax/lists.js";

type Fetched = "child" | "connect" | "default" | "font" | "frame" | "img" | "manifest" | "media" | "object" | "worker";

type DirectiveName =
  | `${Fetched}-src`
  | `${"script" | "style"}-src${"" | "-elem" | "-attr"}`
  | "base-uri"
  | "form-action"
  | "frame-ancestors"
  | "report-to"
  | "report-uri"
  | "require-trusted-types-for"
  | "sandbox"
  | "trusted-types"
  | "upgrade-insecure-requests"
  | "webrtc";

/** The keywords of a source list (§2.3.1), which stand in single quotes there. */
export const sourceKeywords = [
  "none",
  "self",
  "unsafe-inline",
  "unsafe-eval",
  "strict-dynamic",
  "unsafe-hashes",
  "report-sample",
  "unsafe-allow-redirects",
  "wasm-unsafe-eval",
  "trusted-types-eval",
  "report-sha256",
  "report-sha384",
  "report-sha512",
  "unsafe-webtransport-hashes",
  "inline-speculation-rules",
] as const;

// The others are those of Trusted Types and of webrtc.
const quotedKeywords = new Set(
  [...sourceKeywords, "script", "allow-duplicates", "allow", "block"].map((word) => `'${word}'`),
);

type SourceKeyword = (typeof sourceKeywords)[number];

/** A keyword, nonce or hash keeps its single quotes, which are what tells it from a host. */
type Source = `'${SourceKeyword}'` | "*" | "https:" | "data:" | "blob:" | (string & {});

/** One policy: each directive, in lower case, with its sources or other words. There are no inherited keys. */
export type CspPolicy = { readonly [Name in DirectiveName | (string & {})]?: readonly Source[] | undefined };

// Keywords are compared without case. Nonces, hashes, paths and what a later level adds are not.
const source = Mapped([Chars(/[!-+\--:<-~]/)], (text) =>
  text[0] === "'" && quotedKeywords.has(text.toLowerCase()) ? text.toLowerCase() : text,
);

// serialized-directive = directive-name [ required-ascii-whitespace directive-value ]
const cspDirective = Expression(
  "serialized-directive",
  Lowercased(Chars(/[a-z\d-]/i)),
  Repeat(Sequence(Rws(), source)),
  parameterEnd,
);

// serialized-policy = serialized-directive *( OWS ";" [ OWS serialized-directive ] )
// Browsers enforce the rest of a policy in which one directive has a bad name, or text beyond ASCII. They differ on
// control characters, so those are refused.
const serializedPolicy = Expression(
  "serialized-policy",
  Fold(
    Mapped([Or(Not(parameterEnd), Tolerated(emptyMember))], () => emptyRecord<readonly string[]>()),
    [Or(cspDirective, parameterEnd, Tolerated(badMember, Skip(Chars(/[\t -+\--:<-~\x80-\uffff]/))))],
    (policy, directive, reading) => (directive ? addFirst(policy, ...directive, reading) : policy),
    { separator: spacedSemicolon, tolerates: [repeatedParameter] },
  ),
);

function withoutEmptyPolicies(policies: readonly CspPolicy[], reading: Reading): readonly CspPolicy[] | undefined {
  return withMembers(
    policies.filter((policy) => Object.keys(policy).length > 0),
    reading,
  );
}

// serialized-policy-list = 1#serialized-policy
const policyList = Mapped(
  [NonEmpty(Repeat(serializedPolicy, { min: 1, separator: spacedComma }))],
  withoutEmptyPolicies,
);

// Content-Security-Policy = 1#serialized-policy, and so is Content-Security-Policy-Report-Only
export const contentSecurityPolicy = Field("Content-Security-Policy", policyList);
export const contentSecurityPolicyReportOnly = Field("Content-Security-Policy-Report-Only", policyList);

/** What the fuzzer starts from. */
export function typicalTexts(): TypicalTexts {
  return [
    [
      source,
      [
        ...sourceKeywords.map((keyword) => `'${keyword}'`),
        ..."* https: data: blob: *.example.com https://cdn.example.com:443/js/".split(" "),
      ],
    ],
    [
      cspDirective,
      [
        "default-src 'self'",
        "default-src 'none'",
        "script-src 'self' 'nonce-rAnd0m+/=' 'strict-dynamic'",
        "script-src-elem 'sha256-LPJNul+wow4m6DsqxbninhsWHlwfp0JecwQzYpOLmCQ='",
        "style-src 'self' 'unsafe-inline'",
        "img-src * data:",
        "connect-src https://api.example.com wss://example.com:8443",
        "frame-ancestors 'none'",
        "base-uri 'self'",
        "sandbox allow-scripts allow-forms",
        "report-uri /csp?app=1",
        "report-to main",
        "upgrade-insecure-requests",
      ],
    ],
  ];
}
