// The CORS protocol (Fetch §3.3.4).

import { Field } from "../../combinators/index.js";
import type { TypicalTexts } from "../../combinators/typical.js";
import { ExactList, NonEmpty, OrEmpty } from "../syntax/lists.js";
import { wholeSeconds } from "../syntax/numbers.js";
import { fieldName, type Method, method } from "../syntax/tokens.js";
import { OneOf } from "../syntax/words.js";

export const onlyTrue = { true: true } as const;

// Access-Control-Allow-Credentials = %s"true"
export const accessControlAllowCredentials = Field("Access-Control-Allow-Credentials", OneOf(onlyTrue));

// Access-Control-Allow-Headers = #field-name
export const accessControlAllowHeaders = Field("Access-Control-Allow-Headers", ExactList(fieldName));

// Access-Control-Allow-Methods = #method
export const accessControlAllowMethods = Field<readonly (Method | "*")[]>(
  "Access-Control-Allow-Methods",
  ExactList(method),
);

// Access-Control-Expose-Headers = #field-name
export const accessControlExposeHeaders = Field("Access-Control-Expose-Headers", ExactList(fieldName));

// Access-Control-Max-Age = delta-seconds
export const accessControlMaxAge = Field("Access-Control-Max-Age", wholeSeconds);

// Access-Control-Request-Headers = 1#field-name
export const accessControlRequestHeaders = Field(
  "Access-Control-Request-Headers",
  OrEmpty(NonEmpty(ExactList(fieldName, 1))),
);

// Access-Control-Request-Method = method
export const accessControlRequestMethod = Field<Method>("Access-Control-Request-Method", method);

/** What the fuzzer starts from. */
export function typicalTexts(): TypicalTexts {
  return [
    [accessControlAllowHeaders, ["*", "Content-Type, Authorization", "X-Requested-With, X-CSRF-Token, Accept"]],
    [accessControlAllowMethods, ["*", "GET, POST, OPTIONS", "GET,HEAD,PUT,PATCH,POST,DELETE"]],
    [accessControlExposeHeaders, ["*", "ETag, Link", "Content-Length, Content-Range, X-Request-Id"]],
    [accessControlRequestHeaders, ["content-type", "authorization,content-type,x-request-id"]],
  ];
}
