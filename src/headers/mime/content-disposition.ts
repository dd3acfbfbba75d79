import { contentDisposition } from "../../../grammar/generated/parsers.js";
import type { Disposition } from "../../../grammar/rules/mime/content-disposition.js";
import { defineHeader } from "../define-header.js";
import { isEmpty, noUnknown } from "../writing/objects.js";
import { checkedEntries, type ParameterInput } from "../writing/parameters.js";
import { readBack } from "../writing/read-back.js";
import { type TextParameterStyle, writeTextParameter } from "../writing/star-parameters.js";
import { writeList, writeToken } from "../writing/tokens.js";

/** A disposition to write. */
export interface DispositionInput extends Pick<Disposition, "type"> {
  readonly filename?: string | undefined;
  readonly name?: string | undefined;
  readonly parameters?: ParameterInput | undefined;
}

/** What a quoted string does not carry to every browser: all but ASCII, and `%XX`, which some decode (RFC 6266 §D). */
const unsafe = /[^ -~]|%(?=[\da-fA-F]{2})/gu;

const forBrowsers: TextParameterStyle = {
  isPlain: (text) => text.search(unsafe) < 0,
  fallback: (text) => text.normalize("NFD").replace(/\p{M}/gu, "").replace(unsafe, "_"),
};

function writeParameter(name: string, value: string | undefined, loose: boolean): string {
  return value === undefined ? "" : writeTextParameter(name, value, loose, forBrowsers);
}

const reserved = ["name", "name*", "filename", "filename*"];

const isMember = (key: string): boolean =>
  key === "type" || key === "filename" || key === "name" || key === "parameters";

function writeDisposition(value: DispositionInput, loose: boolean): string {
  noUnknown(value, isMember, "parameters");
  const { type, name, filename, parameters } = value;
  const others = isEmpty(parameters)
    ? ""
    : writeList(checkedEntries(parameters, reserved), ([key, text]) => writeParameter(key, text, loose), "");
  const written = writeParameter("name", name, loose) + writeParameter("filename", filename, loose) + others;
  if (loose && type === "") return written.slice("; ".length);
  const text = writeToken(type) + written;
  return others === "" || loose ? text : readBack(contentDisposition, text);
}

export type ContentDisposition = Disposition;

/**
 * Whether content is shown or saved, and under what name (RFC 6266 §4). `filename*` wins over `filename`. Beyond
 * ASCII, `format` writes both.
 * @example ContentDisposition.format({ type: "attachment", filename: "é.txt" })
 * // attachment; filename="e.txt"; filename*=UTF-8''%C3%A9.txt
 */
export const ContentDisposition = defineHeader({
  name: "Content-Disposition",
  reference: "RFC 6266 §4",
  rule: contentDisposition,
  format: writeDisposition,
  writesStrictly: true,
});
