// Whether a page's Content-Security-Policy stops an injected script (CSP §6.1, §6.7, §8.5).
import { ContentSecurityPolicy, ContentSecurityPolicyReportOnly } from "../../headers/shipped.js";
import { isPage, mayBePage } from "../checks/pages.js";
import { issue, type MessageIssue } from "../codes/index.js";
import { lineOf, type Message, placeOf, typedValue } from "../message.js";

type Policy = ContentSecurityPolicy[number];

/** A directive's sources, or `undefined` where the policy has no such directive and so allows anything. */
type Sources = readonly string[] | undefined;

/** Sources under which anyone can publish a script: any host, any host of a top-level domain, or a whole scheme. */
const openSource = /^(?:(?:https?|data):|(?:https?:\/\/)?\*(?:\.[a-z]+)?(?::(?:\d+|\*))?\/?)$/i;

const isNonce = (source: string): boolean => /^'nonce-[\w+/-]+={0,2}'$/i.test(source);
const isHash = (source: string): boolean => /^'sha(?:256|384|512)-[\w+/-]+={0,2}'$/i.test(source);

const scriptSources = (policy: Policy): Sources => policy["script-src"] ?? policy["default-src"];
const elementSources = (policy: Policy): Sources => policy["script-src-elem"] ?? scriptSources(policy);
const attributeSources = (policy: Policy): Sources => policy["script-src-attr"] ?? scriptSources(policy);

/** A nonce, a hash or 'strict-dynamic' switches 'unsafe-inline' off, which is then only for old browsers. */
function allowsInline(sources: Sources): boolean {
  if (!sources) return true;
  const isOverridden = sources.some((each) => isNonce(each) || isHash(each) || each === "'strict-dynamic'");
  return sources.includes("'unsafe-inline'") && !isOverridden;
}

/** 'strict-dynamic' switches hosts and schemes off. */
function allowsAnyHost(sources: Sources): boolean {
  return !sources || (sources.some((each) => openSource.test(each)) && !sources.includes("'strict-dynamic'"));
}

function runsNoScripts({ sandbox }: Policy): boolean {
  return sandbox !== undefined && !sandbox.some((flag) => flag.toLowerCase() === "allow-scripts");
}

/** All of a page's policies apply, so a weakness is one only where each of them has it. */
function* weaknessesOf(policies: readonly Policy[]): Iterable<Parameters<typeof issue>[0]> {
  if (policies.some(runsNoScripts)) return;
  if (!policies.some(elementSources)) return yield "csp-without-script-src";
  const allowInline = (pick: (policy: Policy) => Sources): boolean => policies.map(pick).every(allowsInline);
  if (allowInline(elementSources) || allowInline(attributeSources)) yield "csp-unsafe-inline";
  if (policies.map(elementSources).every(allowsAnyHost)) yield "csp-any-host";
  if (policies.every((policy) => scriptSources(policy)?.includes("'unsafe-eval'") ?? true)) yield "csp-unsafe-eval";
  if (!policies.some((policy) => policy["object-src"] ?? policy["default-src"])) yield "csp-without-object-src";
  const trustsNonces = policies.some((policy) => elementSources(policy)?.some(isNonce));
  if (trustsNonces && !policies.some((policy) => policy["base-uri"])) yield "csp-without-base-uri";
}

/** A page has a policy that is enforced, and that holds scripts back. */
export function* checkCsp(response: Message): Iterable<MessageIssue> {
  if (!mayBePage(response)) return;
  const field = lineOf(response, ContentSecurityPolicy);
  if (field) {
    const policies = typedValue(response, ContentSecurityPolicy);
    for (const code of policies ? weaknessesOf(policies) : []) yield issue(code, field);
  } else if (lineOf(response, ContentSecurityPolicyReportOnly)) {
    yield issue("missing-csp", lineOf(response, ContentSecurityPolicyReportOnly), {
      message: "the page's only policy reports, and blocks nothing",
      fix: "Once its reports are clean, send the policy in Content-Security-Policy.",
    });
  } else if (isPage(response)) yield issue("missing-csp", placeOf(response, ContentSecurityPolicy));
}
