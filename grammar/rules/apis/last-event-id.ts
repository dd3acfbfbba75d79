import { Field, Mapped } from "../../combinators/index.js";
import type { TypicalTexts } from "../../combinators/typical.js";
import { decodeUtf8, escapeHighBytes } from "../../values/percent.js";
import { anyFieldText } from "../syntax/characters.js";

// Last-Event-ID = any field value; its bytes are UTF-8
export const lastEventId = Field(
  "Last-Event-ID",
  Mapped([anyFieldText], (text, reading) => decodeUtf8(escapeHighBytes(text), reading)),
);

/** What the fuzzer starts from. */
export function typicalTexts(): TypicalTexts {
  return [[lastEventId, ["42", "1718000000000-0", "evt_01HZX3", '{"topic":"a","offset":7}', "caf\xc3\xa9"]]];
}
