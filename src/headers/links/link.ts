import { link } from "../../../grammar/generated/parsers.js";
import { linkMembers, registeredType, type WebLink } from "../../../grammar/rules/links/link.js";
import { isStarName } from "../../../grammar/values/star-parameters.js";
import { defineHeader } from "../define-header.js";
import { unwritable } from "../error.js";
import { isPlainUri, writeUri } from "../writing/encoded.js";
import { isEmpty, keysOf, noUnknown } from "../writing/objects.js";
import { type ParameterInput, writeName } from "../writing/parameters.js";
import { readBack } from "../writing/read-back.js";
import { writeTextParameter } from "../writing/star-parameters.js";
import { writeLike, writeList, writeQuoted } from "../writing/tokens.js";

/** A link to write. One relation needs no list. */
export interface WebLinkInput extends Partial<Omit<WebLink, "rel" | "parameters">> {
  readonly href: string;
  readonly rel: string | readonly string[];
  readonly parameters?: ParameterInput | undefined;
}

// Links from bodies have the last three, which say nothing that a header could.
const members = new Set(
  "href rel parameters title anchor type media hreflang name profile deprecation templated base extensions".split(" "),
);

const isMember = (key: string): boolean => key === "href" || key === "rel" || key === "parameters" || members.has(key);

/** The link's relation type, where it has one only, and that is of the registered kind or a web URL. */
function plainRelation({ rel }: WebLinkInput): string | undefined {
  const only = Array.isArray(rel) && rel.length === 1 ? rel[0] : rel;
  if (typeof only !== "string") return undefined;
  return registeredType.test(only) || (only[0] !== "/" && isPlainUri(only)) ? only : undefined;
}

/** A link's relation types, with spaces between. A link with a member that would be lost is refused. */
export function writeRelations(link: WebLinkInput): string {
  noUnknown(link, isMember, "parameters");
  return writeList(Array.isArray(link.rel) ? link.rel : [link.rel], (each) => writeLike(/^[^ \t]+$/, each), " ");
}

/** A parameter for people to read. Beyond ASCII it takes the star form. */
function writeText(name: string, value: string | undefined, loose: boolean): string {
  if (value === undefined) return "";
  const isBare = value === "" && name !== "title" && !isStarName(name);
  return isBare ? `; ${name}` : writeTextParameter(name, value, loose);
}

function writeMember(name: string, text: string | undefined, loose: boolean): string {
  return text === undefined ? "" : `; ${name}=${writeQuoted(text, loose)}`;
}

function writeMembers(value: WebLinkInput, loose: boolean): string {
  const { anchor, type, media, hreflang, title, name, profile, deprecation } = value;
  return (
    writeMember("anchor", anchor && writeUri(anchor, loose), loose) +
    writeMember("type", type, loose) +
    writeMember("media", media, loose) +
    (hreflang === undefined ? "" : writeList(hreflang, (language) => writeMember("hreflang", language, loose), "")) +
    writeText("title", title, loose) +
    writeText("name", name, loose) +
    writeText("profile", profile, loose) +
    writeText("deprecation", deprecation, loose)
  );
}

const reserved = [...linkMembers, "title*"];

/** Whether a name is a token that is not reserved, and that no other parameter or member can repeat. */
function isPlainName(name: string): boolean {
  return /^[a-z-]+$/.test(name) && !members.has(name);
}

function writeLink(value: WebLinkInput, loose: boolean): string {
  const { href, parameters } = value;
  if (value.templated) unwritable("a link that is not a template");
  noUnknown(value, isMember, "parameters");
  const relation = plainRelation(value);
  const hasPlainTarget = isPlainUri(href);
  let isPlain = hasPlainTarget && relation !== undefined;

  let text = `<${hasPlainTarget ? href : writeUri(href, loose)}>`;
  if (relation) text += `; rel="${relation}"`;
  else text += writeMember("rel", writeRelations(value) || (loose ? undefined : ""), loose);
  text += writeMembers(value, loose);
  if (parameters === undefined || isEmpty(parameters)) return isPlain || loose ? text : readBack(link, text);
  for (const name of keysOf(parameters)) {
    if (parameters[name] !== undefined && !isPlainName(name)) {
      writeName(name, reserved);
      isPlain = false;
    }
    text += writeText(name, parameters[name], loose);
  }
  return isPlain || loose ? text : readBack(link, text);
}

export type Link = readonly WebLink[];

/**
 * Links to other resources (RFC 8288 §3). `title*` wins over `title`; its language is not kept.
 * @example Link.parse('</p/2>; rel="next"').find(({ rel }) => rel.includes("next"))?.href // "/p/2"
 */
export const Link = defineHeader({
  name: "Link",
  reference: "RFC 8288 §3",
  lines: "list",
  rule: link,
  format: (links: readonly WebLinkInput[], loose): string => writeList(links, (each) => writeLink(each, loose)),
  writesStrictly: true,
});
