// What HTTP takes from mail (RFC 5322 §3.4, RFC 2045 §4), as far as a field value can hold it: no line is folded.
// The parts of a mailbox stop before the space that follows them, so that the last comments are left for the whole.

import {
  Alias,
  Char,
  Chars,
  Comment,
  Expression,
  type Fault,
  Fold,
  fieldChar,
  Literal,
  Lowercased,
  Mapped,
  Not,
  Optional,
  Or,
  QuotedString,
  type Reading,
  Repeat,
  Rws,
  Sequence,
  Skip,
  Text,
  Tolerated,
} from "../../combinators/index.js";
import type { TypicalTexts } from "../../combinators/typical.js";
import type { Draft } from "../../values/records.js";

/** An email address and its owner (RFC 5322 §3.4). */
export interface Mailbox {
  /** "ada@example.com", with the domain in lower case. A quoted local part keeps its quotes. */
  readonly address: string;
  /** The display name, unquoted. */
  readonly name?: string;
  /** The comments at the end, with their parentheses. Those elsewhere count as white space (RFC 5322 §3.2.2). */
  readonly comments?: readonly string[];
}

const obsolete: Fault = { code: "obsolete-mailbox", expected: "the current syntax of a mailbox" };
const spelledAt: Fault = { code: "spelled-at", expected: "an @ sign" };
const notAscii: Fault = { code: "not-ascii", expected: "ASCII text" };

/** Mail's quoted strings and comments are those of HTTP, but that they have no obs-text. */
function ascii(text: string, reading: Reading): string | undefined {
  return /[^\t -~]/.test(text) ? reading.tolerate(notAscii, text) : text;
}

const quoted = Mapped([QuotedString()], ascii, [notAscii]);
const comment = Mapped([Comment()], ascii, [notAscii]);

// [ CFWS ], which yields its comments
const comments = Alias("optional-CFWS", Repeat(Or(Rws(), comment)));
export const cfws = Skip(comments);

const atom = Alias("atom-text", Chars(/[\w!#$%&'*+/=?^`{|}~-]/));
const word = Text(Or(atom, quoted));

// dot-atom-text / quoted-string; the obsolete forms mix the two, and have space around the dots
const dotted = Fold(
  word,
  [Text(cfws, Literal("."), cfws), word],
  (text, dot, next, reading) =>
    dot === "." && next[0] !== '"' ? `${text}.${next}` : reading.tolerate(obsolete, `${text}.${next}`),
  { tolerates: [obsolete] },
);

// local-part = dot-atom / quoted-string / obs-local-part
export const localPartText = Sequence(cfws, Or(Not(quoted, Literal(".")), Tolerated(obsolete)), dotted);
const localPart = Expression("local-part", localPartText);

const domainLiteral = Expression(
  "domain-literal",
  Literal("["),
  Repeat(Or(Chars(/[\t -Z^-~]/), Tolerated(obsolete, Literal("\\"), Char(fieldChar)))),
  Literal("]"),
);

// domain = dot-atom / domain-literal / obs-domain
export const domainText = Sequence(
  cfws,
  Or(
    Lowercased(domainLiteral),
    Mapped([dotted], (text) => (text.includes('"') ? undefined : text.toLowerCase())),
  ),
);
const domain = Expression("domain", domainText);

// addr-spec = local-part "@" domain; crawlers spell the sign "(at)"
export const addrSpecText = Sequence(
  Mapped(
    [localPart, Or(Sequence(cfws, Literal("@")), Tolerated(spelledAt, Literal("(at)"))), domain],
    (local, host) => `${local}@${host}`,
  ),
);
const addrSpec = Expression("addr-spec", addrSpecText);

const nameWord = Or(atom, quoted);

// display-name = phrase
export const displayNameText = Sequence(
  cfws,
  Fold(
    nameWord,
    [Text(cfws), Or(nameWord, Tolerated(obsolete, Text(Literal("."))))],
    (name, gap, next) => name + (gap && " ") + next,
  ),
);
const displayName = Expression("display-name", displayNameText);

// obs-route: the hosts to relay through, which a reader ignores (RFC 5322 §4.4)
const route = Tolerated(
  obsolete,
  Skip(Repeat(Sequence(cfws, Or(Literal(","), Sequence(Literal("@"), domain))), { min: 1 })),
  cfws,
  Literal(":"),
);

// angle-addr = [CFWS] "<" addr-spec ">"
export const angleAddrText = Sequence(cfws, Literal("<"), Optional(route), addrSpec, cfws, Literal(">"));
const angleAddr = Expression("angle-addr", angleAddrText);

// name-addr = [ display-name ] angle-addr
export const nameAddrText = Sequence(Optional(displayName), angleAddr);
const nameAddr = Expression("name-addr", nameAddrText);

/** `mailbox = name-addr / addr-spec` (RFC 5322 §3.4). */
export const mailbox = Expression(
  "mailbox",
  Mapped([Or(nameAddr, addrSpec), comments], (read, notes): Mailbox => {
    const [name, address] = typeof read === "string" ? [undefined, read] : read;
    const value: Draft<Mailbox> = name === undefined ? { address } : { address, name };
    if (notes.length > 0) value.comments = notes;
    return value;
  }),
);

/** What the fuzzer starts from. */
export function typicalTexts(): TypicalTexts {
  return [
    [
      mailbox,
      [
        "webmaster@example.org",
        "first.last+tag@mail.example.com",
        "Crawler Team <bot@example.com>",
        '"Doe, Jane" <jane@example.com>',
        '"a@b"@example.com',
        "ops@example.com (Night shift)",
        "<root@[192.0.2.1]>",
      ],
    ],
  ];
}
