// Awkward text in the places that may hold it: quoted strings, comments, URIs, and what is encoded.
import { interpret } from "../../../grammar/engine/interpret.js";
import { decodeBase64 } from "../../../grammar/values/base64.js";
import { decodeRawUtf8 } from "../../../grammar/values/charsets.js";
import { byteText, escapeByte } from "../../../grammar/values/percent.js";
import type { Dice } from "../dice.js";
import { backslashed } from "../draw.js";
import type { Piece } from "../pieces.js";
import { replaced, type Stretch, type Subject, stretchesOf, type Variation } from "./variation.js";

/** What parsers split on. */
const delimiters = [",", ", ", ";", "; ", "=", ":", " "] as const;

/** What ends or escapes a quoted string, or seems to. */
const escapes = ['"', '"', "\\", "\\", "\\a", '\\"', '", ', '"; ', "'"] as const;

/** What a decoder gets wrong: its own escapes, and characters of two, three and four bytes. */
const encodings = ["%", "%20", "%zz", "+", "é", "é", "€", "😀"] as const;

/** What means something to a later step: a URI, a path, a pattern, a template or a page. */
const oddities = [..."()<>&?#@*/.\t\0", "(a)", "[a]", "{a}", "../", "../../", "..\\", "$&", "==", "  ", "\r\n"];

function awkwardText(dice: Dice): string {
  return dice.pick(dice.pick([delimiters, delimiters, delimiters, escapes, encodings, oddities])) ?? "";
}

/** Text that looks like one more member or parameter of the same header. */
export function lookAlike({ dice, otherLists, text }: Subject): string {
  const members = otherLists().flatMap((list) => list.members);
  const member = (dice.pick(members) ?? text).replace(/^[,; \t]+/, "").slice(0, 40);
  return dice.pick([", ", ",", "; ", ";", " "]) + (dice.chance(0.7) ? member.replaceAll('"', "") : member);
}

/** Where new text goes: inside a stretch, at one of its ends, or in its place. */
function placeIn({ start, end }: Stretch, dice: Dice): Pick<Stretch, "start" | "end"> {
  if (dice.chance(0.1)) return { start, end };
  const at = dice.pick([start, end, end, dice.between(start, end), dice.between(start, end)]);
  return { start: at, end: at };
}

const utf8 = (text: string): string => byteText(new TextEncoder().encode(text));

const isQuoted = ({ start, end }: Stretch, text: string): boolean => text[start - 1] === '"' && text[end] === '"';

/** The ways to write awkward text in a piece of free text, the plainest first. */
function spellingsOf(awkward: string, piece: Piece, { text, dice }: Subject): string[] {
  const fits = (content: string): boolean => !interpret(piece.rule, content, "strict").failure;
  const bytes = utf8(awkward);
  const encoded = bytes.replace(/[^\w.-]/g, escapeByte);
  // Programs also percent-encode where the rule knows nothing of it, as in a cookie.
  if (dice.chance(isQuoted(piece, text) ? 0.05 : 0.2)) return [encoded, encoded.toLowerCase()];
  if (fits("%20") && !fits("%")) {
    const sparing = bytes.replace(/[^\w.-]/g, (byte) => (fits(byte) ? byte : escapeByte(byte)));
    return [sparing, sparing.toLowerCase()];
  }
  const plain = [dice.pick([awkward, bytes]), bytes].filter(fits);
  return [...plain, isQuoted(piece, text) ? backslashed(bytes) : bytes.replace(/[()\\]/g, "\\$&")].filter(
    (spelling) => isQuoted(piece, text) || fits(spelling),
  );
}

function pickContent({ text, dice, pieces }: Subject): Piece | undefined {
  const all = pieces("content");
  // A URI has many pieces, which must not crowd out the one quoted string beside it.
  return (dice.chance(0.4) ? dice.pick(all.filter((piece) => isQuoted(piece, text))) : undefined) ?? dice.pick(all);
}

/** Puts awkward text into free text: as it is where that is allowed, and else escaped or percent-encoded. */
export const addAwkwardText: Variation = (subject) => {
  const { text, dice } = subject;
  const piece = pickContent(subject);
  if (!piece) return [];
  const awkward = dice.chance(0.22) ? lookAlike(subject) : awkwardText(dice);
  const place = placeIn(piece, dice);
  return spellingsOf(awkward, piece, subject).map((spelling) => replaced(text, place, spelling));
};

/** Leaves nothing of a piece of free text. */
export const emptyContent: Variation = (subject) => {
  const piece = pickContent(subject);
  return piece ? [replaced(subject.text, piece, "")] : [];
};

/** The bytes that base64 or base64url stands for, where they read as text. */
function decodedText(encoded: string): string | undefined {
  const bytes = decodeBase64(encoded.replaceAll("-", "+").replaceAll("_", "/"));
  const text = bytes && byteText(bytes);
  return text && !/[\0-\x1f\x7f]/.test(text) && (!/[^ -~]/.test(text) || decodeRawUtf8(text)) ? text : undefined;
}

/** Puts awkward text into text that is sent in base64, as a user's name and password are. */
export const addEncodedText: Variation = (subject) => {
  const { text, dice } = subject;
  const stretch = dice.pick(stretchesOf(text, /[\w+/-]{8,}={0,2}/g).filter((each) => decodedText(each.text)));
  const decoded = stretch && decodedText(stretch.text);
  if (!stretch || !decoded) return [];
  const between = dice.pick(stretchesOf(decoded, /(?![\x80-\xbf])/g)) ?? stretch;
  const base64 = btoa(replaced(decoded, between, utf8(awkwardText(dice))));
  const base64Url = base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  const isInJwt = text[stretch.start - 1] === "." || text[stretch.end] === ".";
  return [replaced(text, stretch, isInJwt ? base64Url : base64)];
};
