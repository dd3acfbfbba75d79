// Responsive Image Client Hints.

import { Chars, type Fault, Literal, Mapped, Optional, Text, Tolerated } from "../../combinators/index.js";
import type { TypicalTexts } from "../../combinators/typical.js";
import { refined } from "../../shapes/shape.js";
import { plain } from "../structured-fields/containers.js";
import { ItemField } from "../structured-fields/headers.js";
import { decimal, limited, nonNegative } from "../structured-fields/scalars.js";

const looseDecimal: Fault = { code: "loose-decimal", expected: "a Decimal, with one to three digits after its point" };

/** Whether a Decimal above 0 can stand for the number. */
const isRatio = (ratio: number): boolean => ratio >= 0.001 && ratio < 1e12;

// Senders write the number as JavaScript has it: 2, or 1.100000023841858.
const anyRatio = Mapped([Text(Chars(/\d/), Optional(Literal("."), Chars(/\d/)))], (text) =>
  isRatio(+text) ? +text : undefined,
);

// Sec-CH-DPR = sf-decimal, above 0
export const secChDpr = ItemField(
  "Sec-CH-DPR",
  plain(limited(refined(decimal, { read: (ratio) => ratio.decimal }), "a Decimal above 0", isRatio)),
  Tolerated(looseDecimal, anyRatio),
);

// Sec-CH-Width = sf-integer, which is zero or more, and so is Sec-CH-Viewport-Width
export const secChWidth = ItemField("Sec-CH-Width", plain(nonNegative));
export const secChViewportWidth = ItemField("Sec-CH-Viewport-Width", plain(nonNegative));

/** What the fuzzer starts from. */
export function typicalTexts(): TypicalTexts {
  const widths = ["320", "412", "1280", "1920"];
  return [
    [secChDpr, ["1.0", "1.5", "2.0", "2.625", "0.75"]],
    [secChWidth, widths],
    [secChViewportWidth, widths],
  ];
}
