import type { TypicalTexts } from "../../combinators/typical.js";
import { ignorable } from "../../shapes/shape.js";
import { type Extensible, withNamedParameters } from "../structured-fields/containers.js";
import { ItemField } from "../structured-fields/headers.js";
import { string, token } from "../structured-fields/scalars.js";

/** The value of Cross-Origin-Embedder-Policy or Cross-Origin-Opener-Policy, or of their Report-Only forms. */
export interface IsolationPolicy<Policy> extends Extensible {
  /** Browsers take one that they do not know as "unsafe-none". */
  readonly policy: Policy;
  /** The name, in Reporting-Endpoints, of the place that reports go to. */
  readonly reportTo?: string;
}

/** On what terms a page loads resources from other origins. */
export type EmbedderPolicy = IsolationPolicy<"unsafe-none" | "require-corp" | "credentialless" | (string & {})>;

/** Whether a page stays in reach of other windows. */
export type OpenerPolicy = IsolationPolicy<
  "unsafe-none" | "same-origin" | "same-origin-allow-popups" | "noopener-allow-popups" | (string & {})
>;

const policy = withNamedParameters<IsolationPolicy<string>, "policy">("policy", token, { reportTo: ignorable(string) });

// Each is an sf-token, with a report-to parameter (HTML §7.1.3, §7.1.4).
export const crossOriginEmbedderPolicy = ItemField<EmbedderPolicy>("Cross-Origin-Embedder-Policy", policy);
export const crossOriginEmbedderPolicyReportOnly = ItemField<EmbedderPolicy>(
  "Cross-Origin-Embedder-Policy-Report-Only",
  policy,
);
export const crossOriginOpenerPolicy = ItemField<OpenerPolicy>("Cross-Origin-Opener-Policy", policy);
export const crossOriginOpenerPolicyReportOnly = ItemField<OpenerPolicy>(
  "Cross-Origin-Opener-Policy-Report-Only",
  policy,
);

/** What the fuzzer starts from. */
export function typicalTexts(): TypicalTexts {
  const embedder = ["unsafe-none", "require-corp", "credentialless", 'require-corp; report-to="coep"'];
  const opener = [
    "unsafe-none",
    "same-origin",
    "same-origin-allow-popups",
    "noopener-allow-popups",
    'same-origin; report-to="coop"',
  ];
  return [
    [crossOriginEmbedderPolicy, embedder],
    [crossOriginEmbedderPolicyReportOnly, embedder],
    [crossOriginOpenerPolicy, opener],
    [crossOriginOpenerPolicyReportOnly, opener],
  ];
}
