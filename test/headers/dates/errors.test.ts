import { expect, test } from "vitest";
import { LastModified } from "../../../src/index.js";

test.each(["05/29/2016 05:23:05", "2026-01-01T00:00:00", "2026-01-01", "0", "1700000000"])(
  "the error for %s gives an example of a date",
  (text) => {
    expect(LastModified.safeParse(text).error?.expected).toEqual(["a date like Sun, 06 Nov 1994 08:49:37 GMT"]);
  },
);

test("a day that does not exist keeps its own error", () => {
  expect(LastModified.safeParse("2026-02-30T00:00:00Z").error?.code).toBe("no-such-date");
});
