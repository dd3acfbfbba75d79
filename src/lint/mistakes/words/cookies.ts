import { cookieMembers } from "../../../../grammar/values/cookie-attributes.js";
import { type Vocabulary, vocabulary } from "../vocabulary.js";

/** The grammar has the names in lower case. */
const usualSpelling = (name: string): string => name.replace(/^.|(?<=-|^http|^same)./g, (first) => first.toUpperCase());

const names = [...cookieMembers, "priority"];
const nameSet = new Set(names);

const attributeNames = vocabulary("attribute", names.map(usualSpelling), {
  confused: { expiry: "Expires", expiration: "Expires", http: "HttpOnly" },
});

/** The name of a cookie's attribute, which is all the text up to "=" or ";". So it may be two that ran together. */
export const cookieAttributes: Vocabulary = (name) => {
  const [first = "", second] = name.split(/[ ,:]+/, 2);
  if (second === undefined || !nameSet.has(first)) return attributeNames(name);
  if (nameSet.has(second)) {
    return {
      code: "missing-semicolon",
      message: `${usualSpelling(first)} and ${usualSpelling(second)} are read as one unknown attribute`,
      fix: `Put a semicolon before ${usualSpelling(second)}.`,
    };
  }
  return {
    code: "misspelt-word",
    message: `with the text after it, ${usualSpelling(first)} is read as an unknown attribute`,
    fix: "Write = between an attribute and its value, and a semicolon between attributes.",
  };
};
