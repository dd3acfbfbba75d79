// Spaces and tabs, which are all that HTTP counts as white space (RFC 9110 §5.6.3).

/** Whether a character code is a space or a tab. */
export function isBlank(code: number): boolean {
  return code === 32 || code === 9;
}

/** The offset of the first character from `at` on that is no space or tab. */
export function skipBlanks(text: string, at: number): number {
  let end = at;
  while (isBlank(text.charCodeAt(end))) end++;
  return end;
}

/** The text without spaces and tabs at its end. `trimEnd` takes more, and a regular expression is quadratic. */
export function trimBlanksEnd(text: string): string {
  let end = text.length;
  while (end > 0 && isBlank(text.charCodeAt(end - 1))) end--;
  return end < text.length ? text.slice(0, end) : text;
}

/** The text without spaces and tabs at either end. */
export function trimBlanks(text: string): string {
  const start = skipBlanks(text, 0);
  return trimBlanksEnd(start > 0 ? text.slice(start) : text);
}
