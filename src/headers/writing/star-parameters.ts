// Parameters for people to read, whose text may need the star form (RFC 8187).

import { hasStarForm, isStarName } from "../../../grammar/values/star-parameters.js";
import { isPrintableAscii, percentEncode } from "./encoded.js";
import { writeQuoted } from "./tokens.js";

/** Printable ASCII that needs no backslash, and that no reader could take for percent-encoding. */
const harmlessText = /^[ !#$&-[\]-~]*$/;

function writeStar(name: string, text: string): string {
  return `; ${name}=UTF-8''${text.replace(/[^\w!#$&+.^`|~-]+/g, percentEncode)}`;
}

export interface TextParameterStyle {
  /** Whether a quoted string carries the text to every reader unharmed. By default, printable ASCII is. */
  readonly isPlain?: (text: string) => boolean;
  /** Makes plain text for readers that do not know the star form. It is written first. */
  readonly fallback?: (text: string) => string;
}

/**
 * `; name="text"`, or the star form where the text needs it and the name has one. `loose` is as for `writeQuoted`, where
 * the name has none.
 */
export function writeTextParameter(name: string, text: string, loose: boolean, style?: TextParameterStyle): string {
  if (isStarName(name)) return writeStar(name, text);
  if (typeof text === "string" && harmlessText.test(text)) return `; ${name}="${text}"`;
  const { isPlain = isPrintableAscii, fallback } = style ?? {};
  if (!hasStarForm(name) || isPlain(text)) return `; ${name}=${writeQuoted(text, loose)}`;
  return (fallback ? `; ${name}=${writeQuoted(fallback(text))}` : "") + writeStar(`${name}*`, text);
}
