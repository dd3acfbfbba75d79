// Sound steps for valid text, from which the parsers are made. They use nothing of fieldline's.

/** The trimmed pieces between separators. One inside quotes or angle brackets does not count. */
export function split(text, separator) {
  const piece = new RegExp(`(?:"(?:\\\\.|[^"\\\\])*"|<[^>]*>|[^${separator}])+`, "g");
  return trimmed(text.match(piece) ?? []);
}

/** The pieces without blanks around them, and without the empty ones. */
export function trimmed(pieces) {
  return pieces.map((piece) => piece.replace(/^[ \t]+|[ \t]+$/g, "")).filter(Boolean);
}

/** The text before and after the first separator. */
export function cut(text, separator) {
  const at = text.indexOf(separator);
  return at < 0 ? [text] : [text.slice(0, at), text.slice(at + separator.length)];
}

export function unquote(text) {
  return text?.startsWith('"') ? text.slice(1, -1).replace(/\\(.)/g, "$1") : text;
}

/** What follows `name=` in the first piece that has it, still in its quotes. */
export function rawValue(pieces, name) {
  const start = new RegExp(`^${name.replace("*", "\\*")}[ \\t]*=[ \\t]*`, "i");
  return pieces.find((piece) => start.test(piece))?.replace(start, "");
}

export function parameter(pieces, name) {
  return unquote(rawValue(pieces, name));
}
