import {
  Ahead,
  Char,
  Chars,
  Expression,
  type Fault,
  Field,
  Fold,
  Literal,
  Loosened,
  Lowercased,
  Mapped,
  Optional,
  Or,
  Ows,
  type Reading,
  Refined,
  Repeat,
  Sequence,
  Skip,
  Tolerated,
  Until,
} from "../../combinators/index.js";
import type { TypicalTexts } from "../../combinators/typical.js";
import { badMember, repeatedParameter, uriCharacters, wrongSeparator } from "../../departures.js";
import { matches } from "../../engine/reader.js";
import { decodeRawUtf8 } from "../../values/charsets.js";
import { addFirst, type Draft, emptyRecord, type ParameterMap } from "../../values/records.js";
import { relationsIn } from "../../values/relations.js";
import { preferStars } from "../../values/star-parameters.js";
import { ParameterOrStar } from "../syntax/ext-value.js";
import { Forgiving, junk } from "../syntax/forgiving.js";
import { comma, List, memberEnd } from "../syntax/lists.js";
import { equals, parameterValue, semicolonOrSpace, straySemicolons } from "../syntax/parameters.js";
import { uri, uriReference } from "../uri/uri.js";

/** A typed connection to another resource (RFC 8288): the one link type, for headers and bodies alike. */
export interface WebLink {
  /** The target. It is a URI template where `templated` is set. */
  readonly href: string;
  /** The relation types, in lower case. */
  readonly rel: readonly string[];
  readonly title?: string;
  /** The resource that the link is about, where that is not the one that sent it. */
  readonly anchor?: string;
  readonly type?: string;
  readonly media?: string;
  readonly hreflang?: readonly string[];
  /** The other parameters. One without a value is "". */
  readonly parameters: ParameterMap;
  readonly templated?: boolean;
  /** Tells apart the links that share a relation. */
  readonly name?: string;
  readonly profile?: string;
  /** A URL that says why the link is deprecated. */
  readonly deprecation?: string;
  /** What a templated `href` resolves against, once it is expanded. */
  readonly base?: string;
}

type LinkDraft = Draft<WebLink> & { parameters: Record<string, string>; hreflang?: string[] };

export const missingRel: Fault = { code: "missing-rel", expected: "a rel parameter" };
export const looseRel: Fault = { code: "invalid-rel", expected: "registered relation types or absolute URIs" };

/** `relation-type = reg-rel-type / ext-rel-type` (RFC 8288 §3.3); they are compared without case. */
export const relationType = Or("relation-type", uri, Lowercased(Char(/[a-z]/i), Chars(/[a-z\d.-]/i, 0)));
export const relationTypes = Repeat(relationType, { min: 1, separator: Chars(/ /) });

/** One reg-rel-type in lower case, as nearly every rel is. */
export const registeredType = /^[a-z][a-z\d.-]*$/;

/** No relation type starts with an apostrophe, so a pair of them can only be meant as quotes. */
const singleQuoted = /^[ \t]*'([^']*)'[ \t]*$/;

/** The parameters that have a member of their own in a link. */
export const linkMembers: readonly string[] = ["rel", "title", "anchor", "type", "media", "hreflang"];

/** A link's relations until its rel parameter is read. */
const unset: readonly string[] = [];

function setRel(link: LinkDraft, text: string, reading: Reading): LinkDraft | undefined {
  if (link.rel !== unset) return reading.tolerate(repeatedParameter, link);
  if (registeredType.test(text)) {
    link.rel = [text];
    return link;
  }
  link.rel = relationsIn(singleQuoted.exec(text)?.[1] ?? text);
  return !reading.checking || matches(relationTypes, text) ? link : reading.tolerate(looseRel, link);
}

