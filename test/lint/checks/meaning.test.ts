import { checkRequest, checkResponse, parseHead } from "fieldline/lint";
import { describe, expect, it } from "vitest";
import { issuesOf, judge, type Setting } from "../exchanges.js";

const app = "https://app.example";
const date = "Thu, 01 Jan 2026 00:00:00 GMT";
const nextDay = "Fri, 02 Jan 2026 00:00:00 GMT";
const http = { url: "http://example.com/a" };

describe("CORS", () => {
  const allows = (origin: string) => ({ "access-control-allow-origin": origin, vary: "origin" });
  const credentials = { "access-control-allow-credentials": "true" };
  const from = (more = {}): Setting => ({ asked: { origin: app, ...more } });
  const post = (type: string): Setting => ({ ...from({ "content-type": type }), method: "POST" });
  const preflight = (method: string, names?: string): Setting => ({
    ...from({ "access-control-request-method": method, "access-control-request-headers": names }),
    method: "OPTIONS",
    status: 204,
  });
  const methods = (list: string) => ({ ...allows(app), "access-control-allow-methods": list });
  const names = (list: string) => ({ ...allows(app), "access-control-allow-headers": list });

  // biome-ignore format: a table
  judge([
    ["the request's origin", allows(app), from(), []],
    ["any origin", allows("*"), from(), []],
    ["no origin", {}, from(), ["cors-origin-not-allowed"]],
    ["no origin on an error", {}, { ...from(), status: 500 }, ["cors-origin-not-allowed"]],
    ["another origin", allows("http://app.example"), from(), ["cors-origin-not-allowed"]],
    ["a default port, which the browser does not write", allows(`${app}:443`), from(), ["cors-origin-not-allowed"]],
    ["a malformed origin, once", allows(`${app}/`), from(), ["error syntax"]],
    ["a 304, whose stored headers count", {}, { ...from(), status: 304 }, []],
    ["a request of the same origin", {}, { asked: { origin: "https://example.com" } }, []],
    ["the same origin by Host", {}, { url: "/a", ...from({ host: "app.example" }) }, []],
    ["the same origin behind a proxy", {}, from({ "sec-fetch-site": "same-origin" }), []],
    ["a beacon", {}, from({ "sec-fetch-mode": "no-cors" }), []],
    ["a WebSocket", {}, from({ "sec-websocket-version": "13" }), []],
    ["an extension", {}, { asked: { origin: "chrome-extension://abc" } }, []],
    ["what a form could post", {}, post("text/plain"), []],
    ["the page that a form is redirected to", {}, from({ accept: "text/html,application/xhtml+xml" }), []],
    ["what only a script could post", {}, post("application/json"), ["cors-origin-not-allowed"]],
    ["cookies that are allowed", { ...allows(app), ...credentials }, from({ cookie: "a=1" }), []],
    ["cookies that are not", allows(app), from({ cookie: "a=1" }), ["cors-credentials-not-allowed"]],
    ["cookies and any origin", allows("*"), from({ cookie: "a=1" }), ["cors-credentials-not-allowed"]],
    ["a bearer token and any origin", allows("*"), from({ authorization: "Bearer a" }), []],
    ["* with credentials, and cookies", { ...allows("*"), ...credentials }, from({ cookie: "a=1" }), ["error cors-wildcard-origin"]],
    ["* with credentials, and no cookies", { ...allows("*"), ...credentials }, from(), ["cors-wildcard-origin"]],
    ["* with credentials, and no CORS request", { ...allows("*"), ...credentials }, { asked: { "sec-fetch-mode": "no-cors" } }, []],
    ["any method with credentials, in a preflight", { ...methods("*"), ...credentials }, preflight("PUT"), ["cors-wildcard-list"]],
    ["any method with credentials, after it", { ...methods("*"), ...credentials }, from({ cookie: "a=1" }), []],
    ["a preflight that passes", { ...methods("PUT"), ...names("X-A, x-b") }, preflight("PUT", "x-a,x-b"), []],
    ["a preflight that gets 401", { "www-authenticate": "Bearer" }, { ...preflight("PUT"), status: 401 }, ["cors-preflight-failed"]],
    ["a preflight that gets nothing", {}, preflight("PUT", "x-a"), ["cors-origin-not-allowed"]],
    ["a safelisted method", allows(app), preflight("POST"), []],
    ["another method", methods("GET, POST"), preflight("PUT"), ["cors-method-not-allowed"]],
    ["a method in another case", methods("PATCH"), preflight("patch"), ["cors-method-not-allowed"]],
    ["any method", methods("*"), preflight("PUT"), []],
    ["another header", names("x-a"), preflight("GET", "x-a,x-b"), ["cors-header-not-allowed"]],
    ["any header", names("*"), preflight("GET", "x-a"), []],
    ["any header, for Authorization", names("*"), preflight("GET", "authorization"), ["cors-wildcard-authorization"]],
  ]);

  it("names the headers to allow", () => {
    const [found] = issuesOf(names("x-a"), preflight("GET", "x-a,x-b,x-c"));
    expect(found?.fix).toBe("Add x-b, x-c to Access-Control-Allow-Headers.");
  });

  it.each([
    ["Fetch's", new Request("https://example.com/", { headers: { origin: app } })],
    ["Node's", { method: "GET", url: "/", headers: {}, rawHeaders: ["Host", "example.com", "Origin", app] }],
    ["a head", parseHead(`GET / HTTP/1.1\r\nHost: example.com\r\nOrigin: ${app}\r\n\r\n`)],
  ])("takes the request as %s", (_, request) => {
    expect(checkResponse(new Response(), { request })).toMatchObject([{ code: "cors-origin-not-allowed" }]);
  });
});

