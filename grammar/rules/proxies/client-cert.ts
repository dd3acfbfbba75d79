import type { TypicalTexts } from "../../combinators/typical.js";
import { plain } from "../structured-fields/containers.js";
import { ItemField, ListField } from "../structured-fields/headers.js";
import { bytes } from "../structured-fields/scalars.js";

// Client-Cert = sf-binary
export const clientCert = ItemField("Client-Cert", plain(bytes));

// Client-Cert-Chain = sf-list, of Byte Sequences
export const clientCertChain = ListField("Client-Cert-Chain", plain(bytes));

/** What the fuzzer starts from. */
export function typicalTexts(): TypicalTexts {
  const leaf = ":MIIBqDCCAU6gAwIBAgIBBzAKBggqhkjOPQQDAg==:";
  const issuer = ":MIIB5jCCAYugAwIBAgIBFjAKBggq+/8=:";
  return [
    [clientCert, [leaf, issuer]],
    [clientCertChain, [issuer, `${issuer}, ${leaf}`]],
  ];
}
