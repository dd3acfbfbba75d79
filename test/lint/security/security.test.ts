import { describe, expect, it } from "vitest";
import { issuesOf, judge } from "../exchanges.js";

const html = { "content-type": "text/html" };
const guarded = {
  ...html,
  "content-security-policy": "default-src 'self'",
  "strict-transport-security": "max-age=31536000; includeSubDomains",
  "x-content-type-options": "nosniff",
  "x-frame-options": "DENY",
  "referrer-policy": "same-origin",
};
const unguarded = ["missing-csp", "missing-hsts", "missing-nosniff", "framing-allowed", "info missing-referrer-policy"];
const page = (name: string, value: string | string[] | undefined) => ({ ...guarded, [name]: value });

it("looks for no protection unless asked", () => {
  expect(issuesOf({ ...html, "set-cookie": "a=1" })).toEqual([]);
});

describe("which responses need a protection", () => {
  const json = { "content-type": "application/json" };
  const framed = { asked: { "sec-fetch-dest": "iframe", "sec-fetch-site": "cross-site" } };

  // biome-ignore format: a table
  judge([
    ["a guarded page", guarded, {}, []],
    ["a bare page", html, {}, unguarded],
    ["an error page", html, { status: 404 }, unguarded],
    ["a page with no known URL", html, { url: "/a" }, unguarded],
    ["a redirect", { ...html, location: "/b" }, { status: 302 }, []],
    ["a 304", html, { status: 304 }, []],
    ["an empty response", { ...html, "content-length": "0" }, {}, []],
    ["a length of 0 in answer to HEAD", { ...html, "content-length": "0" }, { method: "HEAD" }, unguarded],
    ["an image", { "content-type": "image/png" }, {}, []],
    ["a script", { "content-type": "text/javascript" }, {}, ["missing-nosniff"]],
    ["an API's answer", json, {}, ["missing-hsts", "missing-nosniff"]],
    ["JSON that a page loads", json, { asked: { "sec-fetch-dest": "empty" } }, ["missing-nosniff"]],
    ["HTML that a script loads", html, { asked: { accept: "*/*", referer: "https://example.com/" } }, ["missing-nosniff"]],
    ["HTML in place of an image", html, { asked: { "sec-fetch-dest": "image" } }, []],
    ["a download", { ...html, "content-disposition": "attachment" }, {}, ["missing-nosniff"]],
    ["a page in another site's frame", page("x-frame-options", undefined), framed, []],
    ["a page over http", page("strict-transport-security", undefined), { url: "http://example.com/" }, ["page-over-http"]],
    ["a page in development", page("strict-transport-security", undefined), { url: "http://localhost:3000/" }, []],
  ], { security: true });
});

describe("Content-Security-Policy", () => {
  const csp = (...policies: string[]) => page("content-security-policy", policies);
  const strict = "script-src 'nonce-YWJj' 'strict-dynamic' 'unsafe-inline' https:; object-src 'none'";
  const reporting = { ...csp(), "content-security-policy-report-only": "default-src 'self'; report-uri /r" };

  // biome-ignore format: a table
  judge([
    ["a strict policy, with its fallbacks", csp(`${strict}; base-uri 'none'`), {}, []],
    ["a nonce without base-uri", csp(strict), {}, ["csp-without-base-uri"]],
    ["inline scripts", csp("default-src 'self' 'unsafe-inline'"), {}, ["csp-unsafe-inline"]],
    ["inline handlers", csp("default-src 'self'; script-src-attr 'unsafe-inline'"), {}, ["csp-unsafe-inline"]],
    ["inline styles", csp("default-src 'self'; style-src 'unsafe-inline'"), {}, []],
    ["a hash beside 'unsafe-inline'", csp("default-src 'sha256-YWJj' 'unsafe-inline'"), {}, []],
    ["eval", csp("default-src 'self' 'unsafe-eval'"), {}, ["csp-unsafe-eval"]],
    ["eval that another policy forbids", csp("default-src 'self'", "script-src 'unsafe-eval'"), {}, []],
    ["eval that no other policy forbids", csp("img-src 'self'", "default-src 'unsafe-eval'"), {}, ["csp-unsafe-eval"]],
    ["any host", csp("default-src *"), {}, ["csp-any-host"]],
    ["any host of https", csp("default-src https:"), {}, ["csp-any-host"]],
    ["any subdomain", csp("default-src https://*.example.com"), {}, []],
    ["any host but for scripts", csp("default-src *; script-src 'self'"), {}, []],
    ["nothing on scripts", csp("upgrade-insecure-requests"), {}, ["csp-without-script-src"]],
    ["nothing on objects", csp("script-src 'self'"), {}, ["info csp-without-object-src"]],
    ["a sandbox without scripts", csp("sandbox"), {}, []],
    ["a policy that only reports", reporting, {}, ["missing-csp"]],
    ["frame-ancestors alone", { ...csp("default-src 'self'; frame-ancestors 'self'"), "x-frame-options": undefined }, {}, []],
    ["frame-ancestors that overrides DENY", csp("default-src 'self'; frame-ancestors *"), {}, ["framing-allowed"]],
  ], { security: true });
});

