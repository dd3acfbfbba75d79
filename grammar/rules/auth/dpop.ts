// Proofs of possession (RFC 9449).

import { Chars, Expression, type Fault, Field, Literal, Mapped, type Reading } from "../../combinators/index.js";
import type { TypicalTexts } from "../../combinators/typical.js";
import { decodeBase64 } from "../../values/base64.js";
import { byteText, escapeHighBytes } from "../../values/percent.js";
import type { Json } from "../syntax/json.js";

type JsonObject = Readonly<Record<string, Json>>;

/** The three parts of a JWT, decoded. Nothing in them is verified. */
export interface DpopProof {
  /** The JOSE header, with `typ`, `alg` and `jwk`. */
  readonly header: JsonObject;
  /** The claims, such as `jti`, `htm`, `htu` and `iat`. */
  readonly payload: JsonObject;
  readonly signature: Uint8Array;
  /** The first two parts as they were sent, with their dot: the text that the signature covers (RFC 7515 §2). */
  readonly signingInput: string;
}

const notJwt: Fault = { code: "invalid-jwt", expected: "two JSON objects and a signature, each in base64url" };

const maxNesting = 32;

function isShallow(value: unknown, levels: number): boolean {
  if (typeof value !== "object" || !value) return true;
  return levels > 0 && Object.values(value).every((each) => isShallow(each, levels - 1));
}

function decodeBase64Url(text: string): Uint8Array | undefined {
  return decodeBase64(text.replaceAll("-", "+").replaceAll("_", "/"));
}

/** The JSON object that a part of a JWT holds, if it holds one. */
export function decodeObject(part: string): JsonObject | undefined {
  const bytes = decodeBase64Url(part);
  try {
    const value = bytes && JSON.parse(decodeURIComponent(escapeHighBytes(byteText(bytes))));
    return value && typeof value === "object" && !Array.isArray(value) && isShallow(value, maxNesting)
      ? value
      : undefined;
  } catch {
    return undefined;
  }
}

function readProof(first: string, second: string, third: string, reading: Reading): DpopProof | undefined {
  const header = decodeObject(first);
  const payload = decodeObject(second);
  const signature = decodeBase64Url(third);
  if (!header || !payload || !signature) return reading.refuse(notJwt);
  return { header, payload, signature, signingInput: `${first}.${second}` };
}

const base64Url = Chars(/[\w-]/);
const dot = Literal(".");

// DPoP = token68, which must be a signed JWT (§4.2), and so has the compact form of RFC 7515 §7.1
export const dpop = Field(
  "DPoP",
  Mapped(
    [
      Expression("JWS-Protected-Header", base64Url),
      dot,
      Expression("JWS-Payload", base64Url),
      dot,
      Expression("JWS-Signature", base64Url),
    ],
    readProof,
  ),
);

/** What the fuzzer starts from. */
export function typicalTexts(): TypicalTexts {
  return [
    [
      dpop,
      [
        "eyJ0eXAiOiJkcG9wK2p3dCIsImFsZyI6IkVTMjU2IiwiandrIjp7Imt0eSI6IkVDIn19.eyJqdGkiOiJhMSIsImh0bSI6IlBPU1QiLCJodHUiOiJodHRwczovL2V4YW1wbGUuY29tL3Rva2VuIiwiaWF0IjoxNzE4MDAwMDAwfQ.--__AXNpZ25lZJzj",
        "eyJ0eXAiOiJkcG9wK2p3dCIsImFsZyI6IkVkRFNBIiwiandrIjp7Imt0eSI6Ik9LUCJ9fQ.eyJqdGkiOiJiMiIsImh0bSI6IkdFVCIsImh0dSI6Imh0dHBzOi8vZXhhbXBsZS5jb20vfmE_Iiwibm9uY2UiOiJuIn0.--__AXNpZ25lZJzj",
      ],
    ],
  ];
}
