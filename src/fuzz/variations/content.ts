// Awkward text in the places that may hold it: quoted strings, comments, URIs, and what is encoded.
import { interpret } from "../../../grammar/engine/interpret.js";
import { decodeBase64 } from "../../../grammar/values/base64.js";
import { byteText, escapeByte } from "../../../grammar/values/percent.js";
import type { Dice } from "../dice.js";
import { backslashed } from "../draw.js";
import { replaced, type Stretch, type Subject, stretchesOf, type Variation } from "./variation.js";

/** What parsers split on. */
const delimiters = [",", ", ", ";", "; ", "=", ":", " ", '"', "\\"] as const;

/** What means something to a later step: a decoder, a path, a pattern, a template or a page. */
const oddities = [
  ...["", "==", "'", "(", ")", "(a)", "<", ">", "&", "+", "?", "#", "@", "*", "/", "../", "..\\", ".", "\t", "  "],
  ...["%", "%20", "%zz", "\\a", '\\"', '""', "$&", "{a}", "[a]", "\r\n", "\0", "é", "€", "日本", "😀"],
];

/** Text that looks like one more member or parameter of the same header. */
function lookAlike({ dice, otherLists, text }: Subject): string {
  const members = otherLists().flatMap((list) => list.members);
  const member = (dice.pick(members) ?? text).replace(/^[,; \t]+/, "").slice(0, 40);
  return dice.pick([", ", ",", "; ", ";", " "]) + (dice.chance(0.7) ? member.replaceAll('"', "") : member);
}

function awkwardText(subject: Subject): string {
  const { dice } = subject;
  if (dice.chance(0.25)) return lookAlike(subject);
  return dice.chance(0.6) ? dice.pick(delimiters) : (dice.pick(oddities) ?? "");
}

/** Where new text goes: inside a stretch, at one of its ends, or in its place. */
function placeIn({ start, end }: Pick<Stretch, "start" | "end">, dice: Dice): Pick<Stretch, "start" | "end"> {
  if (dice.chance(0.1)) return { start, end };
  const at = dice.pick([start, end, end, dice.between(start, end), dice.between(start, end)]);
  return { start: at, end: at };
}

const utf8 = (text: string): string => byteText(new TextEncoder().encode(text));

/** Puts awkward text into free text: as it is where that is allowed, and else escaped or percent-encoded. */
export const addAwkwardText: Variation = (subject) => {
  const { text, dice } = subject;
  const piece = dice.pick(subject.pieces("content"));
  if (!piece) return [];
  const fits = (content: string): boolean => !interpret(piece.rule, content, "strict").failure;
  const awkward = awkwardText(subject);
  const isQuoted = text[piece.start - 1] === '"' && text[piece.end] === '"';
  const encoded = utf8(awkward).replace(/[^\w.-]/g, escapeByte);
  const sparing = utf8(awkward).replace(/[^\w.-]/g, (byte) => (byte < "\x7f" && fits(byte) ? byte : escapeByte(byte)));
  const asItIs = [
    ...(fits(awkward) ? [awkward] : []),
    ...(isQuoted ? [backslashed(awkward)] : []),
    ...[awkward.replace(/[()\\]/g, "\\$&"), sparing].filter(fits),
  ];
  const spellings = [...(dice.chance(isQuoted ? 0.05 : 0.25) ? [] : asItIs), encoded, encoded.toLowerCase()];
  const place = placeIn(piece, dice);
  return spellings.map((spelling) => replaced(text, place, spelling));
};

/** The bytes that base64 or base64url stands for, where they read as text. */
function decodedText(encoded: string): string | undefined {
  const bytes = decodeBase64(encoded.replaceAll("-", "+").replaceAll("_", "/"));
  const text = bytes && byteText(bytes);
  return text && /^(?:[ -~]|[\xc2-\xf4][\x80-\xbf]+)+$/.test(text) ? text : undefined;
}

/** Puts awkward text into text that is sent in base64, as a user's name and password are. */
export const addEncodedText: Variation = (subject) => {
  const { text, dice } = subject;
  const stretch = dice.pick(stretchesOf(text, /[\w+/-]{7,}={0,2}/g).filter((each) => decodedText(each.text)));
  const decoded = stretch && decodedText(stretch.text);
  if (!stretch || !decoded) return [];
  const between = dice.pick(stretchesOf(decoded, /(?![\x80-\xbf])/g)) ?? stretch;
  const awkward = dice.chance(0.5) ? dice.pick(delimiters) : (dice.pick(oddities) ?? "");
  const base64 = btoa(replaced(decoded, between, utf8(awkward)));
  const base64Url = base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  const isInJwt = text[stretch.start - 1] === "." || text[stretch.end] === ".";
  return [replaced(text, stretch, isInJwt ? base64Url : base64)];
};
