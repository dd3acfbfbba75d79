// Tables of a response, the request that it answers, and the codes that it should get.
import { checkResponse } from "fieldline/lint";
import { expect, it } from "vitest";

type Lines = Record<string, string | string[] | undefined>;

/** What sets an exchange apart from a 200 to a GET of https://example.com/a. `asked` are the request's headers. */
export interface Setting {
  readonly status?: number;
  readonly method?: string;
  readonly url?: string;
  readonly asked?: Lines;
  readonly security?: boolean;
}

/** A code alone stands for a warning. */
export type Row = [name: string, headers: Lines, setting: Setting, found: string[]];

export function issuesOf(headers: Lines, setting: Setting = {}) {
  const { status = 200, method = "GET", url = "https://example.com/a", asked, security = false } = setting;
  return checkResponse({ status, headers }, { request: { method, url, headers: asked }, security });
}

/** One test for each row. The info on storage has a table of its own. */
export function judge(rows: Row[], common: Setting = {}) {
  it.each(rows)("judges %s", (_, headers, setting, found) => {
    const issues = issuesOf(headers, { ...common, ...setting }).filter(({ code }) => code !== "cache-lifetime");
    expect(issues.map(({ code, severity }) => (severity === "warning" ? code : `${severity} ${code}`))).toEqual(found);
  });
}
