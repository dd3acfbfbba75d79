import { commonMediaTypes } from "../../../grammar/rules/syntax/media-types.js";
import { endOfToken } from "../../../grammar/values/characters.js";
import { unwritable } from "../error.js";
import { noUnknown } from "./objects.js";
import { type ParameterInput, writeParameters } from "./parameters.js";

/** A media type to write. */
export interface MediaTypeInput {
  readonly mediaType: string;
  readonly parameters?: ParameterInput | undefined;
}

/** A member of Accept is a media type too, with a weight. */
const isMember = (key: string): boolean => key === "mediaType" || key === "parameters" || key === "q";

const knownTypes = new Set(commonMediaTypes);

function writeTypeAndSubtype(text: string): string {
  if (knownTypes.has(text)) return text;
  const slash = typeof text === "string" ? endOfToken(text, 0) : 0;
  const hasSubtype = slash > 0 && slash + 1 < text.length && text[slash] === "/";
  return hasSubtype && endOfToken(text, slash + 1) === text.length ? text : unwritable("type/subtype");
}

/** `type/subtype; name=value` */
export function writeMediaType(value: MediaTypeInput, loose: boolean, reserved?: readonly string[]): string {
  noUnknown(value, isMember, "parameters");
  return writeTypeAndSubtype(value.mediaType) + writeParameters(value.parameters, loose, reserved);
}
