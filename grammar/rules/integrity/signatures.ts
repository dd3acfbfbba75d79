// HTTP Message Signatures (RFC 9421). A signature covers the order of its parameters, so they stay in one record.

import { Chars, Literal, Optional, Text } from "../../combinators/index.js";
import type { TypicalTexts } from "../../combinators/typical.js";
import { matches } from "../../engine/reader.js";
import { recordOf, refined, type Shape } from "../../shapes/shape.js";
import { innerListOf, plain, withParameterRecord } from "../structured-fields/containers.js";
import type { Dictionary, StructuredParameters } from "../structured-fields/fields.js";
import { DictionaryField } from "../structured-fields/headers.js";
import type { BareItem } from "../structured-fields/items.js";
import { anyItem, boolean, bytes, mismatch, Quoted, spelled, string, unixTime } from "../structured-fields/scalars.js";

interface ComponentParameters {
  readonly sf?: boolean;
  readonly key?: string;
  readonly bs?: boolean;
  readonly req?: boolean;
  readonly tr?: boolean;
  readonly name?: string;
}

/** A part of a message that a signature covers (RFC 9421 §2). */
export interface SignatureComponent {
  /** A field name in lower case, or a derived component such as "@method". */
  readonly name: string;
  readonly parameters: ComponentParameters & StructuredParameters;
}

export interface SignatureParameters<Time> {
  readonly created?: Time;
  readonly expires?: Time;
  readonly nonce?: string;
  readonly alg?:
    | "rsa-pss-sha512"
    | "rsa-v1_5-sha256"
    | "hmac-sha256"
    | "ecdsa-p256-sha256"
    | "ecdsa-p384-sha384"
    | "ed25519"
    | (string & {});
  readonly keyid?: string;
  readonly tag?: string;
}

/** What a signature covers, and its parameters in the order written (RFC 9421 §2.3). */
export interface SignatureMetadata<Time = Date> {
  readonly components: readonly SignatureComponent[];
  readonly parameters: SignatureParameters<Time> & StructuredParameters;
}

const componentName = Text(Optional(Literal("@")), Chars(/[a-z\d_!#$%&'*+.^`|~-]/));

const component = withParameterRecord<SignatureComponent, "name">(
  "name",
  refined(spelled(Quoted(componentName), string), {
    read: (name, reading) =>
      matches(componentName, name) ? name : mismatch("a component name in lower case", reading),
    reads: [componentName],
  }),
  recordOf<BareItem, BareItem>(anyItem, {
    sf: boolean,
    key: string,
    bs: boolean,
    req: boolean,
    tr: boolean,
    name: string,
  }),
);

function metadataByLabel<Time extends BareItem>(
  time: Shape<Time, BareItem>,
): Shape<Readonly<Record<string, SignatureMetadata<Time>>>, Dictionary> {
  const known = { created: time, expires: time, nonce: string, alg: string, keyid: string, tag: string };
  const parameters = recordOf<BareItem, BareItem>(anyItem, known);
  return recordOf(
    withParameterRecord<SignatureMetadata<Time>, "components">("components", innerListOf(component), parameters),
  );
}

// Signature = sf-dictionary, of Byte Sequences by label
export const signature = DictionaryField("Signature", recordOf(plain(bytes)));

// Signature-Input = sf-dictionary, of Inner Lists of components by label
export const signatureInput = DictionaryField("Signature-Input", metadataByLabel(unixTime));

// Accept-Signature is the same, but that `created` and `expires` ask for a time and hold none
export const acceptSignature = DictionaryField("Accept-Signature", metadataByLabel(boolean));

/** What the fuzzer starts from. */
export function typicalTexts(): TypicalTexts {
  return [
    [
      signature,
      [
        "sig1=:ypeBEsobvcr6wjGzmiPcTaeG7/gUfE5yuYB3ha/uSLs=:",
        "sig1=:6dcfXufJLW3J6S/9rRe4vUlBj5g=:, proxy_sig=:SooI8J03tzeVZJA4QItfMw==:",
      ],
    ],
    [
      signatureInput,
      [
        'sig1=("@method" "@authority" "@path" "content-digest");created=1718000000;keyid="key-1"',
        'sig1=("@query-param";name="id" "date");alg="ed25519";expires=1718000300;nonce="b3k2pp5k"',
        'sig1=();created=1718000000, proxy_sig=("signature";key="sig1" "@status");tag="app"',
      ],
    ],
    [
      acceptSignature,
      [
        'sig1=("@method" "@target-uri" "content-digest");keyid="key-1";created;tag="app"',
        'sig1=("@status" "@authority";req);alg="rsa-pss-sha512"',
      ],
    ],
  ];
}