describe("the info on storage", () => {
  const control = (value: string) => ({ "cache-control": value });
  const authorized = { asked: { authorization: "Bearer a" } };
  const own = "only the user's own cache may store this";

  // biome-ignore format: a table
  it.each<[Record<string, string>, Setting, string | undefined]>([
    [control("max-age=3600"), {}, "any cache may store this, and reuse it for 1 hour"],
    [control("private, max-age=100000"), {}, `${own}, and reuse it for about 1 day`],
    [control("max-age=60"), authorized, `${own}, and reuse it for 1 minute`],
    [control("public, max-age=5"), authorized, "any cache may store this, and reuse it for 5 seconds"],
    [control("no-cache"), {}, "any cache may store this, but must revalidate it before each use"],
    [control("no-store"), {}, "no cache may reuse this"],
    [control("private"), {}, `${own}, with no stated lifetime`],
    [control("max-age=0, s-maxage=600"), {}, "the user's own cache may store this, but must revalidate it before each use; shared caches may store it, and reuse it for 10 minutes"],
    [control("s-maxage=60"), { status: 500 }, "only shared caches may store this, and reuse it for 1 minute"],
    [control("max-age=1, stale-while-revalidate=60"), {}, "any cache may store this, and reuse it for 1 second, and stale for 1 minute while revalidating"],
    [{ ...control("no-store"), "cdn-cache-control": "max-age=60" }, {}, "no cache may reuse this; a CDN may go by CDN-Cache-Control instead"],
    [{ date, expires: nextDay }, {}, "any cache may store this, and reuse it for 1 day"],
    [{ date: nextDay, "last-modified": date }, {}, "any cache may store this, and reuse it for a time guessed from Last-Modified"],
    [{ date: nextDay, "last-modified": date }, { status: 500 }, "no cache may reuse this"],
    [control("max-age=60"), { method: "POST" }, undefined],
    [control("max-age=60"), { status: 304 }, undefined],
    [{}, {}, undefined],
  ])("says of %j, with %j: %s", (headers, setting, sentence) => {
    const info = issuesOf(headers, { asked: {}, ...setting }).find(({ code }) => code === "cache-lifetime");
    expect(info?.message).toBe(sentence);
  });

  it("is given for a text, and kept from a program that checks a response alone", () => {
    const head = parseHead("HTTP/1.1 200 OK\r\nCache-Control: max-age=60\r\n\r\n");
    expect(checkResponse(head)).toMatchObject([{ code: "cache-lifetime", severity: "info", line: 2 }]);
    expect(checkResponse({ status: 200, headers: control("max-age=60") })).toEqual([]);
  });
});

