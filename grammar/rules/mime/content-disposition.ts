// Content-Disposition (RFC 6266 §4.1), also as the parts of multipart/form-data have it (RFC 7578 §4.2).

import {
  Ahead,
  Char,
  Chars,
  End,
  Expression,
  type Fault,
  Field,
  Fold,
  Keyword,
  Literal,
  Mapped,
  Not,
  Or,
  Ows,
  QuotedString,
  type Reading,
  Repeat,
  Sequence,
  Skip,
  Text,
  Token,
  Tolerated,
  unescapePairs,
  type ValueOf,
  Word,
} from "../../combinators/index.js";
import type { TypicalTexts } from "../../combinators/typical.js";
import { badMember, repeatedParameter, unquotedValue } from "../../departures.js";
import { trimBlanksEnd } from "../../values/blanks.js";
import { unescapeQuotes } from "../../values/characters.js";
import { rawUtf8, readableText } from "../../values/charsets.js";
import { addFirst, type Draft, emptyRecord, type ParameterMap } from "../../values/records.js";
import { preferStars } from "../../values/star-parameters.js";
import { ParameterOrStar } from "../syntax/ext-value.js";
import { parameterEnd } from "../syntax/lists.js";
import { emptyParts, equals, semicolonOrSpace, straySemicolons } from "../syntax/parameters.js";

/** How content is to be presented. */
export interface Disposition {
  /** In lower case. Treat an unknown one as "attachment". It is "" where the sender left it out. */
  readonly type: "attachment" | "inline" | "form-data" | (string & {});
  /** The sender's suggestion, which may be a path or worse: pass it through `safeFilename`. */
  readonly filename?: string;
  /** The name of a form's field. */
  readonly name?: string;
  readonly parameters: ParameterMap;
}

type DispositionDraft = Draft<Disposition> & { parameters: Record<string, string> };

const quote = Literal('"');

const missingType: Fault = { code: "missing-type", expected: "a type such as attachment, before the parameters" };
const unclosedQuote: Fault = { code: "unclosed-quote", expected: "a closing quote, with no backslash before it" };

