import type { Fault, Reading } from "../../combinators/index.js";
import type { TypicalTexts } from "../../combinators/typical.js";
import { matches } from "../../engine/reader.js";
import { recordOf, refined } from "../../shapes/shape.js";
import { emptyRecord, type ParameterMap } from "../../values/records.js";
import { relationsIn } from "../../values/relations.js";
import { withParameterRecord } from "../structured-fields/containers.js";
import { ListField } from "../structured-fields/headers.js";
import { displayString, either, Quoted, spelled, string, stringBy } from "../structured-fields/scalars.js";
import { uriTemplateSyntax } from "../uri/uri-template.js";
import { linkMembers, looseRel, missingRel, relationType, relationTypes, type WebLink } from "./link.js";

const looseTemplate: Fault = { code: "invalid-template", expected: "a valid URI template" };

function toLink(
  { href, parameters: all }: { href: string; parameters: ParameterMap },
  reading: Reading,
): WebLink | undefined {
  const members = emptyRecord();
  const parameters = emptyRecord();
  for (const [name, text] of Object.entries(all)) (linkMembers.includes(name) ? members : parameters)[name] = text;
  const { rel: relations = "", hreflang, ...others } = members;
  const rel = relationsIn(relations);
  const link = {
    href,
    rel,
    ...others,
    ...(hreflang !== undefined && { hreflang: [hreflang] }),
    parameters,
    templated: true,
  };
  if (rel.length === 0) return reading.tolerate(missingRel, link);
  return !reading.checking || rel.every((each) => matches(relationType, each))
    ? link
    : reading.tolerate(looseRel, link);
}

// The default mode leaves a broken template for `uriTemplate` to refuse, so that the other links stay of use.
const template = stringBy(uriTemplateSyntax, looseTemplate);

const attribute = either("a String or a Display String", string, displayString);

const templatedLink = withParameterRecord<{ href: string; parameters: ParameterMap }, "href">(
  "href",
  template,
  recordOf(attribute, { rel: spelled(Quoted(relationTypes), string), anchor: template }),
);

// Link-Template = sf-list, of URI templates with a link's parameters
export const linkTemplate = ListField(
  "Link-Template",
  refined(templatedLink, { read: toLink, tolerates: [missingRel, looseRel], reads: [relationType] }),
);

/** What the fuzzer starts from. */
export function typicalTexts(): TypicalTexts {
  return [
    [
      linkTemplate,
      [
        '"/users/{id}"; rel="item"',
        '"https://example.com/search{?q,page}"; rel="search"; title="Find"; type="text/html"',
        '"/books/{id}/author"; rel="author related"; anchor="#{id}"',
        '"/{part}"; rel="next"; title=%"K%c3%b6ln"; var-base="https://example.com/vars/"',
      ],
    ],
  ];
}
