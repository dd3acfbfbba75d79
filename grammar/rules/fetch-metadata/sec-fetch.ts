// Fetch Metadata §2. Browsers add words over time, so any Token is read.

import type { TypicalTexts } from "../../combinators/typical.js";
import { plain } from "../structured-fields/containers.js";
import { ItemField } from "../structured-fields/headers.js";
import { boolean, token } from "../structured-fields/scalars.js";

/** What a browser will use a response for. */
export type FetchDestination =
  | "audio"
  | "audioworklet"
  | "document"
  | "embed"
  | "empty"
  | "font"
  | "frame"
  | "iframe"
  | "image"
  | "json"
  | "manifest"
  | "object"
  | "paintworklet"
  | "report"
  | "script"
  | "serviceworker"
  | "sharedworker"
  | "style"
  | "track"
  | "video"
  | "webidentity"
  | "worker"
  | "xslt"
  | (string & {});

/** The mode of a request. */
export type FetchMode = "cors" | "navigate" | "no-cors" | "same-origin" | "websocket" | (string & {});

/** How the origin that made a request relates to its target. */
export type FetchSite = "cross-site" | "same-origin" | "same-site" | "none" | (string & {});

/** Whether a request has, or could have, its unpartitioned cookies. */
export type StorageAccess = "none" | "inactive" | "active" | (string & {});

// Each of these is an sf-token.
export const secFetchDest = ItemField<FetchDestination>("Sec-Fetch-Dest", plain(token));
export const secFetchMode = ItemField<FetchMode>("Sec-Fetch-Mode", plain(token));
export const secFetchSite = ItemField<FetchSite>("Sec-Fetch-Site", plain(token));
export const secFetchStorageAccess = ItemField<StorageAccess>("Sec-Fetch-Storage-Access", plain(token));

// Sec-Fetch-User = sf-boolean
export const secFetchUser = ItemField("Sec-Fetch-User", plain(boolean));

/** What the fuzzer starts from. */
export function typicalTexts(): TypicalTexts {
  return [
    [
      secFetchDest,
      "document empty image script style font iframe audio video worker serviceworker manifest object".split(" "),
    ],
    [secFetchMode, ["cors", "navigate", "no-cors", "same-origin", "websocket"]],
    [secFetchSite, ["cross-site", "same-origin", "same-site", "none"]],
    [secFetchStorageAccess, ["none", "inactive", "active"]],
  ];
}
