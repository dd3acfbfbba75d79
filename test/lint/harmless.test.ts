import { describe, expect, it } from "vitest";
import { checkRequest, checkResponse } from "../../src/lint/check.js";
import { parseHead } from "../../src/lint/reading/transcript.js";

/** The severity of an issue without `tolerant` and with it, and whether it is harmless. */
function weightOf(lines: string, code: string) {
  const head = parseHead(`HTTP/1.1 204 No Content\nDate: Tue, 02 Jun 2026 10:00:00 GMT\n${lines}`);
  const [strict, tolerant] = [false, true].map((tolerant) =>
    checkResponse(head, { tolerant }).find((issue) => issue.code === code),
  );
  return [strict?.severity, tolerant?.severity, strict?.harmless ?? false];
}

describe("a departure", () => {
  it.each([
    ["Set-Cookie: id=7; Domain=.shop.example", "invalid-domain"],
    ["Set-Cookie: id=7; Expires=Wed, 01-Jul-26 00:00:00 GMT", "loose-date"],
    ["Set-Cookie: id=7; HttpOnly;", "empty-member"],
    ["Set-Cookie: id=7; Max-Age=-1", "negative-seconds"],
    ["Set-Cookie: id=7; Secure; secure", "repeated-parameter"],
    ['Set-Cookie: id={"a":1,"b":2}', "invalid-cookie"],
    ["Set-Cookie: id=7; Path = /a", "stray-space"],
    ["Expires: -1", "invalid-expires"],
    ["Expires: Mon, 26 Jul 1997 05:00:00 GMT", "wrong-weekday"],
    ["Expires: Mon, 1 Jan 1990 12:00:00 UTC", "loose-date"],
    ["Last-Modified: Sunday, 06-Nov-94 08:49:37 GMT", "loose-date"],
    ["Last-Modified: Sun Nov  6 08:49:37 1994", "loose-date"],
    ["Vary: Accept, , Origin", "empty-member"],
    ["Link: </a>; rel = next", "stray-space"],
    ["Content-Length: 0", "forbidden-framing"],
    ["Access-Control-Allow-Credentials: false", "unknown-value"],
    ["Server: Jetty(9.4)", "missing-space"],
    ["Server: app@eu-1", "product-tail"],
  ])("in %s is an error that tolerant makes a warning", (lines, code) => {
    expect(weightOf(lines, code)).toEqual(["error", "warning", true]);
  });

  it.each([
    ["Set-Cookie: id=7; Domain=shop.example:8080", "invalid-domain"],
    ["Set-Cookie: id=7; Domain=.shop.example/", "invalid-domain"],
    ["Set-Cookie: id=7 Secure HttpOnly", "invalid-cookie"],
    ["Set-Cookie: id", "invalid-cookie"],
    ["Set-Cookie: id=7; Path=/; Path=/a", "repeated-parameter"],
    ["Expires: 3600", "invalid-expires"],
    ["Expires: Wed, 01 Jul 2026 00:00:00 UTC", "loose-date"],
    ["Cache-Control: max-age=5;", "empty-member"],
    ["Cache-Control: max-age = 5", "stray-space"],
    ["Strict-Transport-Security: max-age=5; max-age=5", "repeated-parameter"],
    ["Content-Length: 5", "forbidden-framing"],
    ["Access-Control-Allow-Credentials: True", "unknown-value"],
    ["ETag: v7", "unquoted-etag"],
  ])("in %s does harm, and stays an error", (lines, code) => {
    expect(weightOf(lines, code)).toEqual(["error", "error", false]);
  });

  it.each([
    ["Cache-Control: public, max-age=5, public", true],
    ['Cache-Control: no-cache, max-age=0\nCache-Control: no-cache="Set-Cookie"', true],
    ["Cache-Control: max-age=5, max-age=5", true],
    ["Pragma: no-cache, no-cache", true],
    ['Alt-Svc: h3=":443"; v=1; v=2', true],
    ["Cache-Control: max-age=5, max-age=60", false],
    ["Cache-Control: max-age=5\nCache-Control: public, max-age=60", false],
    ['Alt-Svc: h3=":443"; ma=1; ma=2', false],
  ])("in %j breaks no MUST, and is harmless: %j", (lines, harmless) => {
    expect(weightOf(lines, "repeated-parameter")).toEqual(["warning", "warning", harmless]);
  });

  it("is weighed by its own line where lines have no numbers", () => {
    const headers = { "set-cookie": ["a=1; Domain=.shop.example", "b=1; Domain=.shop.example:80"] };
    const issues = checkResponse({ headers }, { tolerant: true }).filter(({ code }) => code === "invalid-domain");
    expect([issues[0]?.severity, issues.at(-1)?.severity]).toEqual(["warning", "error"]);
    expect(issues.filter((issue) => "line" in issue)).toEqual([]);
  });

  it("is tolerated in a request too", () => {
    const request = new Request("https://shop.example/", { headers: { accept: "text/html,,*/*" } });
    expect(checkRequest(request, { tolerant: true })).toMatchObject([{ code: "empty-member", severity: "warning" }]);
  });
});
