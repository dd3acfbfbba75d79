import { preferences } from "../../../../grammar/rules/apis/prefer.js";
import { useAsDictionary } from "../../../../grammar/rules/content/compression-dictionaries.js";
import { hashAlgorithms, sumAlgorithms } from "../../../../grammar/rules/integrity/instance-digests.js";
import { linkMembers } from "../../../../grammar/rules/links/link.js";
import { quotaPolicy } from "../../../../grammar/rules/rate-limits/rate-limit.js";
import { metricParameters } from "../../../../grammar/rules/tracing/server-timing.js";
import { uploadLimit } from "../../../../grammar/rules/uploads/progress.js";
import * as h from "../../../headers/shipped.js";
import { keysOf, keywordsOf, parametersOf } from "../grammar-words.js";
import { near, oneOf, vocabulary, wordsOf } from "../vocabulary.js";
import { destinations, preloadDestinations, referrerPolicies, relations } from "../words/browsers.js";
import { acceptedCodings, charsets, contentCodings, languages, mediaTypes } from "../words/content.js";
import { headerNames, methods } from "../words/names.js";
import { member, named, type Place, plain, type Row, rows } from "./row.js";

const rangeUnits = near("range unit", "bytes none");
const digestAlgorithms = vocabulary("algorithm", [...hashAlgorithms, ...sumAlgorithms]);

/** The words in the headers of content and its negotiation. */
export const content: readonly Row[][] = [
  member([h.ContentType, h.Accept, h.AcceptPatch, h.AcceptPost, h.AcceptQuery], "mediaType", mediaTypes),
  named([h.ContentType, h.Accept, h.AcceptPatch, h.AcceptPost, h.AcceptQuery], near("parameter", "charset boundary")),
  rows([h.ContentType], ({ parameters }) => [[charsets, parameters.charset]]),
  member([h.AcceptCharset], "value", charsets),
  plain([h.ContentEncoding], contentCodings),
  member([h.AcceptEncoding], "value", acceptedCodings),
  plain([h.ContentLanguage], languages),
  member([h.AcceptLanguage], "value", languages),
  member([h.ContentDisposition], "type", near("disposition type", "attachment inline form-data")),
  named([h.ContentDisposition], near("parameter", "filename name")),
  plain([h.ContentTransferEncoding], vocabulary("mechanism", keywordsOf(h.ContentTransferEncoding.rule))),
  plain([h.AcceptRanges], rangeUnits),
  member([h.Range], "unit", rangeUnits),
  member([h.ContentRange], "unit", rangeUnits),
  named([h.UseAsDictionary], parametersOf(useAsDictionary.shape)),
  member([h.UseAsDictionary], "matchDest", destinations),
  rows<object>(
    [
      h.ContentDigest,
      h.ReprDigest,
      h.UnencodedDigest,
      h.WantContentDigest,
      h.WantReprDigest,
      h.WantUnencodedDigest,
      h.Digest,
    ],
    (digests) => [[digestAlgorithms, Object.keys(digests)]],
  ),
];

const linkParameters = vocabulary(
  "parameter",
  [...linkMembers, ...wordsOf("crossorigin fetchpriority imagesizes imagesrcset integrity nopush referrerpolicy")],
  { others: ["titles"] },
);
const corsSettings = oneOf("CORS setting", "anonymous use-credentials");
const fetchPriorities = oneOf("priority", "high low auto");

/** The words in the headers of links. */
export const links: readonly Row[][] = [
  named([h.Link, h.LinkTemplate], linkParameters),
  rows([h.Link, h.LinkTemplate], (all) =>
    all.flatMap(({ rel, type, hreflang, parameters }): Place[] => [
      [relations, rel],
      [mediaTypes, type],
      [languages, hreflang],
      [preloadDestinations, parameters.as],
      [corsSettings, parameters.crossorigin],
      [fetchPriorities, parameters.fetchpriority],
      [referrerPolicies, parameters.referrerpolicy],
    ]),
  ),
];

/** The words in the headers of CORS and APIs, and those that list headers or methods. */
export const apis: readonly Row[][] = [
  plain(
    [
      h.Vary,
      h.Trailer,
      h.AcceptCh,
      h.CriticalCh,
      h.AccessControlAllowHeaders,
      h.AccessControlExposeHeaders,
      h.AccessControlRequestHeaders,
    ],
    headerNames,
  ),
  plain([h.Allow, h.AccessControlAllowMethods, h.AccessControlRequestMethod, h.XHttpMethodOverride], methods),
  named([h.Prefer, h.PreferenceApplied], vocabulary("preference", keysOf(preferences))),
  member([h.Prefer, h.PreferenceApplied], "return", near("preference", "minimal representation")),
  member([h.Prefer, h.PreferenceApplied], "handling", near("preference", "strict lenient")),
  named([h.ServerTiming], parametersOf(metricParameters, { confused: { duration: "dur", description: "desc" } })),
  named([h.RateLimitPolicy], parametersOf(quotaPolicy, { confused: { window: "w", unit: "qu" } })),
  member([h.RateLimitPolicy], "unit", near("unit", "requests content-bytes concurrent-requests")),
  named([h.UploadLimit], parametersOf(uploadLimit.shape)),
];
