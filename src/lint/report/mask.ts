// Hides secrets, one star for each character, so that every offset still holds. It is needed most where a value is
// malformed, so it cannot lean on the grammar: it hides all but what is known to be harmless.
import { isEstablished } from "../../headers/established.js";
import { headerByName } from "../../headers/registry.js";
import { isFieldName } from "../message.js";
import { nearestAmong } from "../mistakes/nearest.js";
import type { Line } from "../reading/head.js";

const secretWord = /auth|bearer|cookie|credential|dpop|jwt|key|-nonce|pass|secret|sess|signature|token|[cx]srf/i;
const secretParameter = new RegExp(`${secretWord.source}|^(?:code|sig|sid|pwd)$`, "i");

const stars = (text: string): string => "*".repeat(text.length);

/** Hides all but what `harmless` matches outside quotes. It must capture nothing. */
function maskExcept(text: string, harmless: RegExp): string {
  const pieces = new RegExp(`(${harmless.source})|"((?:[^"\\\\]|\\\\.){0,4096})"|[^]`, "gi");
  return text.replace(
    pieces,
    (_, kept?: string, quoted?: string) => kept ?? (quoted === undefined ? "*" : `"${stars(quoted)}"`),
  );
}

// A name has a value after its "=", which tells it from base64 with padding.
const parameterName = /(?:^|, *)[a-z_-]{1,32}=(?=[^=,\s])/;
// A cookie may be empty, as one that is being removed is. Only a long run of letters and digits then looks like base64.
const cookieName = /(?:^|; *)(?![a-z\d+]{16,}=(?:[;\s]|$))[\w!#$%&'*+.^`|~-]{1,256}=(?!=)|; */;
const cookieAttribute =
  /; *(?:expires=(?:[a-z]+,)?[^;,=]*(?=[;,]|$)|(?:domain|path|max-age|samesite|priority) *=[^;,]*|(?:secure|httponly|partitioned)(?= *(?:[;,]|$)))/;
const knownScheme = /^(?:basic|bearer|digest|dpop|negotiate|ntlm|oauth|token|apikey|aws4-[\w-]+|scram-[\w-]+) +/i;

function maskCredentials(value: string): string {
  const [scheme = ""] = knownScheme.exec(value) ?? [];
  // An unknown first word may be the secret. The space after it stays, so that the value keeps its shape.
  const [lead = ""] = scheme ? [scheme] : (/^[^\s=]+ +/.exec(value) ?? []);
  return (scheme || lead.replace(/\S/g, "*")) + maskExcept(value.slice(lead.length), parameterName);
}

const nearestFlag = nearestAmong(["Secure", "HttpOnly", "Partitioned"]);

/** A misspelt flag stays to be seen, since a warning points at it. */
function maskSetCookie(value: string): string {
  const masked = maskExcept(value, new RegExp(`${cookieAttribute.source}|${cookieName.source}`));
  return masked.replace(/(?<=; *)\*{5,13}(?= *(?:;|$))/g, (hidden, at: number) => {
    const word = value.slice(at, at + hidden.length);
    return /^[a-z_ -]+$/i.test(word) && nearestFlag(word) ? word : hidden;
  });
}

const maskers = new Map<string, (value: string) => string>([
  ["authorization", maskCredentials],
  ["proxy-authorization", maskCredentials],
  ["authentication-info", maskCredentials],
  ["proxy-authentication-info", maskCredentials],
  ["signature", stars],
  ["cookie", (value) => maskExcept(value, cookieName)],
  ["set-cookie", maskSetCookie],
]);

const nearestSecretName = nearestAmong([...maskers.keys()]);

function maskerOf(name: string): ((value: string) => string) | undefined {
  const isSecret = name[0] !== ":" && !isEstablished(name) && secretWord.test(name);
  // A secret is as secret under a misspelt name, such as Cokie.
  const meant = name[0] === ":" || headerByName(name) ? name : (nearestSecretName(name) ?? name);
  return maskers.get(meant.toLowerCase()) ?? (isSecret ? stars : undefined);
}

/** Hides user names and passwords in URLs, and the values of parameters whose names suggest a secret. */
export function maskUrls(text: string): string {
  return text
    .replace(/(?<=\/\/)[^/?#>"]*(?=@)/g, stars)
    .replace(/(?<=[?&#;])([\w.%[\]-]{1,64})=([^?&#;\s>"]*)/g, (pair, name: string, value: string) =>
      secretParameter.test(name) ? `${name}=${stars(value)}` : pair,
    );
}

function maskAfter(text: string, pattern: RegExp): string {
  const found = pattern.exec(text);
  const at = found ? found.index + found[0].length : text.length;
  return text.slice(0, at) + stars(text.slice(at));
}

// A secret that a lost line end or quote made part of another line: under its header's name, after its scheme, or after
// an option of a command.
const strayCredentials = new RegExp(
  `(?:${secretWord.source})[\\w-]{0,32}["']? ?:(?!//) ?|\\b(?:bearer|basic) (?![a-z_]+=[^=])| --?[a-z][a-z-]{0,32} `,
  "i",
);

/** The value of a header, with its secrets hidden. */
export function maskValue(name: string, value: string): string {
  if (/^(?:host|:authority)$/i.test(name)) return maskAfter(value.replace(/^.*(?=@)/s, stars), / /);
  return maskerOf(name)?.(value) ?? maskAfter(maskUrls(value), strayCredentials);
}

/** Hides secrets by their headers' names. A line that is no header may be the rest of a secret one. */
function maskByName(lines: readonly Line[], hasStartLine: boolean): string[] {
  let followsSecret = false;
  return lines.map(({ text, field }, index) => {
    if (index === 0 && hasStartLine) return maskAfter(maskUrls(text), strayCredentials);
    if (field && isFieldName(field.name)) {
      followsSecret = maskerOf(field.name) !== undefined;
      return text.slice(0, field.valueAt) + maskValue(field.name, text.slice(field.valueAt));
    }
    if (followsSecret) return stars(text);
    followsSecret = secretWord.test(text);
    return maskAfter(maskUrls(text), new RegExp(`(?:${secretWord.source})(?:orization)?`, "i"));
  });
}

/** The texts of a head's lines, with their secrets hidden, and all that their reader was in doubt of. */
export function maskLines(lines: readonly Line[], hasStartLine: boolean): string[] {
  return maskByName(lines, hasStartLine).map((text, index) => {
    const from = lines[index]?.doubtfulFrom ?? text.length;
    return text.slice(0, from) + stars(text.slice(from));
  });
}
