import { Field, Or, type Rule } from "../../combinators/index.js";
import type { TypicalTexts } from "../../combinators/typical.js";
import type { ParameterMap } from "../../values/records.js";
import { Trimmed } from "../syntax/lists.js";
import { newRecord } from "../syntax/parameters.js";
import { authParams } from "./schemes.js";

const anyAuthParams: Rule<ParameterMap> = Trimmed(Or(authParams, newRecord));

// Authentication-Info = #auth-param
export const authenticationInfo = Field("Authentication-Info", anyAuthParams);

// Proxy-Authentication-Info = #auth-param
export const proxyAuthenticationInfo = Field("Proxy-Authentication-Info", anyAuthParams);

/** What the fuzzer starts from. */
export function typicalTexts(): TypicalTexts {
  return [
    [
      anyAuthParams,
      [
        'nextnonce="47364c23432d2e131a5fb210812c"',
        'qop=auth, rspauth="6629fae49393a053", cnonce="0a4f113b", nc=00000001',
      ],
    ],
  ];
}
