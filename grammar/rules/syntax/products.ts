import { Comment, Compiled, Expression, Literal, Mapped, Optional, Token } from "../../combinators/index.js";
import type { TypicalTexts } from "../../combinators/typical.js";

/** A piece of software (RFC 9110 §10.1.5). */
export interface Product {
  readonly name: string;
  readonly version?: string;
  /** The comments that follow it, as written, with their parentheses. */
  readonly comments: readonly string[];
}

/** `product = token [ "/" product-version ]` (RFC 9110 §10.1.5). */
export const product = Expression(
  "product",
  Mapped(
    [Token("name"), Optional(Literal("/"), Token("product-version"))],
    (name, version): Product & { comments: string[] } =>
      version === undefined ? { name, comments: [] } : { name, version, comments: [] },
  ),
);

/** A whole text that is a comment, for the writers to check one by. */
export const wholeComment = Compiled(Comment());

/** What the fuzzer starts from. */
export function typicalTexts(): TypicalTexts {
  return [
    [product, "curl/8.5.0 Mozilla/5.0 Chrome/126.0.0.0 Safari/605.1.15 Mobile nginx/1.27.0 OpenSSL/3.0.13".split(" ")],
  ];
}
