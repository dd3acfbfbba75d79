// The usual ways to get one header wrong. The grammar has refused the text, so these go by its looks. A fix repeats no
// part of the text, except for a word from a known list.
import type { Header } from "../../headers/header.js";
import * as h from "../../headers/shipped.js";
import { featureNames } from "../mistakes/words/browsers.js";

/** A fault that is known by its looks. All the conditions that it has must hold. */
export interface UsualFault {
  readonly headers: readonly Header[];
  /** The codes that the grammar gives for it. Without them, any of the broad codes. */
  readonly codes?: readonly string[];
  /** What the value looks like. */
  readonly value?: RegExp;
  /** What the value looks like from the offset of the issue on. */
  readonly at?: RegExp;
  readonly fix: string | ((value: string) => string);
}

function permissionsFor(featurePolicy: string): string {
  const [, word, keyword] = /^([\w-]+) +('self'|\*)?/.exec(featurePolicy) ?? [];
  const feature = featureNames.find((name) => name === word) ?? "camera";
  const allowlist = keyword === "*" ? "*" : keyword ? "(self)" : "()";
  return `Write ${feature}=${allowlist}, with commas between features. This is the older syntax of Feature-Policy.`;
}

const origins = [h.AccessControlAllowOrigin, h.Origin, h.TimingAllowOrigin];
const credentials = [h.Authorization, h.ProxyAuthorization];
const csp = [h.ContentSecurityPolicy, h.ContentSecurityPolicyReportOnly];
const permissions = [h.PermissionsPolicy, h.PermissionsPolicyReportOnly];
const isolation = [
  h.CrossOriginOpenerPolicy,
  h.CrossOriginOpenerPolicyReportOnly,
  h.CrossOriginEmbedderPolicy,
  h.CrossOriginEmbedderPolicyReportOnly,
];
const lifetimes = [h.CacheControl, h.CdnCacheControl, h.SurrogateControl];
const hsts = [h.StrictTransportSecurity];
const cookie = { headers: [h.SetCookie], codes: ["ignored-attribute", "invalid-domain", "invalid-attribute"] };

