// The cases of httplint (Mark Nottingham, MIT): field values, with the warnings that it gives them.
import { checkRequest, checkResponse } from "fieldline/lint";
import { expect, it } from "vitest";
import { describeShared, readJsonLines, readShared } from "../shared-data.js";

interface Case {
  readonly header: string;
  readonly in: "request" | "response";
  readonly lines: string[];
  readonly notes: string[];
}

function isFound({ header, in: kind, lines }: Case): boolean {
  const headers = lines.map((line) => [header, line]);
  const issues =
    kind === "request" ? checkRequest({ headers }) : checkResponse({ status: 200, headers }, { security: true });
  // The info on storage finds no fault.
  return issues.some((each) => each.header?.toLowerCase() === header.toLowerCase() && each.code !== "cache-lifetime");
}

describeShared("httplint's cases", () => {
  it("get a finding on the same header in at least 145 of the 181 that have notes", () => {
    const noted: Case[] = readJsonLines(readShared("httplint/cases.jsonl")).filter(({ notes }) => notes.length > 0);
    expect(noted).toHaveLength(181);
    expect(noted.filter(isFound).length).toBeGreaterThanOrEqual(145);
  });
});
