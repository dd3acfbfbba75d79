import { Accept, AcceptEncoding, AcceptLanguage, ContentDisposition, ContentType } from "../../../src/index.js";
import { cut, parameter, rawValue, split, trimmed, unquote } from "./steps.js";

const typeOf = (text) => split(text, ";")[0].toLowerCase();
const isJson = ({ mediaType }) => /^application\/(?:.+\+)?json$/.test(mediaType);

/** A parser of the charset of a text type, in which `faulty` takes the place of the sound look-up. */
function charsetParser(bug, faulty, awkward) {
  return {
    bug,
    header: ContentType,
    read(text, mended) {
      const pieces = split(text, ";");
      if (!typeOf(text).startsWith("text/")) return undefined;
      return (mended ? parameter(pieces, "charset") : faulty(pieces))?.toLowerCase();
    },
    expected: ({ mediaType, parameters }) =>
      mediaType.startsWith("text/") ? parameters.charset?.toLowerCase() : undefined,
    plain: ["text/html; charset=UTF-8", "text/plain"],
    awkward,
  };
}

/** The name of an attachment. Each option replaces one sound step. */
function filenameOf(text, { plain = (pieces) => parameter(pieces, "filename"), encoded = afterLanguage } = {}) {
  const pieces = split(text, ";");
  if (pieces[0].toLowerCase() !== "attachment") return undefined;
  const extended = rawValue(pieces, "filename*");
  const name = extended && encoded(extended);
  return name === undefined ? plain(pieces) : decodeURIComponent(name);
}

const afterLanguage = (extended) => extended.split("'")[2];

function filenameParser(bug, steps, awkward) {
  return {
    bug,
    header: ContentDisposition,
    read: (text, mended) => filenameOf(text, mended ? {} : steps),
    expected: ({ type, filename }) => (type === "attachment" ? filename : undefined),
    plain: ['attachment; filename="report 1.pdf"', "attachment; filename=report.pdf"],
    awkward,
  };
}

/** A parser of the weight of HTML, in which `faulty` finds the q of a member. */
function weightParser(bug, faulty, awkward) {
  return {
    bug,
    header: Accept,
    read(text, mended) {
      const member = split(text, ",").find((each) => typeOf(each) === "text/html");
      return member && Number((mended ? parameter(split(member, ";"), "q") : faulty(member)) ?? 1);
    },
    expected: (ranges) => ranges.find(({ mediaType }) => mediaType === "text/html")?.q,
    plain: ["application/json, text/html;q=0.9", "text/html"],
    awkward,
  };
}

/** A parser of the region of the first language, if that is a common one, by a pattern that has a bug. */
function regionParser(bug, faulty, awkward) {
  const sound = /^(?:de|en|es|fr|pt|sr|zh)(?:-[a-z]{4})?-([a-z]{2}|\d{3})(?:-|$)/i;
  return {
    bug,
    header: AcceptLanguage,
    read: (text, mended) => (mended ? sound : faulty).exec(split(split(text, ",")[0] ?? "", ";")[0])?.[1].toUpperCase(),
    expected: (languages) => sound.exec(languages[0]?.value)?.[1],
    plain: ["en-GB,en;q=0.8", "de"],
    awkward,
  };
}