/** The first that fits counts. */
// biome-ignore format: a table, with one fault on each line
export const usualFaults: readonly UsualFault[] = [
  { headers: [h.ContentType], value: /^[\w.+-]*\/?(?: *;|$)/, fix: "Write type/subtype, such as application/json or text/html." },
  { headers: [h.ContentType], value: /^[^;]*[ ,]charset=/i, fix: "Put a semicolon before the parameter, as in text/html; charset=utf-8." },
  { headers: [h.ContentType], value: /^[^;,]*, *[\w-]+\//, fix: "Send one media type." },
  { headers: [h.ContentType], codes: ["broken-parameter"], at: /^(?:charset|utf-?8)/i, fix: "Write the parameter like charset=utf-8, with no spaces around the =." },
  { headers: [h.Accept, h.AcceptPatch, h.AcceptPost], at: /^[\w.+-]*(?: *[,;]|$)/, fix: "Write each member as type/subtype, such as application/json or text/*." },
  { headers: [h.ContentLength], value: /^\d+, \d/, fix: "Send one length, and check whether both a proxy and the application set the header." },
  { headers: [h.ContentLength], fix: "Write the size of the body in bytes, in digits alone." },
  { headers: [h.ETag], codes: ["syntax"], value: /^[^"]*$/, fix: 'Put the tag in double quotes and leave out its spaces, as in "v7".' },
  { headers: [h.ContentDisposition], codes: ["unquoted-value"], value: /filename\*=[^;]* /i, fix: "Quote a filename that has spaces, and write each space in filename* as %20." },
  { headers: [h.Link], at: /^(?:rel|as|type|title|crossorigin)\b/i, fix: "Put a semicolon before each parameter, and commas only between links." },
  { headers: [h.Link], at: /^"?(?:https?:|\/)/i, fix: 'Put the URL in angle brackets, as in </page/2>; rel="next".' },
  { headers: [h.Host], value: /\//, fix: "Write the host and port alone, without a scheme or a path." },

  { headers: [h.AccessControlAllowOrigin, h.Origin], value: /[^\s,][\s,]+[^\s,]/, fix: "Send one origin. To allow several, answer with the request's Origin where it is on your list, and add Vary: Origin." },
  { headers: origins, value: /\*\./, fix: "Write a whole origin, since no wildcard stands for subdomains. Test the request's Origin, and answer with it." },
  { headers: origins, value: /:\/\/[^/,]+\/(?:,|$)/, fix: "Remove the trailing slash: an origin is a scheme, a host and perhaps a port." },
  { headers: origins, value: /:\/\/[^/,]+[/?#]/, fix: "Remove the path: an origin is a scheme, a host and perhaps a port." },
  { headers: origins, value: /^[\w-]+(?:\.[\w.-]+|:\d+|(?<=localhost))(?::\d+)?\/?$/, fix: "Start the origin with its scheme, as in https://app.example." },
  { headers: [h.AccessControlAllowCredentials], value: /^(?:false|0|no)$/i, fix: "Leave the header out to refuse credentials. Its only value is true." },
  { headers: [h.AccessControlMaxAge], value: /^-/, fix: "Write 0 to keep the preflight from being cached." },

  { headers: lifetimes, value: /(?:max-?age|revalidate|if-error)(?::| +\d)/i, fix: "Write = between a directive and its seconds, as in max-age=3600." },
  { headers: [h.CacheControl], at: /^(?:no-store|public|immutable|must-revalidate|no-transform)=/i, fix: "Write the directive alone, without a value." },
  { headers: [h.CacheControl], at: /^(?:(?:s-)?max-?age|min-fresh|max-stale|stale-)/i, fix: "Write whole seconds: an hour is 3600, a day 86400 and a year 31536000." },
  { headers: [h.Age, h.AccessControlMaxAge], fix: "Write whole seconds in digits alone, such as 600." },
  { headers: [h.RetryAfter], fix: "Write whole seconds such as 120, or a date like Sun, 06 Nov 1994 08:49:37 GMT." },

  { headers: hsts, codes: ["missing-directive"], fix: "Start with max-age and whole seconds, as in max-age=31536000; includeSubDomains." },
  { headers: hsts, codes: ["repeated-header", "syntax"], at: /^,? *(?:includesubdomains|preload)/i, fix: "Separate the directives with semicolons." },
  { headers: hsts, value: /(?:includesubdomains|preload) *=/i, fix: "Write includeSubDomains and preload alone, without a value." },
  { headers: hsts, codes: ["invalid-directive"], fix: "Write max-age in whole seconds: a year is max-age=31536000." },

  { headers: csp, value: /[\u2018\u2019\u201c\u201d]|\xe2\x80/, fix: "Write plain single quotes in place of the curly ones, as in 'self'." },
  { headers: csp, at: /^[a-z]+(?:-[a-z]+)+[:=]/i, fix: "Write a space alone after a directive's name, as in default-src 'self'." },
  { headers: csp, at: /^(?:'|\*|[a-z]+:|[\w-]+\.)/i, fix: "Separate a directive's sources with spaces. A semicolon ends the directive, and a comma the policy." },
  { headers: permissions, value: /^[\w-]+ +[^ =,]/, fix: permissionsFor },
  { headers: permissions, value: /[=( ]['"]?none\b/, fix: "Write an empty list for none, as in camera=()." },
  { headers: permissions, value: /['"](?:self|\*)['"]/, fix: "Write self and * without quotes, as in camera=(self)." },
  { headers: permissions, value: /[=( ]'?https?:/, fix: 'Put each origin in double quotes, as in camera=(self "https://app.example").' },
  { headers: isolation, value: /report-to=[^"]/, fix: 'Put the name of the endpoint in double quotes, as in report-to="main".' },
  { headers: [h.ReportingEndpoints], value: /=https?:/, fix: 'Put each URL in double quotes, as in main="https://example.com/reports".' },
  { headers: [h.XFrameOptions], value: /^allow[- ]?from/i, fix: "Name the origin in Content-Security-Policy: frame-ancestors, since browsers ignore ALLOW-FROM." },
  { headers: [h.XFrameOptions], value: /^allow/i, fix: "Leave the header out to allow all framing, or write DENY or SAMEORIGIN." },
  { headers: [h.ClearSiteData], value: /^[^"]+$/, fix: 'Put each type in double quotes, as in "cache", "cookies".' },

  { ...cookie, at: /^; *samesite/i, fix: "Write SameSite=Strict, Lax or None." },
  { ...cookie, at: /^; *max-age/i, fix: "Write Max-Age in whole seconds: an hour is 3600, and a day 86400." },
  { ...cookie, at: /^; *expires/i, fix: "Write Expires as a date that exists, like Sun, 06 Nov 1994 08:49:37 GMT, or use Max-Age." },
  { ...cookie, at: /^; *path/i, fix: "Start Path with a slash, as in Path=/." },
  { ...cookie, at: /^; *domain=(?:;|$)/i, fix: "Leave Domain out for a cookie that is for this host alone." },
  { ...cookie, at: /^; *domain=[^;]*[:/*]/i, fix: "Write Domain without a scheme, port, path or wildcard, as in Domain=example.com." },
  { ...cookie, at: /^\./, fix: "Remove the leading dot. The cookie goes to the subdomains without it too." },
  { ...cookie, at: /^; *(?:secure|httponly|partitioned)=false/i, fix: "Leave the attribute out to turn it off. With any value, even false, it is on." },
  { headers: [h.SetCookie], codes: ["cookie-prefix"], value: /^__secure-/i, fix: "Add the attribute Secure." },
  { headers: [h.SetCookie], codes: ["cookie-prefix"], value: /^__host-(?!http-)/i, fix: "Set Secure and Path=/, and leave Domain out." },

  { headers: credentials, codes: ["unquoted-value"], value: /^AWS4-/, fix: "Leave it as it is, since AWS asks for this form, and ignore the header Authorization." },
  { headers: credentials, value: /^[a-z]+:/i, fix: "Write a space alone after the scheme, as in Bearer <token>." },
  { headers: credentials, value: /^(\w+) +\1 /i, fix: "Write the scheme once. The token already starts with it." },
  { headers: credentials, codes: ["loose-token68", "syntax"], value: /^basic +[^:]*:/i, fix: "Encode user:password as base64." },
  { headers: credentials, value: /^(?:basic|bearer) /i, fix: "Write one token after the scheme, with no spaces or commas in it." },
];
