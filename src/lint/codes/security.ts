import type { CodeTable } from "./table.js";

/** Protections that are missing or weak. They are looked for only with `security`. */
// biome-ignore format: a table, with the fix on a line of its own
export const securityCodes = {
  "missing-csp": ["warning", "CSP §3.1", "no header gives this page a policy against injected scripts",
    "Start from Content-Security-Policy: default-src 'self', and add what the page needs."],
  "csp-without-script-src": ["warning", "CSP §6.1.10", "the policy does not restrict scripts",
    "Add script-src or default-src."],
  "csp-unsafe-inline": ["warning", "CSP §6.1.10", "the policy lets any inline script run, an injected one too",
    "Replace 'unsafe-inline' with a nonce or with the hashes of the page's scripts."],
  "csp-any-host": ["warning", "CSP §6.1.10", "the policy allows scripts from places where anyone can publish",
    "Replace *, https: and data: with the hosts that serve the scripts, or with a nonce and 'strict-dynamic'."],
  "csp-unsafe-eval": ["warning", "CSP §6.1.10", "the policy lets text be run as code",
    "Remove 'unsafe-eval'. WebAssembly needs only 'wasm-unsafe-eval'."],
  "csp-without-object-src": ["info", "CSP §6.1.9", "the policy does not restrict what object and embed elements load",
    "Add object-src 'none'."],
  "csp-without-base-uri": ["warning", "CSP §8.5", "an injected base element can send scripts that have a nonce to another host",
    "Add base-uri 'none', or base-uri 'self'."],

  "page-over-http": ["warning", "RFC 6797 §7.2", "a page that comes over plain http can be read and changed on the way",
    "Redirect to https, with status 301 or 308."],
  "missing-hsts": ["warning", "RFC 6797 §7.1", "nothing tells browsers to reach this host only over https",
    "Over https, send Strict-Transport-Security: max-age=31536000; includeSubDomains."],
  "hsts-short": ["warning", "RFC 6797 §11.2", "browsers forget the policy in less than 180 days",
    "Write max-age=31536000."],
  "hsts-without-subdomains": ["info", "RFC 6797 §14.4", "subdomains can still be reached over plain http",
    "Add includeSubDomains, once every subdomain has https."],

  "missing-nosniff": ["warning", "Fetch §3.6", "browsers may take the body for another type than it states",
    "Send X-Content-Type-Options: nosniff."],
  "framing-allowed": ["warning", "CSP §6.4.2", "any site can frame this page, and trick its users into clicks",
    "Add frame-ancestors 'self' to Content-Security-Policy, or send X-Frame-Options: SAMEORIGIN."],
  "missing-referrer-policy": ["info", "Referrer Policy §4.1", "the browser's default decides what other sites learn of this page's URL",
    "Send Referrer-Policy: strict-origin-when-cross-origin, or a stricter one."],
  "referrer-leaks-url": ["warning", "Referrer Policy §3", "other sites are told this page's whole URL, with its path and query",
    "Write strict-origin-when-cross-origin, or a stricter policy, last."],
  "cors-null-origin": ["warning", "Fetch §3.3.3", "any site can take on the origin null, by a sandboxed frame",
    "Name a real origin, or leave the header out to allow none."],
  "opener-not-isolated": ["info", "HTML §7.1.3", "a site that opens this page keeps a handle on its window",
    "Write same-origin, or same-origin-allow-popups if the page opens other sites' windows."],
  "feature-open-to-all": ["warning", "Permissions Policy §5.2", "a frame of any origin can be given a powerful feature",
    "Replace * with (self), or with the origins that need the feature."],

  "cookie-without-secure": ["warning", "RFC 6265bis §4.1.2.5", "browsers also send this cookie over plain http",
    "Add Secure, and set the cookie over https."],
  "cookie-without-httponly": ["warning", "RFC 6265bis §4.1.2.6", "any script in the page can read this cookie",
    "Add HttpOnly, unless a script needs the cookie."],
} as const satisfies CodeTable;