export const contentParsers = [
  {
    // valyala/fasthttp#135
    bug: "a boundary keeps its quotes",
    header: ContentType,
    read(text, mended) {
      const boundary = typeOf(text) === "multipart/form-data" ? rawValue(split(text, ";"), "boundary") : undefined;
      return mended ? unquote(boundary) : boundary;
    },
    expected: ({ mediaType, parameters }) => (mediaType === "multipart/form-data" ? parameters.boundary : undefined),
    plain: ["multipart/form-data; boundary=----abc"],
    awkward: 'multipart/form-data; boundary="a:b"',
  },
  {
    // r-lib/httr2#58
    bug: "a +json type is not JSON",
    header: ContentType,
    read: (text, mended) => (mended ? /^application\/(?:.+\+)?json$/ : /^application\/json$/).test(typeOf(text)),
    expected: isJson,
    plain: ["application/json; charset=utf-8", "text/html"],
    awkward: "application/problem+json",
  },
  {
    // 540co/ads-bpa#257
    bug: "JSON with a parameter is not JSON",
    header: ContentType,
    read: (text, mended) => (mended ? typeOf(text) : text.toLowerCase()) === "application/json",
    expected: ({ mediaType }) => mediaType === "application/json",
    plain: ["application/json", "text/html"],
    awkward: "application/json; charset=utf-8",
  },
  // dakrone/clj-http#573
  charsetParser("a charset keeps its quotes", (pieces) => rawValue(pieces, "charset"), 'text/html; charset="utf-8"'),
  // sjdirect/abot#76
  charsetParser(
    "a charset runs on into the next parameter",
    (pieces) =>
      parameter(
        pieces.map((_, at) => pieces.slice(at).join("; ")),
        "charset",
      ),
    "text/plain; charset=utf-8; format=flowed",
  ),
  // lexmount/moli#193
  charsetParser(
    "charset= is found inside a quoted value",
    (pieces) =>
      parameter(
        pieces.flatMap((piece) => piece.split(/; *(?=charset=)/i)),
        "charset",
      ),
    'text/html; title="; charset=gbk"',
  ),
  // axel-download-accelerator/axel#430
  filenameParser(
    "a semicolon ends a quoted file name",
    { plain: (pieces) => parameter(pieces, "filename")?.split(";")[0] },
    'attachment; filename="a;b.txt"',
  ),
  // libwww-perl/HTTP-Message#86
  filenameParser("filename* is not read", { encoded: () => undefined }, "attachment; filename*=UTF-8''%C3%A9.txt"),
  // openclaw/openclaw#21352
  filenameParser(
    "filename* is read only where it names no language",
    { encoded: (extended) => cut(extended, "''")[1] ?? extended },
    "attachment; filename*=UTF-8'en'a.txt",
  ),
  // AleeeKoi/js-file-downloader#4
  filenameParser(
    "a file name runs on into the next parameter",
    {
      plain: (pieces) =>
        parameter(
          pieces.map((_, at) => pieces.slice(at).join("; ")),
          "filename",
        ),
    },
    "attachment; filename=a.txt; size=3",
  ),
  // yesodweb/wai#117
  weightParser(
    "q is not seen after another parameter",
    (member) => parameter(split(member, ";").slice(0, 2), "q"),
    "text/html;level=1;q=0.5",
  ),
  // schemaorg/schemaorg#978
  weightParser(
    "q is not seen after a space",
    (member) => (/;q=/i.test(member) ? parameter(split(member, ";"), "q") : undefined),
    "text/html; q=0.5",
  ),
  {
    // mjackson/rack-accept#19
    bug: "a comma in a quoted parameter starts another type",
    header: Accept,
    read: (text, mended) =>
      split(text, ",").some((member) => typeOf(member) === "application/json")
        ? (mended ? split(text, ",") : trimmed(text.split(","))).length
        : undefined,
    expected: (ranges) =>
      ranges.some(({ mediaType }) => mediaType === "application/json") ? ranges.length : undefined,
    plain: ["application/json, text/plain;q=0.5"],
    awkward: 'application/json;profile="a,b"',
  },
  {
    // senchalabs/connect#414
    bug: "gzip;q=0 asks for gzip",
    header: AcceptEncoding,
    read: (text, mended) =>
      split(text, ",").some(
        (each) => typeOf(each) === "gzip" && (!mended || Number(parameter(split(each, ";"), "q") ?? 1) > 0),
      ),
    expected: (codings) => codings.some(({ value, q }) => value === "gzip" && q > 0),
    plain: ["gzip, deflate, br", "br;q=1, gzip;q=0.5", "br"],
    awkward: "br, gzip;q=0",
  },
  // opentable/accept-language-parser#8
  regionParser(
    "a script is taken for the region",
    /^(?:de|en|es|fr|pt|sr|zh)-([a-z]{4}(?=-(?:[a-z]{2}|\d{3})(?:-|$))|[a-z]{2}|\d{3})(?:-|$)/i,
    "zh-Hant-TW",
  ),
  // tinganho/node-accept-language#5
  regionParser("a region cannot be a number", /^(?:de|en|es|fr|pt|sr|zh)(?:-[a-z]{4})?-([a-z]{2})(?:-|$)/i, "es-419"),
];
