// The words of Content-Security-Policy. Browsers pass over those that they do not know, and the page goes unguarded.
import { sourceKeywords } from "../../../../grammar/rules/policy/content-security-policy.js";
import { type Mistake, type Vocabulary, vocabulary, wordsOf } from "../vocabulary.js";

const directiveNames = wordsOf(`
  default-src script-src style-src child-src connect-src fenced-frame-src font-src frame-src img-src manifest-src
  media-src object-src worker-src script-src-attr script-src-elem style-src-attr style-src-elem base-uri form-action
  frame-ancestors report-to report-uri require-trusted-types-for sandbox trusted-types upgrade-insecure-requests webrtc
  block-all-mixed-content`);

/** The names of directives. `others` has those that were withdrawn. */
export const cspDirectives = vocabulary("directive", directiveNames, {
  others: wordsOf("disown-opener navigate-to plugin-types prefetch-src referrer reflected-xss require-sri-for"),
  confused: {
    "base-src": "base-uri",
    "css-src": "style-src",
    "form-src": "form-action",
    "iframe-src": "frame-src",
    "image-src": "img-src",
    "js-src": "script-src",
    "xhr-src": "connect-src",
  },
  closed: true,
});

const quoted = (word: string): string => `'${word}'`;

/** Keywords in their single quotes. A word that does not start with one is a mistake only where it is near a keyword. */
function keywords(words: readonly string[], others: readonly string[] = []): Vocabulary {
  const known = vocabulary("keyword", words.map(quoted), { others: others.map(quoted), closed: true });
  return (word) => {
    const mistake = known(word);
    if (word.startsWith("'") && word.endsWith("'")) return mistake;
    if (!mistake?.meant) return word.startsWith("'") ? mistake : undefined;
    return unquoted(mistake.meant);
  };
}

function unquoted(meant: string): Mistake {
  return {
    code: "unquoted-keyword",
    message: `without its single quotes this is not ${meant}, and has no such effect`,
    fix: `Write ${meant}, with the single quotes.`,
  };
}

const sourceKeyword = keywords(sourceKeywords, ["unsafe-hashed-attributes", "wasm-eval"]);

const schemes = vocabulary("scheme", [], {
  confused: Object.fromEntries(wordsOf("blob data http https ws wss").map((name) => [name, `${name}:`])),
});

const quotedAddress: Mistake = {
  code: "unknown-word",
  message: "a host, a scheme or * in quotes is read as an unknown keyword",
  fix: "Remove the quotes; only keywords, nonces and hashes have them.",
};

const brokenHash: Mistake = {
  code: "unknown-word",
  message: "this is no valid nonce or hash, so browsers pass over it",
  fix: "Write 'nonce-', 'sha256-', 'sha384-' or 'sha512-' with base64 before the closing quote.",
};

/** A member of a source list. A host has a dot, a colon or a star, so it is never taken for a keyword. */
const sources: Vocabulary = (word) => {
  const [, opening, kind, closing] = /^(['"]?)(nonce|sha256|sha384|sha512)-[\w+/-]+={0,2}(['"]?)$/i.exec(word) ?? [];
  if (kind) return opening === "'" && closing === "'" ? undefined : unquoted(`'${kind.toLowerCase()}-…'`);
  if (/^'(?:nonce|sha-?\d)/i.test(word)) return brokenHash;
  if (/^['"][^'"]*[.:*]/.test(word)) return quotedAddress;
  if (!word.startsWith("'") && /[.:*]/.test(word)) return undefined;
  return schemes(word) ?? sourceKeyword(word);
};

const sandboxFlags = wordsOf(`
  scripts forms same-origin downloads modals orientation-lock pointer-lock popups popups-to-escape-sandbox presentation
  storage-access-by-user-activation top-navigation top-navigation-by-user-activation top-navigation-to-custom-protocols`);

const otherValues = new Map<string, Vocabulary>([
  [
    "sandbox",
    vocabulary(
      "sandbox flag",
      sandboxFlags.map((flag) => `allow-${flag}`),
      { others: ["allow-downloads-without-user-activation", "allow-same-site-none-cookies"], closed: true },
    ),
  ],
  ["require-trusted-types-for", keywords(["script"])],
  ["trusted-types", keywords(["none", "allow-duplicates"])],
  ["webrtc", keywords(["allow", "block"])],
]);

const directiveSet = new Set(directiveNames);

/** The vocabulary of a directive's values. A misspelt directive has that of the one that was meant. */
export function cspValuesOf(directive: string): Vocabulary {
  const name = cspDirectives(directive)?.meant ?? directive;
  const own = /-src(?:-|$)|^(?:base-uri|form-action|frame-ancestors)$/.test(name) ? sources : otherValues.get(name);
  // A group of endpoints or a Trusted Types policy may well be called sandbox.
  const takesNames = name === "report-to" || name === "trusted-types";
  return (word) => {
    const next = word.toLowerCase();
    if (!directiveSet.has(next) || (takesNames && !next.includes("-"))) return own?.(word);
    return {
      code: "missing-semicolon",
      message: `${next} is read as a value of the directive before it`,
      fix: `Put a semicolon before ${next}.`,
    };
  };
}