// The header is no list, so a comma ends nothing, unless a second line starts there.
const secondLine = Sequence(
  Literal(","),
  Ows(),
  Or(
    Sequence(Keyword(["attachment", "inline", "form-data"]), Ows(), Or(Literal(";"), Literal(","), End())),
    Sequence(Token(), Literal("=")),
  ),
);
const valueEnd = Ahead(Or(End(), Sequence(Ows(), Or(Literal(";"), End()))));
const unquotedText = Text(Repeat(Or(Chars(/[^,;"\0-\b\n-\x1f\x7f]/), Sequence(Not(secondLine), Literal(",")))));

const bareValue = Or(Sequence(Token(), valueEnd), Tolerated(unquotedValue, Mapped([unquotedText], trimBlanksEnd)));

// A quoted string whose UTF-8 someone has decoded already, as happens to the parts of a form.
const wideString = Sequence(
  quote,
  Repeat(Or(Chars(/[^"\\\0-\b\n-\x1f\x7f]/), Sequence(Literal("\\"), Char(/[^\0-\b\n-\x1f\x7f]/)))),
  quote,
);

/** What stands between two quotes, with its backslashes. What they mean depends on the type. */
interface Escaped {
  readonly escaped: string;
}

const escapedString = Mapped(
  [Text(Or(QuotedString(), Tolerated(rawUtf8, wideString))), parameterEnd],
  (text): Escaped => ({ escaped: text.slice(1, -1) }),
);

// Browsers and Node escape nothing in a form, so a name that ends in a backslash seems to lack its closing quote.
const unescapedString = Tolerated(unclosedQuote, quote, Chars(/[^"\0-\b\n-\x1f\x7f]/, 0), quote);

// value = token / quoted-string; the first choice is the usual quoted string, in which there is nothing to undo
const value = Or(
  Sequence(quote, Chars(/[ !#-[\]-~]/, 0), quote),
  escapedString,
  Mapped([Or(unescapedString, bareValue)], readableText, [rawUtf8]),
);

// disposition-parm = token "=" value / ext-token "=" ext-value
const dispositionParm = Expression(
  "disposition-parm",
  ParameterOrStar(["filename", "name"], Sequence(equals, value), {
    value: Or(QuotedString(), bareValue),
    end: valueEnd,
  }),
);

/** Stands in until there is another parameter than the two members, so that `finish` seldom has to look. */
const unset = emptyRecord();

const newDraft = (type: string): DispositionDraft => ({ type, parameters: unset });

/** In a form, a backslash escapes only a quote and a backslash, so that a Windows path keeps its own. */
function textOf({ escaped }: Escaped, type: string, reading: Reading): string | undefined {
  return readableText(type === "form-data" ? unescapeQuotes(escaped) : unescapePairs(escaped), reading);
}

function addParameter(
  draft: DispositionDraft,
  parameter: ValueOf<typeof dispositionParm> | undefined,
  reading: Reading,
): DispositionDraft | undefined {
  if (!parameter) return draft;
  const name = parameter[0];
  const text = typeof parameter[1] === "string" ? parameter[1] : textOf(parameter[1], draft.type, reading);
  if (text === undefined) return undefined;
  if (name === "filename" && draft.filename === undefined) draft.filename = text;
  else if (name === "name" && draft.name === undefined) draft.name = text;
  else if (name === "filename" || name === "name") return reading.tolerate(repeatedParameter, draft);
  else {
    if (draft.parameters === unset) draft.parameters = emptyRecord();
    return addFirst(draft.parameters, name, text, reading) && draft;
  }
  return draft;
}

function finish(draft: DispositionDraft): Disposition {
  const { parameters } = draft;
  if (parameters === unset) {
    draft.parameters = emptyRecord();
    return draft;
  }
  preferStars(parameters, []);
  for (const name in parameters) {
    if (name !== "filename" && name !== "name") continue;
    draft[name] = parameters[name] ?? "";
    delete parameters[name];
  }
  return draft;
}

const start = Or(
  Mapped([Word(Token("disposition-type"), ["attachment", "inline"]), Not(equals)], newDraft),
  Tolerated(
    missingType,
    emptyParts,
    Mapped([dispositionParm], (first, reading) => (first ? addParameter(newDraft(""), first, reading) : undefined)),
  ),
);

const skippedParameter = Tolerated(badMember, Skip(Chars(/[^,;"\0-\b\n-\x1f\x7f]/)));

// content-disposition = disposition-type *( ";" disposition-parm )
const disposition = Expression(
  "content-disposition",
  Mapped(
    [
      Fold(start, [semicolonOrSpace, Or(dispositionParm, skippedParameter)], addParameter, {
        tolerates: [repeatedParameter],
      }),
      straySemicolons,
    ],
    finish,
  ),
);

export const contentDisposition = Field("Content-Disposition", disposition, { compileFor: "speed", takesCommas: true });

/** What the fuzzer starts from. */
export function typicalTexts(): TypicalTexts {
  return [
    [
      disposition,
      [
        "inline",
        "attachment",
        'attachment; filename="report.pdf"',
        "attachment; filename=data.tar.gz",
        'attachment; filename="../reports/2026.csv"',
        'inline; filename="my photo (1).jpg"; size=1024',
        "attachment; filename*=UTF-8''%E2%82%AC%20rates.txt",
        "attachment; filename=\"EURO rates.txt\"; filename*=utf-8''%E2%82%AC%20rates.txt",
        "attachment; filename*=UTF-8'en'r%C3%A9sum%C3%A9.pdf; filename=resume.pdf",
        'form-data; name="comment"',
        'form-data; name="file"; filename="a.png"',
      ],
    ],
  ];
}
