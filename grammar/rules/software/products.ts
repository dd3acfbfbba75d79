import {
  Ahead,
  Char,
  Chars,
  Comment,
  End,
  type Fault,
  Field,
  Fold,
  Mapped,
  Optional,
  Or,
  Ows,
  Rws,
  Sequence,
  Tolerated,
} from "../../combinators/index.js";
import type { TypicalTexts } from "../../combinators/typical.js";
import { type Product, product } from "../syntax/products.js";

/** The software that sent a message, the most significant first. */
export interface ProductList {
  readonly products: readonly Product[];
  /** The text from where there is no product, which may be all of it. Only the default mode reads and writes one. */
  readonly rest?: string;
}

const missingSpace: Fault = { code: "missing-space", expected: "a space between products and comments" };
const productTail: Fault = { code: "product-tail", expected: "a product or a comment" };

const tailChar = /[^\0-\b\n-\x1f\x7f]/;

// A word such as id:7 or Café starts like a product, and belongs whole to the tail.
const wholeProduct = Sequence(product, Ahead(Or(Char(/[ \t(,;]/), End())));

const products = Fold(
  Mapped([wholeProduct], (first) => [first]),
  [Or(Rws(), Tolerated(missingSpace)), Or(wholeProduct, Comment())],
  (list, next) => {
    if (typeof next === "string") list.at(-1)?.comments.push(next);
    else list.push(next);
    return list;
  },
);

const productList = Or(
  Mapped(
    [products, Optional(Ows(), Tolerated(productTail, Chars(tailChar)))],
    (list, rest): ProductList => (rest === undefined ? { products: list } : { products: list, rest }),
  ),
  Tolerated(
    productTail,
    Mapped([Chars(tailChar, 0)], (rest): ProductList => ({ products: [], rest })),
  ),
);

// User-Agent = product *( RWS ( product / comment ) )
export const userAgent = Field("User-Agent", productList, { takesCommas: true });

// Server = product *( RWS ( product / comment ) )
export const server = Field("Server", productList, { takesCommas: true });

/** What the fuzzer starts from. */
export function typicalTexts(): TypicalTexts {
  return [
    [
      userAgent,
      [
        "Mozilla/5.0 (Windows NT 10.0; Win64; x64) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/126.0.0.0 Safari/537.36",
        "Mozilla/5.0 (X11; Linux x86_64; rv:128.0) Gecko/20100101 Firefox/128.0",
        "Mozilla/5.0 (Linux; Android 12; moto g(60)) Mobile",
        "Mozilla/5.0 (compatible; Examplebot/2.1; +https://example.com/bot.html)",
        "curl/8.5.0",
        "node",
      ],
    ],
    [server, ["nginx", "nginx/1.27.0", "Apache/2.4.58 (Ubuntu) OpenSSL/3.0.13", "Microsoft-IIS/10.0", "Jetty (9.4.z)"]],
  ];
}
