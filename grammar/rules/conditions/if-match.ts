import { End, Field, Keyword, Or, Sequence } from "../../combinators/index.js";
import { SimpleList } from "../syntax/lists.js";
import { entityTag } from "./etag.js";

const anyOrTags = Or(Sequence(Keyword(["*"]), End()), SimpleList(entityTag));

// If-Match = "*" / #entity-tag
export const ifMatch = Field("If-Match", anyOrTags);

// If-None-Match = "*" / #entity-tag
export const ifNoneMatch = Field("If-None-Match", anyOrTags, { compileFor: "speed" });