function addParameter(link: LinkDraft, name: string, value: string, reading: Reading): LinkDraft | undefined {
  switch (name) {
    case "rel":
      return setRel(link, value, reading);
    case "hreflang":
      link.hreflang ??= [];
      link.hreflang.push(value);
      return link;
    case "title":
      if (link.title !== undefined) return reading.tolerate(repeatedParameter, link);
      link.title = decodeRawUtf8(value) ?? value;
      return link;
    case "anchor":
    case "type":
    case "media":
      if (link[name] !== undefined) return reading.tolerate(repeatedParameter, link);
      link[name] = value;
      return link;
    default:
      return addFirst(link.parameters, name, value, reading) && link;
  }
}

function finish(link: LinkDraft, reading: Reading): WebLink | undefined {
  const title = link.parameters["title*"];
  if (title !== undefined) {
    link.title = title;
    delete link.parameters["title*"];
  }
  preferStars(link.parameters, linkMembers);
  return link.rel === unset ? reading.tolerate(missingRel, { ...link, rel: [] }) : link;
}

// link-param = token BWS [ "=" BWS ( token / quoted-string ) ]
const linkParam = Expression(
  "link-param",
  ParameterOrStar(["rel", "as", "type", "title", "crossorigin"], Optional(equals, parameterValue)),
);

/** `link-value = "<" URI-Reference ">" *( OWS ";" OWS link-param )` (RFC 8288 §3). */
export const linkValue = Expression(
  "link-value",
  Refined(
    Sequence(
      Fold(
        Mapped(
          [Literal("<"), Loosened(uriCharacters, uriReference, Until(">")), Literal(">")],
          (href): LinkDraft => ({ href, rel: unset, parameters: emptyRecord() }),
        ),
        [semicolonOrSpace, linkParam],
        (link, parameter, reading) =>
          parameter ? addParameter(link, parameter[0], parameter[1] ?? "", reading) : link,
        { tolerates: [repeatedParameter, looseRel] },
      ),
      straySemicolons,
    ),
    { read: finish, tolerates: [missingRel], reads: [relationTypes] },
  ),
);

// A target may hold commas. Taking all that the search for its end passed keeps this linear.
const badLink = Tolerated(badMember, Or(Skip(Literal("<"), Until(">"), Optional(junk)), junk));

// A target plainly starts another link, whether a semicolon or a space stands before it.
const missingComma = Tolerated(wrongSeparator, Ows(), Ahead(Literal("<")));
const separator = Or(comma, missingComma);

// Link = #link-value
export const link = Field(
  "Link",
  Forgiving(linkValue, (member) => List(member, { separator }), {
    end: Or(memberEnd, Ahead(missingComma)),
    otherwise: badLink,
  }),
  { compileFor: "speed" },
);

/** What the fuzzer starts from. */
export function typicalTexts(): TypicalTexts {
  return [
    [
      relationType,
      "next prev first last self alternate canonical preload stylesheet https://example.com/rels/order".split(" "),
    ],
    [
      linkParam,
      [
        'title="Chapter 2"',
        "title*=UTF-8'de'n%C3%A4chstes",
        'type="text/html"',
        "hreflang=de",
        'anchor="#part"',
        'media="screen, print"',
        "crossorigin",
      ],
    ],
    [
      linkValue,
      [
        '<https://api.example.com/items?page=2>; rel="next"',
        '<https://api.example.com/items?page=1&per_page=50>; rel="prev first"',
        '<https://api.example.com/items?page=9>; rel="next last"',
        "</items?page=3>; rel=next",
        '</items?page=4>; title="Page 4, of 9"; rel="Next"',
        '</feed/2025>; rel="next-archive"; title="Older <2026>"',
        '<http://example.com/book/2>; title="Chapter 2"; rel="prev"',
        "</book/4>; rel=next; title=\"Next\"; title*=UTF-8'de'n%C3%A4chstes",
        '<https://example.com/de/>; rel="alternate"; hreflang=de; type="text/html"',
        '<https://cdn.example.com/page/2>; rel="next"; crossorigin',
        "</fonts/a.woff2>; rel=preload; as=font; crossorigin",
        '<https://example.com/orders/7>; rel="https://example.com/rels/order"',
      ],
    ],
  ];
}
