import { expect, it } from "vitest";
import { Digits } from "../../../grammar/index.js";
import { allHeaders, defineHeader, ETag } from "../../../src/index.js";
import { mistakeCodes } from "../../../src/lint/codes/mistake.js";
import { exampleOf } from "../../../src/lint/fixes/examples.js";
import { type CheckOptions, checkResponse } from "../../../src/lint/index.js";

function fixesOf(line: string, options?: CheckOptions): (string | undefined)[] {
  const [name = "", value = ""] = line.split(/: (.*)/);
  return checkResponse({ headers: [[name, value]] }, options)
    .filter(({ message }) => message.startsWith("expected"))
    .map(({ fix }) => fix);
}

it.each([
  ["Content-Type: html", "type/subtype"],
  ["Content-Type: text/html, charset=utf-8", "semicolon before the parameter"],
  ["Content-Type: Content-Type: text/html", "header's name"],
  ["Content-Type: undefined", "code that sets the header"],
  ["Content-Length: 6,219", "digits alone"],
  ["Content-Length: {{size}}", "placeholder"],
  ["Date: ", "leave it out"],
  ["Access-Control-Allow-Origin: http://localhost:3000/", "trailing slash"],
  ["Access-Control-Allow-Origin: https://a.example/app", "Remove the path"],
  ["Access-Control-Allow-Origin: https://a.example, https://b.example", "one origin"],
  ["Access-Control-Allow-Origin: https://*.a.example", "no wildcard"],
  ["Access-Control-Allow-Origin: localhost:3000", "its scheme"],
  ["Access-Control-Allow-Credentials: false", "Leave the header out"],
  ["Access-Control-Allow-Credentials: true, true", "value once"],
  ["Access-Control-Allow-Methods: GET POST", "commas"],
  ["Cache-Control: public, max-age=2d", "whole seconds"],
  ["Cache-Control: max-age:60", "Write ="],
  ["Cache-Control: public; max-age=60", "commas"],
  ["Last-Modified: 2024-05-01T10:00:00Z", "Sun, 06 Nov 1994 08:49:37 GMT"],
  ["Last-Modified: yesterday", "Sun, 06 Nov 1994 08:49:37 GMT"],
  ["Strict-Transport-Security: preload", "max-age"],
  ["Strict-Transport-Security: max-age=5, preload", "semicolons"],
  ["Permissions-Policy: microphone 'none'", "microphone=()"],
  ["Permissions-Policy: geolocation 'self'; usb 'none'", "geolocation=(self)"],
  ["Permissions-Policy: usb=('self')", "without quotes"],
  ["Permissions-Policy: usb=(); camera=()", "commas"],
  ["Content-Security-Policy: img-src: 'self'", "space alone"],
  ["Content-Security-Policy: img-src 'self', https://a.example", "with spaces"],
  ["Content-Security-Policy: \"img-src 'self'\"", "Remove the quotes"],
  ["Set-Cookie: id=7; SameSite=yes", "Strict, Lax or None"],
  ["Set-Cookie: id=7; Domain=.a.example", "leading dot"],
  ["Set-Cookie: id=7; Secure=false", "even false"],
  ["Set-Cookie: id=7; SameSite=None", "Secure"],
  ["X-Frame-Options: same-origin", "Write SAMEORIGIN."],
  ["X-Frame-Options: ALLOW-FROM https://a.example", "frame-ancestors"],
  ["X-Frame-Options: off", "Write SAMEORIGIN or DENY."],
  ["X-Content-Type-Options: nosniff;", "separator at the end"],
  ["Link: /a; rel=next", "angle brackets"],
  ["ETag: v7", "double quotes"],
  ["Range: 0-99", "bytes=0-499"],
  ["Authorization: Bearer Bearer abc", "scheme once"],
  ["Authorization: Basic ann:pw", "base64"],
  ["Authorization: AWS4-HMAC-SHA256 Credential=a/b, Signature=c", "Leave it as it is"],
])("says what to write for %s", (line, fix) => {
  expect(fixesOf(line)).toEqual([expect.stringContaining(fix)]);
});

it("gives each fault of a line its own fix", () => {
  expect(fixesOf("Set-Cookie: id=7; Max-Age=1h; Path=app")).toEqual([
    expect.stringContaining("Max-Age in whole seconds"),
    expect.stringContaining("Path with a slash"),
  ]);
});

it("has an example for each header, which is valid and holds no mistake", () => {
  const faulty = allHeaders.filter((header) => {
    const example = exampleOf(header);
    if (example === undefined || header.check(example).length > 0) return true;
    return checkResponse({ headers: [[header.name, example]] }).some(({ code }) => code in mistakeCodes);
  });
  expect(faulty.map(({ name }) => name)).toEqual(["DPoP"]);
});

it("does not give a header of one's own the example of the shipped one", () => {
  const custom = [defineHeader({ name: "Range", rule: Digits(1, 3), format: String })];
  expect(fixesOf("Range: all", { custom })).toEqual(["Write the value as the header's grammar asks."]);
});

it("gives a fix in any header, and repeats no part of the value in it", () => {
  const values = ["s3cr3t 'none'", "https://s3cr3t@a.example/?token=s3cr3t;"];
  const fixes = allHeaders.flatMap(({ name }) => values.flatMap((value) => fixesOf(`${name}: ${value}`)));
  expect(fixes.length).toBeGreaterThan(allHeaders.length);
  expect(fixes.filter((fix) => fix === undefined || fix.includes("s3cr3t"))).toEqual([]);
});

it("leaves the fix out of a header's own check", () => {
  expect(ETag.check("v7")[0]).not.toHaveProperty("fix");
});
