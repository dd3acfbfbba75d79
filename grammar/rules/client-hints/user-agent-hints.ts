// User-Agent Client Hints §3

import type { Fault, Reading } from "../../combinators/index.js";
import type { TypicalTexts } from "../../combinators/typical.js";
import { keyed } from "../../shapes/shape.js";
import { type Extensible, plain, withNamedParameters } from "../structured-fields/containers.js";
import { ItemField, ListField, RefinedListField } from "../structured-fields/headers.js";
import { boolean, string } from "../structured-fields/scalars.js";

/** A name that a browser goes by. Browsers add a made-up one, so that servers expect unknown brands. */
export interface UserAgentBrand extends Extensible {
  readonly brand: string;
  readonly version?: string;
}

/** An operating system. */
export type Platform =
  "Android" | "Chrome OS" | "Fuchsia" | "iOS" | "Linux" | "macOS" | "Windows" | "Unknown" | (string & {});

/** A family of processors. */
export type Architecture = "x86" | "arm" | (string & {});

/** The width of a processor's addresses. */
export type Bitness = "32" | "64" | (string & {});

/** A kind of device, by how it is used. */
export type FormFactor = "Desktop" | "Automotive" | "Mobile" | "Tablet" | "XR" | "EInk" | "Watch" | (string & {});

const brand = withNamedParameters<UserAgentBrand, "brand">("brand", string, { version: keyed("v", string) });

// Sec-CH-UA = sf-list, of brands with their versions, and so is Sec-CH-UA-Full-Version-List
export const secChUa = ListField("Sec-CH-UA", brand);
export const secChUaFullVersionList = ListField("Sec-CH-UA-Full-Version-List", brand);

// Sec-CH-UA-Mobile = sf-boolean
export const secChUaMobile = ItemField("Sec-CH-UA-Mobile", plain(boolean));

const unsorted: Fault = { code: "unsorted-members", expected: "members in lexical order" };

function inLexicalOrder(factors: readonly FormFactor[], reading: Reading): readonly FormFactor[] | undefined {
  const sorted = [...factors].sort();
  return sorted.every((factor, at) => factor === factors[at]) ? factors : reading.tolerate(unsorted, sorted);
}

// Sec-CH-UA-Form-Factors = sf-list, of Strings in lexical order
export const secChUaFormFactors = RefinedListField("Sec-CH-UA-Form-Factors", plain(string), {
  read: inLexicalOrder,
  tolerates: [unsorted],
});

// Each of the others is an sf-string.
export const secChUaPlatform = ItemField<Platform>("Sec-CH-UA-Platform", plain(string));
export const secChUaPlatformVersion = ItemField("Sec-CH-UA-Platform-Version", plain(string));
export const secChUaArch = ItemField<Architecture>("Sec-CH-UA-Arch", plain(string));
export const secChUaBitness = ItemField<Bitness>("Sec-CH-UA-Bitness", plain(string));
export const secChUaModel = ItemField("Sec-CH-UA-Model", plain(string));

/** What the fuzzer starts from. */
export function typicalTexts(): TypicalTexts {
  return [
    [
      secChUa,
      [
        '"Chromium";v="126", "Google Chrome";v="126", "Not/A)Brand";v="8"',
        '" Not;A Brand";v="99", "Microsoft Edge";v="103"',
        '"Not=A?Brand";v="24"',
      ],
    ],
    [secChUaFullVersionList, ['"Chromium";v="126.0.6478.127", "Not;A=Brand";v="8.0.0.0"', '"Opera";v="111.0.5168.61"']],
    [secChUaFormFactors, ['"Desktop"', '"Mobile"', '"EInk", "Tablet"', '"Automotive"', '"Watch", "XR"']],
    [secChUaPlatform, ['"Android"', '"Chrome OS"', '"iOS"', '"Linux"', '"macOS"', '"Windows"', '"Unknown"']],
    [secChUaPlatformVersion, ['"15.0.0"', '"10.0"', '"14.5.1"', '""']],
    [secChUaArch, ['"x86"', '"arm"', '""']],
    [secChUaBitness, ['"64"', '"32"', '""']],
    [secChUaModel, ['"Pixel 8"', '"SM-S918B"', '"moto g(60)"', '""']],
  ];
}
