import type { TypicalTexts } from "../../combinators/typical.js";
import { plain } from "../structured-fields/containers.js";
import { ListField } from "../structured-fields/headers.js";
import { string } from "../structured-fields/scalars.js";

// Cache-Groups = sf-list, of Strings
export const cacheGroups = ListField("Cache-Groups", plain(string));

// Cache-Group-Invalidation = sf-list, of Strings
export const cacheGroupInvalidation = ListField("Cache-Group-Invalidation", plain(string));

/** What the fuzzer starts from. */
export function typicalTexts(): TypicalTexts {
  const groups = ['"scripts"', '"products", "product 42"'];
  return [
    [cacheGroups, groups],
    [cacheGroupInvalidation, groups],
  ];
}
