// RFC 6570 §2

import {
  Ahead,
  Alias,
  Char,
  Chars,
  Compiled,
  Digits,
  Expression,
  type Fault,
  Literal,
  Loosened,
  Mapped,
  Not,
  Optional,
  Or,
  Repeat,
  Sequence,
  Text,
} from "../../combinators/index.js";
import type { TypicalTexts } from "../../combinators/typical.js";
import { Encoded, pctEncoded } from "./uri.js";

/** A variable as a template writes it. The modifier is a prefix's length, or "*". */
export interface Varspec {
  readonly name: string;
  readonly modifier: number | string | undefined;
}

/** What stands between a pair of braces. */
export interface TemplateExpression {
  readonly operator: string;
  readonly varspecs: readonly Varspec[];
}

// ucschar / iprivate, above U+FFFF: not U+E0000-E0FFF, nor the last two code points of a plane
const lastOfPlane =
  /[\ud83f\ud87f\ud8bf\ud8ff\ud93f\ud97f\ud9bf\ud9ff\uda3f\uda7f\udabf\udaff\udb3f\udb7f\udbbf\udbff]/;
const astral = Alias(
  "surrogate-pair",
  Sequence(
    Not(Char(lastOfPlane), Char(/[\udffe\udfff]/)),
    Char(/[\ud800-\udb3f\udb44-\udbff]/),
    Char(/[\udc00-\udfff]/),
  ),
);

// literals = %x21 / %x23-24 / %x26-3B / %x3D / %x3F-5B / %x5D / %x5F / %x61-7A / %x7E / ucschar / iprivate / pct-encoded
// The RFC's rule leaves out the apostrophe, which its own examples use and §3.1 copies like any reserved character.
const literals = Expression(
  "literals",
  Text(Repeat(Or(Chars(/[!#$&-;=?-[\]_a-z~\xa0-\ud7ff\ue000-\ufdcf\ufdf0-\uffef]/), pctEncoded, astral), { min: 1 })),
);

const looseName: Fault = { code: "invalid-name", expected: "letters, digits, underscores and single dots" };

// varname = varchar *( ["."] varchar )
// varchar = ALPHA / DIGIT / "_" / pct-encoded
// Spring and others write a parameter's name as it is: `{?sort-by}`, `{?page[size]}`, `{?$top}`. What would end a name,
// a parameter or a segment stays forbidden.
const varname = Expression(
  "varname",
  Loosened(
    looseName,
    Text(Repeat(Encoded(/\w/, 1), { min: 1, separator: Literal(".") })),
    Encoded(/[\w.~$[\]\xa0-\ud7ff-]/, 1),
  ),
);

// prefix = ":" max-length
// max-length = %x31-39 0*3DIGIT
const prefix = Expression("prefix", Literal(":"), Ahead(Char(/[1-9]/)), Digits(1, 4));

// varspec = varname [ prefix / explode ]
const varspec = Expression(
  "varspec",
  Mapped([varname, Optional(Or(prefix, Expression("explode", Char(/[*]/))))], (name, modifier): Varspec => {
    return { name, modifier };
  }),
);

// expression = "{" [ operator ] variable-list "}"; the operators kept for later ("=,!@|") have no meaning, so are refused
const expression = Expression(
  "expression",
  Mapped(
    [
      Literal("{"),
      Optional("operator", Char(/[+#./;?&]/)),
      Repeat(varspec, { min: 1, separator: Literal(",") }),
      Literal("}"),
    ],
    (operator, varspecs): TemplateExpression => ({ operator: operator ?? "", varspecs }),
  ),
);

// URI-Template = *( literals / expression )
export const uriTemplateSyntax = Compiled(Expression("URI-Template", Repeat(Or(expression, literals))), {
  compileFor: "speed",
});

/** What the fuzzer starts from. */
export function typicalTexts(): TypicalTexts {
  return [
    [
      uriTemplateSyntax,
      ["/users/{id}", "https://example.com/search{?q,page}", "{+base}/files{/path*}{.ext}", "/{name:3}{#part}"],
    ],
  ];
}
