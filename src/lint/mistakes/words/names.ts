// The names of headers and methods.
import { isEstablished } from "../../../headers/established.js";
import { allHeaders } from "../../../headers/registry.js";
import { vocabulary, wordsOf } from "../vocabulary.js";

const shippedNames = allHeaders.map(({ name }) => name);

/** A plain word such as Topic or Depth has neighbours that applications use: Topics, Dept. */
const isDistinctive = (name: string): boolean => isEstablished(name) || name.includes("-");

/** Headers that browsers act on, and that have no typed form here. */
const untypedNames = wordsOf(`
  Access-Control-Allow-Private-Network Access-Control-Request-Private-Network Sec-CH-Device-Memory
  Sec-CH-Prefers-Reduced-Transparency Sec-CH-UA-Full-Version Sec-CH-UA-WoW64 Sec-CH-Viewport-Height X-Requested-With`);

/** Real headers that are close to a known one, on purpose or by chance, and words with a meaning of their own. */
const neighbours = wordsOf(`
  Cneonction nnCoection Cteonnt-Length ntCoent-Length Forwarded-For Forwarded-Host Forwarded-Port Forwarded-Proto Real-IP
  Sec-CH-UA-Form-Factor X-Rate-Limit-Limit X-Rate-Limit-Remaining X-Rate-Limit-Reset Rate-Limit Rate-Limit-Limit
  Rate-Limit-Remaining Rate-Limit-Reset X-Requested-By Critical Dictionary Expert Expired Form Forwarder Served Subset
  Warnings`);

/** The most usual extensions, which are thus spared the search for a near name. */
const usualExtensions = wordsOf("X-API-Key X-Cache X-Correlation-ID X-CSRF-Token X-Powered-By X-Request-ID");

/** The names of headers, on a line of their own or inside another header. */
export const headerNames = vocabulary("header name", [...shippedNames.filter(isDistinctive), ...untypedNames], {
  others: [...shippedNames, ...neighbours, ...usualExtensions],
  confused: {
    "access-control-allow-expose-headers": "Access-Control-Expose-Headers",
    "access-control-allow-max-age": "Access-Control-Max-Age",
    "allow-origin": "Access-Control-Allow-Origin",
    "http-strict-transport-security": "Strict-Transport-Security",
  },
});

/** Methods are case-sensitive, and `fetch` sends patch as it is given. */
export const methods = vocabulary("method", wordsOf("GET HEAD POST PUT PATCH DELETE CONNECT OPTIONS TRACE QUERY"), {
  others: ["BATCH", "TRACK", "WATCH", "BDELETE"],
  caseSensitive: true,
});
