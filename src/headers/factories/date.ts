import { defineHeader } from "../define-header.js";
import type { Header } from "../header.js";
import { writeDate } from "../writing/date.js";
import type { DefinitionOf } from "./definition.js";

/** A header whose value is an HTTP date. */
export function dateHeader<const Name extends string>(definition: DefinitionOf<Date, Name>): Header<Date, Date, Name> {
  return defineHeader({ ...definition, format: writeDate, writesStrictly: true });
}
