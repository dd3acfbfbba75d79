import { type SignatureMetadata, signatureInput } from "../../../../grammar/rules/integrity/signatures.js";
import * as h from "../../../headers/shipped.js";
import { parametersOf } from "../grammar-words.js";
import { near, oneOf } from "../vocabulary.js";
import { cookieAttributes } from "../words/cookies.js";
import { headerNames } from "../words/names.js";
import { member, named, type Place, type Row, rows } from "./row.js";

const schemes = near("authentication scheme", "Basic Bearer Digest Negotiate");
const authParameters = near("parameter", "realm nonce opaque algorithm charset qop error_description", {
  others: ["cnonce"],
});
const signatureParameters = parametersOf(signatureInput.shape);
const components = near(
  "component",
  "@authority @method @path @query @query-param @request-target @scheme @status @target-uri",
  { others: ["@signature-params"] },
);
const signatureAlgorithms = near(
  "algorithm",
  "rsa-pss-sha512 rsa-v1_5-sha256 hmac-sha256 ecdsa-p256-sha256 ecdsa-p384-sha384 ed25519",
);
const cookiePriorities = oneOf("priority", "Low Medium High");

/** The words in the headers of authentication, cookies and signatures. */
export const credentials: readonly Row[][] = [
  member([h.Authorization, h.ProxyAuthorization, h.WwwAuthenticate, h.ProxyAuthenticate], "scheme", schemes),
  named([h.Authorization, h.ProxyAuthorization, h.WwwAuthenticate, h.ProxyAuthenticate], authParameters),
  named([h.SetCookie], cookieAttributes),
  rows([h.SetCookie], ({ extensions }) => [[cookiePriorities, extensions.priority]]),
  named([h.SignatureInput, h.AcceptSignature], signatureParameters),
  rows<Readonly<Record<string, SignatureMetadata<unknown>>>>([h.SignatureInput, h.AcceptSignature], (byLabel) =>
    Object.values(byLabel).flatMap((each): Place[] => [
      [signatureAlgorithms, each.parameters.alg],
      ...each.components.map(({ name }): Place => [name.startsWith("@") ? components : headerNames, name]),
    ]),
  ),
];
