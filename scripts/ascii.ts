/** A chunk in ASCII, which Node decodes faster. esbuild has escaped the strings, and leaves a section sign in comments. */
export function inAscii(code: string): string {
  return code.replace(/^ *\/\/.*§.*$/gm, (comment) => comment.replaceAll("§", "section "));
}
