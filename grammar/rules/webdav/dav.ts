import { Field, Or, Text, Token } from "../../combinators/index.js";
import type { TypicalTexts } from "../../combinators/typical.js";
import { ForgivingList } from "../syntax/forgiving.js";
import { codedUrl } from "./references.js";

/** What a resource supports. A URL keeps its angle brackets, which tell it from a token. */
export type ComplianceClass = "1" | "2" | "3" | (string & {});

// compliance-class = "1" / "2" / "3" / extend, of which the first three are tokens too
// extend = Coded-URL / token
const complianceClass = Or("compliance-class", Text(codedUrl), Token());

// DAV = #compliance-class
export const dav = Field<readonly ComplianceClass[]>("DAV", ForgivingList(complianceClass));

/** What the fuzzer starts from. */
export function typicalTexts(): TypicalTexts {
  return [[complianceClass, "1 2 3 access-control calendar-access <http://apache.org/dav/propset/fs/1>".split(" ")]];
}
