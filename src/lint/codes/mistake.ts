import type { CodeTable } from "./table.js";

/** Names and words that are well formed, but probably not what was meant. */
export const mistakeCodes = {
  "misspelt-header": [
    "warning",
    "RFC 9110 §5.1",
    "an unknown header's name is close to a known one",
    "Write the known name, or ignore this header by its name if it is your own.",
  ],
  "misspelt-word": [
    "warning",
    "RFC 9110 §16",
    "an unknown word is close to one that is known in its place",
    "Write the known word that the finding names.",
  ],
  "unknown-word": [
    "warning",
    "RFC 9110 §16",
    "a word is none of those that are defined for its place",
    "Write one of the defined words, or remove this one.",
  ],
  "unquoted-keyword": [
    "warning",
    "CSP 3 §2.3.1",
    "without its single quotes, a keyword, nonce or hash has no effect",
    "Put it in single quotes, as in 'self'.",
  ],
  "missing-semicolon": [
    "warning",
    "CSP 3 §2.2",
    "a directive or attribute is read as a part of the one before it",
    "Put a semicolon before it.",
  ],
} as const satisfies CodeTable;
