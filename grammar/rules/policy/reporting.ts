// Report-To and NEL, whose values are JSON.

import { Field, Mapped, type Reading, Refined } from "../../combinators/index.js";
import type { TypicalTexts } from "../../combinators/typical.js";
import { invalidDirective, repeatedHeader } from "../../departures.js";
import { missingDirective } from "../../shapes/members.js";
import { goodMembersOf, ignorable, listOf } from "../../shapes/shape.js";
import { type Json, jsonFieldValue } from "../syntax/json.js";
import { jsonArray, jsonBoolean, jsonCount, jsonFraction, jsonObject, jsonString } from "../syntax/json-shapes.js";
import { withMembers } from "../syntax/lists.js";

interface JsonExtensible {
  /** The other members, under their names in the JSON. */
  readonly extensions: Readonly<Record<string, Json>>;
}

/** A place to send reports to. */
export interface ReportEndpoint extends JsonExtensible {
  readonly url: string;
  /** The lowest is tried first. The default is 1. */
  readonly priority?: number;
  /** Its share among those of one priority. The default is 1. */
  readonly weight?: number;
}

/** Endpoints that stand in for one another. */
export interface ReportGroup extends JsonExtensible {
  /** Without a name, the group is "default". */
  readonly group?: string;
  /** In seconds. 0 makes the browser forget the group. */
  readonly maxAge: number;
  readonly includeSubdomains?: boolean;
  readonly endpoints: readonly ReportEndpoint[];
}

/** A request to report failed requests. */
export interface NetworkErrorPolicy extends JsonExtensible {
  /** The name of a group in Report-To. It may be missing only where `maxAge` is 0. */
  readonly reportTo?: string;
  /** In seconds. 0 makes the browser forget the policy. */
  readonly maxAge: number;
  readonly includeSubdomains?: boolean;
  /** The share of successes to report, from 0 (the default) to 1. */
  readonly successFraction?: number;
  /** The share of failures to report, from 0 to 1 (the default). */
  readonly failureFraction?: number;
  readonly requestHeaders?: readonly string[];
  readonly responseHeaders?: readonly string[];
}

// Browsers pass over an endpoint or a group that is wrong, and take anything but `true` to leave subdomains out.
export const reportGroup = jsonObject<ReportGroup>(["maxAge", "endpoints"], {
  group: jsonString,
  maxAge: jsonCount,
  includeSubdomains: ignorable(jsonBoolean, invalidDirective),
  endpoints: jsonArray(
    goodMembersOf(jsonObject<ReportEndpoint>(["url"], { url: jsonString, priority: jsonCount, weight: jsonCount })),
  ),
});

export const networkErrorPolicy = jsonObject<NetworkErrorPolicy>(["maxAge"], {
  reportTo: jsonString,
  maxAge: jsonCount,
  includeSubdomains: ignorable(jsonBoolean, invalidDirective),
  successFraction: jsonFraction,
  failureFraction: jsonFraction,
  requestHeaders: jsonArray(listOf(jsonString)),
  responseHeaders: jsonArray(listOf(jsonString)),
});

const jsonItems = Mapped([jsonFieldValue], withMembers<Json>);

// Report-To = json-field-value, of groups
export const reportTo = Field("Report-To", Refined(jsonItems, goodMembersOf(reportGroup)));

function readFirstPolicy([first = null, ...others]: readonly Json[], reading: Reading): NetworkErrorPolicy | undefined {
  const policy = networkErrorPolicy.read(first, reading);
  if (policy?.maxAge && policy.reportTo === undefined) return reading.refuse(missingDirective("reportTo"));
  return policy && others.length > 0 ? reading.tolerate(repeatedHeader, policy) : policy;
}

// NEL = json-field-value, of which the first policy counts
export const nel = Field("NEL", Mapped([jsonItems], readFirstPolicy, [repeatedHeader]));

/** What the fuzzer starts from. */
export function typicalTexts(): TypicalTexts {
  return [
    [
      reportTo,
      [
        '{"max_age":86400,"endpoints":[{"url":"https://example.com/reports"}]}',
        '{"group":"csp","max_age":600,"include_subdomains":true,"endpoints":[{"url":"/r","priority":1,"weight":2}]}',
        '{"group": "a", "max_age": 0, "endpoints": []}, {"group": "b", "max_age": 1, "endpoints": [{"url": "/a"}, {"url": "/b"}]}',
        '{"endpoints":[{"url":"https:\\/\\/example.com\\/r?s=1"}],"group":"nel","max_age":604800,"extra":{"a":[null,-1.5]}}',
      ],
    ],
    [
      nel,
      [
        '{"report_to":"default","max_age":2592000}',
        '{"max_age":0}',
        '{"success_fraction":0.01,"failure_fraction":1.0,"report_to":"nel","max_age":600,"include_subdomains":true}',
        '{"report_to": "a", "max_age": 60, "request_headers": ["If-None-Match"], "response_headers": ["ETag", "Via"], "extra": null}',
      ],
    ],
  ];
}
