// Which departures do no harm. Each row rests on the text that tells a recipient what to make of the departure.
import { defaultReading, reader } from "../../grammar/engine/reader.js";
import { memberTexts } from "../../grammar/rules/syntax/list-members.js";
import { ownEntry } from "../../grammar/values/records.js";
import { CacheControl, DateHeader, Expires } from "../headers/shipped.js";
import type { MessageIssue } from "./codes/index.js";
import { type Field, type Message, typedValue } from "./message.js";

/**
 * - "accepted": it breaks a MUST, but recipients read it as it was meant.
 * - "allowed": it breaks no MUST, and recipients read it as it was meant.
 * - "ambiguous": it breaks no MUST, but recipients may differ on it.
 */
type Standing = "accepted" | "allowed" | "ambiguous";

interface Row {
  readonly standing: Standing;
  /** Names in lower case. Without them, the row is for any header. */
  readonly headers?: readonly string[];
  /** The form that the value has from the issue's offset on, where a code also covers forms that do harm. */
  readonly form?: RegExp;
  readonly inLine?: (field: Field) => boolean;
  readonly inMessage?: (message: Message) => boolean;
}

const cookie = ["set-cookie"];
const software = ["server", "user-agent"];

// A space outside quotes may stand for a semicolon that is missing, and an open quote for one within the value.
const wholePair = /^[^\s;=]+=(?:"[ -:<-~]*"|(?!")[!-:<-~]*) *(?:;|$)/;

/** A cache that cannot read an Expires takes it for past (RFC 9111 §5.3), so one that is past has a single meaning. */
function hasExpired(message: Message): boolean {
  const expires = typedValue(message, Expires);
  return expires !== undefined && expires <= (typedValue(message, DateHeader) ?? new Date());
}

/** Whether Cache-Control gives some directive two different times. */
function hasTwoTimes(message: Message): boolean {
  const first = new Map(Object.entries(typedValue(message, CacheControl) ?? {}));
  const members = (message.byKey.get("cache-control") ?? []).flatMap(
    ({ value }) => reader(memberTexts)(value, defaultReading) ?? [],
  );
  // Directives with a semicolon between them are one member here, whose times cannot be compared.
  if (members.some((member) => CacheControl.check(member).some(({ code }) => code === "repeated-parameter")))
    return true;
  return members
    .flatMap((member) => Object.entries(CacheControl.safeParse(member).value ?? {}))
    .some(([name, time]) => typeof time === "number" && time !== first.get(name));
}

/** The rows of each code. The first that fits counts. */
const rows: Readonly<Record<string, readonly Row[]>> = {
  "loose-date": [
    // RFC 6265bis §5.1.1 reads a cookie's date in any of these forms.
    { standing: "accepted", headers: cookie },
    // RFC 9110 §5.6.7 has recipients accept rfc850-date and asctime-date, and no other form.
    { standing: "accepted", form: /^(?:\w+day, \d\d-\w{3}-\d\d [\d:]{8} GMT|\w{3} \w{3} [ \d]\d [\d:]{8} \d{4})$/ },
    { standing: "accepted", headers: ["expires"], inMessage: hasExpired },
  ],
  "wrong-weekday": [{ standing: "accepted", headers: ["expires"], inMessage: hasExpired }],
  // RFC 9111 §5.3 reads these as past. It does so with 3600 too, which was meant otherwise.
  "invalid-expires": [{ standing: "accepted", form: /^(?:0|-\d+|)$/ }],

  // RFC 6265bis §5.6.3 drops one leading dot.
  "invalid-domain": [{ standing: "accepted", form: /^(?:\.[a-z\d-]+)+ *(?:;|$)/i }],
  // RFC 6265bis §5.6 takes all up to the semicolon for the value.
  "invalid-cookie": [{ standing: "accepted", headers: cookie, inLine: ({ value }) => wholePair.test(value) }],
  // RFC 6265bis §5.6.2 removes the cookie.
  "negative-seconds": [{ standing: "accepted", headers: cookie }],

  "empty-member": [
    // RFC 6265bis §5.6 passes over an empty attribute.
    { standing: "accepted", headers: cookie },
    // RFC 9110 §5.6.1.2 has recipients ignore an empty member between commas.
    { standing: "accepted", form: /^[, \t]*(?:[^;, \t]|$)/, inLine: ({ definition }) => definition?.lines === "list" },
  ],
  "stray-space": [
    // RFC 6265bis §5.6 trims names and values.
    { standing: "accepted", headers: cookie },
    // These have BWS around a parameter's "=", which RFC 9110 §5.6.3 has recipients remove.
    { standing: "accepted", headers: ["link", "prefer", "www-authenticate", "proxy-authenticate"] },
  ],

  "repeated-parameter": [
    // RFC 9111 §4.2.1 lets a cache use the first of two lifetimes, or take the response for stale.
    { standing: "ambiguous", headers: ["cache-control"], inMessage: hasTwoTimes },
    { standing: "ambiguous", headers: ["alt-svc"], form: /^[; ]*ma *=/i },
    // RFC 9111 §5.2 and RFC 7838 §3 forbid no repeat.
    { standing: "allowed", headers: ["cache-control", "pragma", "alt-svc"] },
    // RFC 7240 §2 says SHOULD NOT, and that the first counts.
    { standing: "ambiguous", headers: ["prefer"] },
    // RFC 6265bis §5.7 asks only whether a flag is there.
    { standing: "accepted", headers: cookie, form: /^[; ]*(?:secure|httponly) *(?:;|$)/i },
  ],

  // RFC 9112 §6.3 ends such a response at its head, whatever its headers say.
  "forbidden-framing": [{ standing: "accepted", headers: ["content-length"], form: /^0$/ }],
  // Fetch §4.10 allows credentials for "true" alone.
  "unknown-value": [{ standing: "accepted", headers: ["access-control-allow-credentials"], form: /^false$/i }],
  // These name software (RFC 9110 §10.1.5, §10.2.4), and no rule has a recipient act on their parts.
  "missing-space": [{ standing: "accepted", headers: software }],
  "product-tail": [{ standing: "accepted", headers: software }],
  "deprecated-header": [{ standing: "allowed" }],
};

function fits({ headers, form, inLine }: Row, field: Field, offset: number | undefined): boolean {
  if (headers && !headers.includes(field.key)) return false;
  return (form?.test(field.value.slice(offset)) ?? true) && (inLine?.(field) ?? true);
}

/** Gives an issue of a header line its weight. */
type Weigh = (found: MessageIssue, field: Field) => MessageIssue;

/** Marks a message's issues that are harmless. One is no error if it breaks no MUST, or is harmless and `tolerant` is set. */
export function weigher(message: Message, tolerant = false): Weigh {
  // A message may have any number of issues, so what reads all of it is asked once.
  const answers = new Map<Row, boolean>();
  const holds = (row: Row): boolean => {
    const answer = answers.get(row) ?? row.inMessage?.(message) ?? true;
    answers.set(row, answer);
    return answer;
  };
  return (found, field) => {
    const candidates = ownEntry(rows, found.code) ?? [];
    const standing = candidates.find((row) => fits(row, field, found.offset) && holds(row))?.standing;
    if (!standing) return found;
    const isExcused = found.severity === "error" && (tolerant || standing !== "accepted");
    return { ...found, ...(isExcused && { severity: "warning" }), ...(standing !== "ambiguous" && { harmless: true }) };
  };
}
