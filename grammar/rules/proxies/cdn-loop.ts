import {
  Alias,
  Chars,
  End,
  Expression,
  Field,
  Mapped,
  Or,
  Sequence,
  Text,
  Token,
  Tolerated,
  Within,
} from "../../combinators/index.js";
import type { TypicalTexts } from "../../combinators/typical.js";
import { badMember } from "../../departures.js";
import type { ParameterMap } from "../../values/records.js";
import { Forgiving, hopJunk } from "../syntax/forgiving.js";
import { List } from "../syntax/lists.js";
import { parameterRecord } from "../syntax/parameters.js";
import { hostAndPort } from "../uri/references.js";

/** A CDN that a request has passed (RFC 8586 §2). */
export interface CdnInfo {
  /** A host with its port, or a pseudonym, as written. */
  readonly id: string;
  readonly parameters: ParameterMap;
}

// cdn-id = ( uri-host [ ":" port ] ) / pseudonym; a comma or semicolon, which a host may hold, ends it
const cdnId = Expression("cdn-id", Text(Within(Chars(/[^,; \t]/), Or(Sequence(Token(), End()), hostAndPort))));

// cdn-info = cdn-id *( OWS ";" OWS parameter )
const cdnInfo = Alias(
  "cdn-info",
  Mapped([cdnId, parameterRecord], (id, parameters): CdnInfo => ({ id, parameters })),
);

// CDN-Loop = #cdn-info
export const cdnLoop = Field("CDN-Loop", Forgiving(cdnInfo, List, { otherwise: Tolerated(badMember, hopJunk) }));

/** What the fuzzer starts from. */
export function typicalTexts(): TypicalTexts {
  return [[cdnInfo, ["cloudflare", "Fastly", "cdn.example.com:8443", 'examplecdn; loops=2; trace="abc123"']]];
}
