/** How to highlight ABNF, which the highlighter does not know. It is a TextMate grammar. */
export const abnf = {
  name: "abnf",
  scopeName: "source.abnf",
  repository: {},
  patterns: [
    { name: "comment.line", match: ";.*$" },
    { name: "string.quoted", match: '(%[si])?"[^"]*"' },
    { name: "constant.numeric", match: "%[bdx][0-9A-Fa-f.-]+|(?<![\\w-])\\d+" },
    { name: "entity.name.function", match: "^[A-Za-z][\\w-]*" },
    { name: "keyword.operator", match: "[=/*#]" },
  ],
};
