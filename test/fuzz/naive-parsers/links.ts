import { Forwarded, Host, Link, Location, Origin, XForwardedFor } from "../../../src/index.js";
import { cut, parameter, rawValue, split } from "./steps.js";

/** The https URL of the next page. Each option replaces one sound step. */
function nextPage(text, { target = (url) => url, pieces = (rest) => split(rest, ";"), relations = relationsIn } = {}) {
  for (const link of split(text, ",")) {
    const [url, rest] = cut(link.slice(1), ">");
    if (url.startsWith("https://") && relations(pieces(rest)).includes("next")) return target(url);
  }
  return undefined;
}

const relationsIn = (pieces) => parameter(pieces, "rel")?.toLowerCase().split(" ") ?? [];
const page = "https://api.example/items?page=2";

function linkParser(bug, steps, awkward) {
  return {
    bug,
    header: Link,
    read: (text, mended) => nextPage(text, mended ? {} : steps),
    expected: (links) => links.find(({ href, rel }) => href.startsWith("https://") && rel.includes("next"))?.href,
    plain: [`<${page}>; rel="next"`, `<https://api.example/items>; rel="prev", <${page}>; rel="next"`],
    awkward,
  };
}

const webOrigin = /^(https?):\/\/([a-z][a-z\d.-]*)(?::(\d+))?$/;
const base = "https://app.example";

export const linkParsers = [
  // w3c/ldp-testsuite#158
  linkParser("a comma ends a target", { target: (url) => url.split(",")[0] }, `<${page}&f=a,b>; rel="next"`),
  // psf/requests#5464
  linkParser("a semicolon ends a target", { target: (url) => url.split(";")[0] }, `<${page};v=1>; rel="next"`),
  // thlorenz/parse-link-header#6
  linkParser(
    "several relations are taken for one",
    { relations: (pieces) => [parameter(pieces, "rel")?.toLowerCase()] },
    `<${page}>; rel="next last"`,
  ),
  // bear/ronkyuu#13
  linkParser(
    "rel must be in quotes",
    { relations: (pieces) => (rawValue(pieces, "rel")?.startsWith('"') ? relationsIn(pieces) : []) },
    `<${page}>; rel=next`,
  ),
  // spring-projects/spring-hateoas#2480
  linkParser(
    "a parameter without a value loses a link",
    { relations: (pieces) => (pieces.every((piece) => piece.includes("=")) ? relationsIn(pieces) : []) },
    `<${page}>; rel="next"; crossorigin`,
  ),
  // RDFLib/prez-ui#166
  linkParser(
    "a space must follow a semicolon",
    { pieces: (rest) => split(rest, ";").filter((piece) => rest.includes(`; ${piece}`)) },
    `<${page}>;rel="next"`,
  ),
  {
    // micropython/micropython-lib#1141
    bug: "a target that starts with two slashes is taken for a path",
    header: Location,
    read(text, mended) {
      if (mended && /^\/\/[a-z]/.test(text)) return `https:${text}`;
      return /^\/\/?[a-z]/.test(text) ? base + text : undefined;
    },
    expected: (target) => (/^\/\/?[a-z]/.test(target) ? (target[1] === "/" ? "https:" : base) + target : undefined),
    plain: ["/login?next=1"],
    awkward: "//cdn.example/a",
  },
  {
    // owncloud/core#38520
    bug: "the origin null throws",
    header: Origin,
    read: (text, mended) => (webOrigin.test(text) || (!mended && text === "null") ? new URL(text).protocol : undefined),
    expected: ({ scheme, host }) => (webOrigin.test(`${scheme}://${host}`) ? `${scheme}:` : undefined),
    plain: ["https://app.example"],
    awkward: "null",
  },
  {
    // burnt-labs/xion.js#385
    bug: "the port is no part of an https origin",
    header: Origin,
    read(text, mended) {
      const [, scheme, host, port = 443] = webOrigin.exec(text) ?? [];
      return scheme === "https" ? [host, mended ? Number(port) : 443] : undefined;
    },
    expected: ({ scheme, host, port = 443 }) =>
      scheme === "https" && webOrigin.test(`https://${host}`) ? [host, port] : undefined,
    plain: ["https://app.example"],
    awkward: "https://app.example:8443",
  },
  {
    // dlundquist/sniproxy#279
    bug: "the last colon of an IPv6 address is taken for the port's",
    header: Host,
    read: (text, mended) => text.toLowerCase().replace(mended ? /:\d*$/ : /:[^:]*$/, ""),
    expected: ({ host }) => host,
    plain: ["app.example", "app.example:8080", "[::1]:8080"],
    awkward: "[2001:db8::1]",
  },
  {
    // django/daphne#90
    bug: "an IPv6 client ends at its first colon",
    header: XForwardedFor,
    read(text, mended) {
      const client = split(text, ",")[0]?.toLowerCase();
      if (client?.startsWith("[")) return cut(client.slice(1), "]")[0];
      return mended && /:.*:/.test(client) ? client : client?.split(":")[0];
    },
    expected: (hops) => hops[0]?.address.toLowerCase(),
    plain: ["192.0.2.1, 10.0.0.1"],
    awkward: "2001:db8::1, 10.0.0.1",
  },
  {
    // http-rs/http-types#374
    bug: "for= is looked for in first place only",
    header: Forwarded,
    read(text, mended) {
      const pairs = split(split(text, ",")[0] ?? "", ";");
      return /^\d+\.[\d.]+/.exec(parameter(mended ? pairs : pairs.slice(0, 1), "for"))?.[0];
    },
    expected: (hops) => /^\d+\.[\d.]+/.exec(hops[0]?.for?.address)?.[0],
    plain: ["for=192.0.2.1;proto=https, for=10.0.0.1"],
    awkward: "proto=https;for=192.0.2.1",
  },
];
