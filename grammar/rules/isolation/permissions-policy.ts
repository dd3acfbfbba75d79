import { Chars, Keyword } from "../../combinators/index.js";
import type { TypicalTexts } from "../../combinators/typical.js";
import { ignorable, recordOf, type Shape } from "../../shapes/shape.js";
import { type Extensible, innerListOf, plain, withNamedParameters } from "../structured-fields/containers.js";
import { DictionaryField } from "../structured-fields/headers.js";
import {
  type Content,
  either,
  limited,
  Quoted,
  spelled,
  string,
  token,
  tokenOrString,
} from "../structured-fields/scalars.js";

type Allowlist = readonly ("*" | "self" | (string & {}))[];

/** Who may use a browser feature (Permissions Policy §5.2). */
export interface FeaturePermission extends Extensible {
  /** "*" for all, "self" for the page's own origin, and other origins. An empty list turns the feature off. */
  readonly allowlist: Allowlist;
  /** The name, in Reporting-Endpoints, of the place that reports go to. */
  readonly reportTo?: string;
}

const isKeyword = (text: string): boolean => text === "*" || text === "self";

const anOrigin = "*, self, or an origin as a String";

// The keywords are Tokens and the origins Strings. In the other type, browsers take neither.
const keyword = limited(spelled(Keyword(["*", "self"], { caseSensitive: true }), token), anOrigin, isKeyword);
const originText = limited(
  spelled(Quoted(Chars(/[!#-&(-+\--:<-[\]-~]/)), string),
  anOrigin,
  (text) => /^[^ "',;]+$/.test(text) && !isKeyword(text),
);
const origin = either(anOrigin, keyword, originText);

const origins = innerListOf(ignorable(plain(origin)));

// One origin needs no parentheses.
const allowlist: Shape<Allowlist, Content> = {
  ...origins,
  layout: { kind: "either", choices: [origin, origins] },
  read(raw, reading) {
    const isOne = typeof raw === "string" || (typeof raw === "object" && "token" in raw && isKeyword(raw.token));
    return origins.read(isOne ? [{ value: raw, parameters: {} }] : raw, reading);
  },
};

const permissions = recordOf(
  ignorable(
    withNamedParameters<FeaturePermission, "allowlist">("allowlist", allowlist, { reportTo: ignorable(tokenOrString) }),
  ),
);

// Permissions-Policy = sf-dictionary, of allowlists by feature, and so is Permissions-Policy-Report-Only
export const permissionsPolicy = DictionaryField("Permissions-Policy", permissions);
export const permissionsPolicyReportOnly = DictionaryField("Permissions-Policy-Report-Only", permissions);

/** What the fuzzer starts from. */
export function typicalTexts(): TypicalTexts {
  const policies = [
    "camera=(), microphone=()",
    'geolocation=(self "https://example.com" "https://*.example.org:8443")',
    "fullscreen=*, payment=self;report-to=main",
  ];
  return [
    [permissionsPolicy, policies],
    [permissionsPolicyReportOnly, policies],
  ];
}