describe("caching", () => {
  const fresh = { "cache-control": "max-age=60" };
  const gzip = { "content-encoding": "gzip" };
  const echo = { "access-control-allow-origin": app };
  const webp = { ...fresh, "content-type": "image/webp" };
  const german = { ...fresh, "content-type": "text/html", "content-language": "de" };
  const wantsGerman = { asked: { "accept-language": "de-AT, de;q=0.9" } };
  const wantsWebp = { asked: { accept: "image/webp,*/*" } };
  const cookie = (control: string) => ({ "set-cookie": "a=1", "cache-control": control });

  // biome-ignore format: a table
  judge([
    ["a coding without Vary", { ...fresh, ...gzip }, {}, ["missing-vary"]],
    ["a coding with Vary", { ...fresh, ...gzip, vary: "Origin, Accept-Encoding" }, {}, []],
    ["a coding with no lifetime", gzip, {}, ["info missing-vary"]],
    ["a coding for one user", { ...gzip, "cache-control": "private, max-age=60" }, {}, []],
    ["a coding that is revalidated", { ...gzip, "cache-control": "no-cache" }, {}, []],
    ["a coding in answer to POST", { ...fresh, ...gzip }, { method: "POST" }, []],
    ["a dictionary without Vary", { ...fresh, "content-encoding": "dcb", vary: "accept-encoding" }, {}, ["missing-vary"]],
    ["an echoed origin without Vary", { ...echo, "cache-control": "private, max-age=60" }, { asked: { origin: app } }, ["missing-vary"]],
    ["an origin that is sent unasked", { ...fresh, ...echo }, { asked: {} }, []],
    ["a converted image", webp, { ...wantsWebp, url: "https://example.com/a.jpg" }, ["missing-vary"]],
    ["an image that the URL converts", webp, { ...wantsWebp, url: "https://example.com/a.jpg?as=webp" }, []],
    ["a language that follows the request", german, wantsGerman, ["info missing-vary"]],
    ["a language in the URL", german, { ...wantsGerman, url: "https://example.com/de/" }, []],
    ["a star in Vary", { ...fresh, vary: "*" }, {}, ["vary-star"]],
    ["a star in Vary beside no-store", { "cache-control": "no-store", vary: "*" }, {}, []],
    ["public beside a cookie", cookie("public, max-age=60"), {}, ["public-cookie"]],
    ["s-maxage beside a cookie", cookie("s-maxage=60"), {}, ["public-cookie"]],
    ["a cookie that is withheld", cookie('public, no-cache="Set-Cookie"'), {}, []],
    ["private beside a cookie", cookie("private, max-age=60"), {}, []],
    ["a request's directive", { "cache-control": "max-age=60, max-stale=0" }, {}, ["misplaced-directive"]],
    ["a change in the future", { date, "last-modified": nextDay }, {}, ["future-last-modified"]],
    ["a change within the clocks' skew", { date, "last-modified": "Thu, 01 Jan 2026 00:00:02 GMT" }, {}, []],
    ["a year in milliseconds", { "cache-control": "max-age=31536000000" }, {}, ["overflowing-seconds"]],
    ["an invalidation on GET", { "cache-group-invalidation": '"a"' }, {}, ["void-invalidation"]],
    ["an invalidation on POST", { "cache-group-invalidation": '"a"' }, { method: "POST" }, []],
  ]);

  it("names a response's directives in a request", () => {
    const issues = checkRequest({ url: app, headers: { "cache-control": "no-cache, must-revalidate" } });
    expect(issues).toMatchObject([{ code: "misplaced-directive", fix: "Remove must-revalidate." }]);
  });
});

describe("cookies and https", () => {
  const hsts = (value: string) => ({ "strict-transport-security": value });

  // biome-ignore format: a table
  judge([
    ["a cookie set twice", { "set-cookie": ["a=1", "b=1", "a=2"] }, {}, ["cookie-set-twice"]],
    ["one name on two paths", { "set-cookie": ["a=1; Path=/x", "a=2; Path=/y"] }, {}, []],
    ["a cookie removed and then set", { "set-cookie": ["a=; Max-Age=0", "a=2"] }, {}, []],
    ["400 days", { "set-cookie": "a=1; Max-Age=34560000" }, {}, []],
    ["a second more", { "set-cookie": "a=1; Max-Age=34560001" }, {}, ["cookie-lifetime-capped"]],
    ["two years by Expires", { date, "set-cookie": "a=1; Expires=Sat, 01 Jan 2028 00:00:00 GMT" }, {}, ["cookie-lifetime-capped"]],
    ["a Max-Age that overrides Expires", { date, "set-cookie": "a=1; Max-Age=60; Expires=Sat, 01 Jan 2028 00:00:00 GMT" }, {}, []],
    ["HSTS over http", hsts("max-age=60"), http, ["hsts-over-http"]],
    ["HSTS in development", hsts("max-age=60"), { url: "http://localhost:3000/" }, []],
    ["HSTS from an address", hsts("max-age=60"), { url: "https://192.0.2.1/" }, ["hsts-on-address"]],
    ["a preload that can be granted", hsts("max-age=31536000; includeSubDomains; preload"), {}, []],
    ["a preload that is too short", hsts("max-age=31535999; includeSubDomains; preload"), {}, ["hsts-preload-refused"]],
    ["a preload without subdomains", hsts("max-age=31536000; preload"), {}, ["hsts-preload-refused"]],
    ["client hints over http", { "accept-ch": "Sec-CH-DPR" }, http, ["needs-https"]],
  ]);
});