describe("weak protections", () => {
  const hsts = (value: string) => page("strict-transport-security", value);

  // biome-ignore format: a table
  judge([
    ["HSTS for a day", hsts("max-age=86400; includeSubDomains"), {}, ["hsts-short"]],
    ["HSTS that is withdrawn", hsts("max-age=0"), {}, ["hsts-short"]],
    ["HSTS for one host", hsts("max-age=31536000"), {}, ["info hsts-without-subdomains"]],
    ["a referrer policy that leaks", page("referrer-policy", "no-referrer, unsafe-url"), {}, ["referrer-leaks-url"]],
    ["a fallback for old browsers", page("referrer-policy", "no-referrer-when-downgrade, strict-origin"), {}, []],
    ["the origin null", { "access-control-allow-origin": "null", vary: "origin" }, { status: 204 }, ["cors-null-origin"]],
    ["an opener policy that is off", page("cross-origin-opener-policy", "unsafe-none"), {}, ["info opener-not-isolated"]],
    ["a camera for all", page("permissions-policy", "camera=*, fullscreen=*"), {}, ["feature-open-to-all"]],
    ["a harmless feature for all", page("permissions-policy", "fullscreen=*"), {}, []],
  ], { security: true });

  // biome-ignore format: a table
  judge([
    ["a bare cookie", { "set-cookie": "id=1" }, {}, ["cookie-without-secure", "cookie-without-httponly"]],
    ["a guarded cookie", { "set-cookie": "id=1; Secure; HttpOnly" }, {}, []],
    ["a token for scripts", { "set-cookie": "XSRF-TOKEN=1; Secure" }, {}, []],
    ["a removal", { "set-cookie": "id=; Max-Age=0" }, {}, []],
    ["a cookie in development", { "set-cookie": "id=1; HttpOnly" }, { url: "http://localhost/" }, []],
    ["a cookie that browsers drop, once", { "set-cookie": "id=1; HttpOnly; SameSite=None" }, {}, ["error cookie-needs-secure"]],
  ], { security: true, status: 204 });
});

it("puts no cookie, nonce or URL into a message or a fix", () => {
  const headers = {
    ...html,
    "set-cookie": ["hunter2=hunter2; Max-Age=99999999", "hunter2=hunter2"],
    "content-security-policy": "script-src 'nonce-hunter2' *; report-to hunter2",
    "access-control-allow-origin": "https://hunter2.example",
    "cache-control": "public, max-age=60",
  };
  const asked = { origin: "https://hunter2.test", cookie: "a=hunter2" };
  const issues = issuesOf(headers, { url: "https://example.com/?hunter2", asked, security: true });
  expect(issues.length).toBeGreaterThan(10);
  expect(JSON.stringify(issues)).not.toContain("hunter2");
});
