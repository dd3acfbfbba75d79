// The words that describe content: codings, charsets, languages and media types.
import { misspelt, type Vocabulary, vocabulary, wordsOf } from "../vocabulary.js";

const codings = wordsOf("gzip br zstd deflate compress dcb dcz");
const codingOptions = {
  // The rest of IANA's registry, and what storage services, collectors and RPC protocols send.
  others: wordsOf(`
    aes128gcm exi identity pack200-gzip x-compress x-gzip aesgcm amz-1.0 aws-chunked bzip2 lz4 lzma peerdist sdch snappy
    x-snappy-framed xpress xz`),
  confused: { brotli: "br", gz: "gzip", gzp: "gzip", gzipped: "gzip", zlib: "deflate", zst: "zstd", zstandard: "zstd" },
};

/** What a client may ask for. A server passes over the codings that it does not know. */
export const acceptedCodings = vocabulary("content coding", [...codings, "identity"], codingOptions);

const knownCodings = vocabulary("content coding", codings, { ...codingOptions, closed: true });

const otherUses: readonly (readonly [word: RegExp, fix: string])[] = [
  [/^(?:utf-?\d|iso-?8859|windows-|(?:us-)?ascii)/, "Remove it, and name the charset in Content-Type: charset=utf-8."],
  [/^(?:none|plain|text|binary|null|undefined)$/, "Leave Content-Encoding out where the body is not compressed."],
  [/^chunked$/, "Remove it; chunked belongs in Transfer-Encoding."],
];

/** What a body may be coded with. A recipient cannot decode any other. */
export const contentCodings: Vocabulary = (word) => {
  const mistake = knownCodings(word);
  return mistake && { ...mistake, fix: otherUses.find(([pattern]) => pattern.test(word))?.[1] ?? mistake.fix };
};

const transferCodingNames = wordsOf("chunked gzip deflate compress");

/** The codings of Transfer-Encoding (RFC 9112 §7). */
export const transferCodings = vocabulary("transfer coding", transferCodingNames, {
  others: ["identity", "x-compress", "x-gzip"],
  confused: { chunk: "chunked" },
  closed: true,
});

/** The codings of TE. */
export const acceptedTransferCodings = vocabulary("transfer coding", [...transferCodingNames, "trailers"]);

/** `others` has the labels of the Encoding Standard that are near the usual ones. */
export const charsets = vocabulary(
  "charset",
  wordsOf("utf-8 utf-16 us-ascii iso-8859-1 iso-8859-15 latin1 windows-1251 windows-1252 shift_jis"),
  {
    others: wordsOf("utf8 iso8859-1 iso88591 iso_8859-1 iso8859-15 iso885915 iso_8859-15 shift-jis csascii"),
    confused: { utf: "utf-8", "ut-8": "utf-8", "uf-8": "utf-8", utf8mb4: "utf-8", "win-1252": "windows-1252" },
  },
);

/** A country's code in place of its language's, where that code is no language. */
export const languages = vocabulary("language tag", [], {
  confused: { "en-uk": "en-GB", cn: "zh", cz: "cs", dk: "da", gr: "el", jp: "ja", "jp-jp": "ja-JP", ua: "uk" },
});

const subtypesByType = {
  application: `json javascript xml pdf zip wasm octet-stream x-www-form-urlencoded x-ndjson ld+json hal+json problem+json
    manifest+json merge-patch+json json-patch+json vnd.api+json xhtml+xml atom+xml rss+xml graphql`,
  audio: "mpeg ogg wav webm",
  font: "woff woff2 ttf otf",
  image: "png jpeg gif webp avif svg+xml x-icon",
  multipart: "form-data mixed byteranges related alternative",
  text: "html plain css csv javascript xml markdown calendar event-stream",
  video: "mp4 mpeg ogg webm",
};

const usualSubtypes = new Set(Object.values(subtypesByType).flatMap(wordsOf));

/** These, and what browsers put into Accept, are passed without a search for a near word. */
const usualMediaTypes = new Set([
  ...Object.entries(subtypesByType).flatMap(([type, words]) =>
    ["*", ...wordsOf(words)].map((each) => `${type}/${each}`),
  ),
  ...wordsOf("*/* image/apng application/signed-exchange"),
]);

const types = vocabulary("type", [...Object.keys(subtypesByType), "message", "model"], { confused: { img: "image" } });

const subtypes = new Map(
  Object.entries(subtypesByType).map(([type, words]) => [
    type,
    vocabulary("subtype", wordsOf(words), {
      others: wordsOf("ndjson jrd+json jf2feed+json hal+xml rsd+xml atomsvc+xml"),
    }),
  ]),
);

const confusedMediaTypes = vocabulary("media type", [], {
  confused: {
    "application/form-data": "multipart/form-data",
    "application/form-urlencoded": "application/x-www-form-urlencoded",
    "application/html": "text/html",
    "application/jason": "application/json",
    "application/js": "text/javascript",
    "application/text": "text/plain",
    "application/x-www-form-url-encoded": "application/x-www-form-urlencoded",
    "image/jpg": "image/jpeg",
    "image/svg": "image/svg+xml",
    "json/application": "application/json",
    "plain/text": "text/plain",
    "text/htm": "text/html",
    "text/js": "text/javascript",
    "text/txt": "text/plain",
  },
});

/** Type and subtype are judged apart, since a long type would make application/bson seem near application/json. */
export const mediaTypes: Vocabulary = (word) => {
  if (usualMediaTypes.has(word)) return undefined;
  const [type = "", subtype = ""] = word.split("/");
  const meantType = types(type)?.meant ?? type;
  const meantSubtype = subtypes.get(meantType)?.(subtype)?.meant ?? subtype;
  if (meantType === type && meantSubtype === subtype) return confusedMediaTypes(word);
  // An unknown subtype is not repeated, as no part of a value is.
  return misspelt("media type", `${meantType}/${usualSubtypes.has(meantSubtype) ? meantSubtype : "…"}`);
};