describe("reporting", () => {
  const policy = { "content-security-policy": "default-src 'self'; report-to main" };
  const group = (url: string) => ({ "report-to": `{"group":"main","max_age":60,"endpoints":[{"url":"${url}"}]}` });
  const nel = { nel: '{"report_to":"main","max_age":60}' };

  // biome-ignore format: a table
  judge([
    ["an endpoint that is defined", { ...policy, "reporting-endpoints": 'main="/r"' }, {}, []],
    ["an endpoint of the older header", { ...policy, ...group(app) }, {}, []],
    ["an endpoint of another name", { ...policy, "reporting-endpoints": 'csp="/r"' }, {}, ["unknown-endpoint"]],
    ["an opener policy with no endpoint", { "cross-origin-opener-policy": 'same-origin; report-to="main"' }, {}, ["unknown-endpoint"]],
    ["a policy on an image", { ...policy, "content-type": "image/png" }, {}, []],
    ["NEL with its group", { ...nel, ...group(app) }, {}, []],
    ["NEL with only a newer endpoint", { ...nel, "reporting-endpoints": 'main="/r"' }, {}, ["unknown-endpoint"]],
    ["an endpoint of plain http", { "reporting-endpoints": 'main="http://example.com/r"' }, {}, ["insecure-endpoint"]],
    ["a group of plain http", group("http://example.com/r"), {}, ["insecure-endpoint"]],
    ["reports that go nowhere", { "content-security-policy-report-only": "default-src 'self'" }, {}, ["info csp-reports-nowhere"]],
  ]);
});

describe("content", () => {
  const part = { "content-range": "bytes 0-1/9" };
  const download = (parameters: string) => ({ "content-disposition": `attachment; ${parameters}` });
  const brotli = { "content-encoding": "br", vary: "accept-encoding" };

  // biome-ignore format: a table
  judge([
    ["an unasked 206", part, { status: 206, asked: {} }, ["unasked-partial-content"]],
    ["a 206 that was asked for", part, { status: 206, asked: { range: "bytes=0-1" } }, []],
    ["a 206 to an unknown request", part, { status: 206 }, []],
    ["a part in a 200", part, {}, ["void-content-range"]],
    ["the whole in a 200", { "content-range": "bytes 0-8/9" }, {}, []],
    ["an API's items in a 200", { "content-range": "items 0-1/9" }, {}, []],
    ["a coding that was not accepted", brotli, { asked: { "accept-encoding": "gzip" } }, ["unaccepted-coding"]],
    ["a coding with no Accept-Encoding", brotli, { asked: {} }, []],
    ["chunked with a parameter", { "transfer-encoding": "chunked; a=1" }, {}, ["chunked-with-parameters"]],
    ["a range of types", { "content-type": "image/*" }, {}, ["impossible-media-type"]],
    ["a path in a file name", download('filename="out/a.csv"'), {}, ["filename-with-path"]],
    ["escapes in a file name", download('filename="a%20b.csv"'), {}, ["filename-with-escapes"]],
    ["an encoded percent sign", download("filename*=UTF-8''a%2520b.csv"), {}, []],
    ["a preload", { link: '</a.woff2>; rel=preload; as=font; type="font/woff2"' }, {}, []],
    ["a preload without as", { link: "</a.css>; rel=preload" }, {}, ["void-hint"]],
    ["a hint with another scheme", { link: "<ftp://example.com>; rel=preconnect" }, {}, ["void-hint"]],
    ["a link whose type is an extension", { link: "</a>; rel=alternate; type=json" }, {}, ["impossible-media-type"]],
    ["Expect-CT", { "expect-ct": "max-age=0" }, {}, ["deprecated-header"]],
    ["Feature-Policy", { "feature-policy": "camera 'none'" }, {}, ["deprecated-header"]],
    ["P3P", { p3p: 'CP="NOI"' }, {}, ["deprecated-header"]],
    ["Public-Key-Pins", { "public-key-pins": "max-age=0" }, {}, ["deprecated-header"]],
    ["an end that has come", { date: nextDay, sunset: date, deprecation: "@0" }, {}, ["info resource-deprecated", "sunset-passed"]],
    ["an end that is to come", { date, sunset: nextDay }, {}, []],
  ]);

  it("takes a request line alone for a request whose headers were not recorded", () => {
    const request = parseHead("GET https://example.com/a HTTP/1.1\r\n\r\n");
    expect(checkResponse({ status: 206, headers: part }, { request })).toEqual([]);
  });
});
