/** A character class that has no name, as an error spells it. `Digits` is made of one that its user never wrote. */
export function describeClass({ source }: RegExp): string {
  return source === "\\d" ? "a digit" : source;
}

/** Words as a choice: "a, b or c". */
export function choiceOf(words: readonly string[]): string {
  return [words.slice(0, -1).join(", "), words.at(-1)].filter(Boolean).join(" or ");
}

/** What a finding expected, in words: `expected ";", "," or the end`. It never quotes the text. */
export function describeExpected({ expected }: { readonly expected: readonly string[] }): string {
  return `expected ${choiceOf(expected) || "something else"}`;
}
