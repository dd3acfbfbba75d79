import { defineHeader } from "fieldline";
import { Digits } from "fieldline/grammar";
import { checkRequest, checkResponse, type RequestMessage, type ResponseMessage } from "fieldline/lint";
import { describe, expect, it } from "vitest";

const url = "https://example.com/a";
const date = "Sun, 06 Nov 1994 08:49:37 GMT";
const text = { "content-type": "text/plain" };
const pseudo = { ":method": "GET", ":scheme": "https", ":authority": "example.com", ":path": "/" };
const codesOf = (issues: { code: string }[]) => issues.map(({ code }) => code);

// biome-ignore format: a table
const requests: [name: string, request: Partial<RequestMessage>, codes: string[]][] = [
  ["a bare GET", {}, []],
  ["a method with a space", { method: "GET /" }, ["invalid-method"]],
  ["a name with a space", { headers: { "x y": "1" } }, ["invalid-name"]],
  ["an empty name", { headers: { "": "1" } }, ["invalid-name"]],
  ["a name of Object.prototype", { headers: [["__proto__", "1"], ["constructor", "1"]] }, []],
  ["a line break in a value", { headers: { "x-a": "1\r\nx-b: 2" } }, ["invalid-value"]],
  ["a value beyond Latin-1", { headers: { "x-a": "€" } }, ["invalid-value"]],
  ["a value beyond ASCII", { headers: { "x-a": "é" } }, ["non-ascii-value"]],
  ["a tolerated departure", { headers: { "accept-encoding": "gzip,, br" } }, ["empty-member"]],
  ["a repeated singleton", { headers: { authorization: ["Bearer a", "Bearer a"] } }, ["repeated-header"]],
  ["a list on two lines", { headers: { accept: ["text/html", "*/*"], cookie: ["a=1", "b=2"] } }, []],
  ["a star and a tag on two lines", { headers: { "if-match": ["*", '"a"'] } }, ["syntax"]],
  ["a response header", { headers: { "set-cookie": "a=1" } }, ["wrong-direction"]],
  ["a deprecated header", { headers: { pragma: "no-cache" } }, ["deprecated-header"]],
  ["no Host in HTTP/1.1", { httpVersion: "1.1" }, ["missing-host"]],
  ["no host anywhere", { url: "/a" }, ["missing-host"]],
  ["no Host in HTTP/1.0", { url: "/a", httpVersion: "1.0" }, []],
  ["Host twice", { headers: ["Host", "example.com", "host", "example.com"] }, ["repeated-header"]],
  ["another Host", { headers: { host: "example.org" } }, ["host-mismatch"]],
  ["another port", { headers: { host: "example.com:80" } }, ["host-mismatch"]],
  ["Host spelt another way", { headers: { host: "EXAMPLE.com:443" } }, []],
  ["a tunnel", { method: "CONNECT", url: "example.com:443", headers: { host: "example.com:443" } }, []],
  ["a tunnel to elsewhere", { method: "CONNECT", url: "example.com:443", headers: { host: "a.example" } }, ["host-mismatch"]],
  ["pseudo-headers", { url: undefined, headers: pseudo }, []],
  ["Host unlike :authority", { url: undefined, headers: { ...pseudo, host: "example.org" } }, ["host-mismatch"]],
  [":status in a request", { headers: { ...pseudo, ":status": "200" } }, ["invalid-pseudo-header"]],
  ["no :scheme", { headers: { ...pseudo, ":scheme": undefined } }, ["missing-pseudo-header"]],
  ["Connection in HTTP/2", { httpVersion: "2.0", headers: { connection: "close" } }, ["connection-header"]],
  ["TE: gzip in HTTP/2", { headers: { ...pseudo, te: "gzip" } }, ["connection-header"]],
  ["TE: trailers in HTTP/2", { headers: { ...pseudo, te: "trailers" } }, []],
  ["both framings", { method: "PUT", headers: { ...text, "content-length": 1, "transfer-encoding": "chunked" } }, ["length-with-transfer-encoding"]],
  ["a length in characters", { method: "PUT", headers: { ...text, "content-length": 1 }, body: "é" }, ["length-mismatch"]],
  ["a length in bytes", { method: "PUT", headers: { ...text, "content-length": 2 }, body: "é" }, []],
  ["a length unlike the bytes", { method: "PUT", headers: { ...text, "content-length": 2 }, body: new Uint16Array(2) }, ["length-mismatch"]],
  ["a length and no body", { method: "PUT", headers: { "content-length": 2 }, body: null }, ["length-mismatch"]],
  ["a length and an unknown body", { method: "PUT", headers: { ...text, "content-length": 2 } }, []],
  ["chunked first", { method: "PUT", headers: { ...text, "transfer-encoding": ["chunked", "gzip"] } }, ["chunked-not-last"]],
  ["chunked twice", { method: "PUT", headers: { ...text, "transfer-encoding": "chunked, chunked" } }, ["chunked-not-last"]],
  ["no chunked", { method: "PUT", headers: { ...text, "transfer-encoding": "gzip" } }, ["chunked-not-last"]],
  ["chunked in HTTP/1.0", { method: "PUT", httpVersion: "1.0", headers: { ...text, "transfer-encoding": "chunked" } }, ["forbidden-framing"]],
  ["a body without a type", { method: "POST", body: "a" }, ["missing-content-type"]],
  ["an empty POST", { method: "POST", headers: { "content-length": "0" } }, []],
  ["a body on GET", { headers: text, body: "a" }, ["unexpected-body"]],
  ["multipart without a boundary", { method: "POST", headers: { "content-type": "multipart/form-data" } }, ["missing-boundary"]],
  ["Range on POST", { method: "POST", headers: { range: "bytes=0-1" } }, ["void-range"]],
  ["If-Range alone", { headers: { "if-range": '"a"' } }, ["if-range-without-range"]],
  ["If-Modified-Since on PUT", { method: "PUT", headers: { "if-modified-since": date } }, ["void-condition"]],
  ["If-Match on OPTIONS", { method: "OPTIONS", headers: { "if-match": "*" } }, ["void-condition"]],
  ["a date beside a tag", { headers: { "if-modified-since": date, "if-none-match": '"a"' } }, ["overridden-condition"]],
  ["credentials over http", { url: "http://example.com/", headers: { authorization: "Bearer a" } }, ["insecure-credentials"]],
  ["a host that only looks local", { url: "http://127.0.0.1.example.com/", headers: { authorization: "Bearer a" } }, ["insecure-credentials"]],
  ...["localhost:3000", "app.localhost", "127.8.0.1", "[::1]"].map((host): (typeof requests)[number] =>
    [`credentials to ${host}`, { url: `http://${host}/`, headers: { authorization: "Bearer a" } }, []]),
  ["a password in the URL", { url: "https://a:b@example.com/" }, ["credentials-in-url"]],
  ["a password in Referer", { headers: { referer: "https://a:b@example.com/" } }, ["userinfo"]],
  ["no-cache with only-if-cached", { headers: { "cache-control": "no-cache, only-if-cached" } }, ["conflicting-directives"]],
];

const cors = { "access-control-allow-credentials": "true" };

// biome-ignore format: a table
const responses: [name: string, response: Partial<ResponseMessage>, codes: string[]][] = [
  ["a bare 200", {}, []],
  ["status 600", { status: 600 }, ["invalid-status"]],
  ["a request header", { headers: { host: "example.com" } }, ["wrong-direction"]],
  ["401 without a challenge", { status: 401 }, ["missing-challenge"]],
  ["401 with an empty challenge", { status: 401, headers: { "www-authenticate": "" } }, ["missing-challenge"]],
  ["401 with a challenge", { status: 401, headers: { "www-authenticate": "Bearer" } }, []],
  ["407 without a challenge", { status: 407 }, ["missing-challenge"]],
  ["405 without Allow", { status: 405 }, ["missing-allow"]],
  ["405 with an empty Allow", { status: 405, headers: { allow: "" } }, []],
  ["426 without Upgrade", { status: 426 }, ["missing-upgrade"]],
  ["302 without Location", { status: undefined, headers: { ":status": "302" } }, ["missing-location"]],
  ["206 without a range", { status: 206 }, ["missing-content-range"]],
  ["206 with a length alone", { status: 206, headers: { "content-range": "bytes */9" } }, ["missing-content-range"]],
  ["206 with a range", { status: 206, headers: { ...text, "content-range": "bytes 0-1/9" }, body: "ab" }, []],
  ["206 of another size", { status: 206, headers: { ...text, "content-range": "bytes 0-1/9", "content-length": 9 } }, ["content-range-mismatch"]],
  ["206 in parts", { status: 206, headers: { "content-type": "multipart/byteranges; boundary=a" } }, []],
  ["416 without a length", { status: 416 }, ["missing-complete-length"]],
  ["416 with a length", { status: 416, headers: { "content-range": "bytes */9" } }, []],
  ["204 with a length", { status: 204, headers: { "content-length": 0 } }, ["forbidden-framing"]],
  ["204 with a body", { status: 204, body: "a" }, ["forbidden-body"]],
  ["304 with a length", { status: 304, headers: { "content-length": 9 }, body: "" }, []],
  ["gzip until the connection closes", { headers: { "transfer-encoding": "gzip" } }, []],
  ["public and private", { headers: { "cache-control": ["public", "private"] } }, ["conflicting-directives"]],
  ["no-store with a lifetime", { headers: { "cache-control": "no-store, max-age=60" } }, ["conflicting-directives"]],
  ["no-store with no lifetime", { headers: { "cache-control": "no-store, no-cache, max-age=0" } }, []],
  ["public but for one header", { headers: { "cache-control": 'public, private="set-cookie"' } }, []],
  ["any origin", { headers: { "access-control-allow-origin": "*" } }, []],
  ["any origin with credentials", { headers: { ...cors, "access-control-allow-origin": "*" } }, ["cors-wildcard-origin"]],
  ["any header with credentials", { headers: { ...cors, "access-control-allow-headers": "*" } }, ["cors-wildcard-list"]],
  ["SameSite=None without Secure", { headers: { "set-cookie": ["a=1", "b=1; SameSite=None"] } }, ["cookie-needs-secure"]],
  ["a __Host- cookie without a path", { headers: { "set-cookie": "__Host-a=1; Secure" } }, ["cookie-prefix"]],
  ["a cookie for a parent domain", { url: "https://a.example.com/", headers: { "set-cookie": "a=1; Domain=example.com" } }, []],
  ["a cookie for another domain", { url, headers: { "set-cookie": "a=1; Domain=ample.com" } }, ["cookie-foreign-domain"]],
  ["a Secure cookie over http", { url: "http://example.com/", headers: { "set-cookie": "a=1; Secure" } }, ["cookie-insecure-origin"]],
];

describe("checkRequest", () => {
  it.each(requests)("judges %s", (_, request, codes) => {
    expect(codesOf(checkRequest({ url, headers: {}, ...request }))).toEqual(codes);
  });

  it("refuses a weak tag in If-Range", () => {
    const issues = checkRequest({ url, headers: { range: "bytes=0-1", "if-range": 'W/"a"' } });
    expect(issues).toMatchObject([{ header: "If-Range", severity: "error" }]);
  });

  it("asks no Host or Content-Length of a Fetch Request, and leaves its body", async () => {
    const request = new Request(url, { method: "POST", body: "abc" });
    expect(checkRequest(request)).toEqual([]);
    expect(await request.text()).toBe("abc");
  });

  it("gives the header, the offset and the section, and never the value", () => {
    const issues = checkRequest({ url, headers: { "x-key": "hunter2\n", "Basic hunter2": "", cookie: "a=hunter2 b" } });
    expect(issues[0]).toEqual({
      code: "invalid-value",
      fix: "Remove line breaks and control characters, and percent-encode other text.",
      severity: "error",
      header: "x-key",
      offset: 7,
      message: "a value must be Latin-1 text without control characters",
      reference: "RFC 9110 §5.5",
    });
    expect(issues).toHaveLength(3);
    expect(JSON.stringify(issues)).not.toContain("hunter2");
  });

  it("checks custom headers, which take the place of shipped ones", () => {
    const custom = ["X-Count", "Accept"].map((name) => defineHeader({ name, rule: Digits(), format: String }));
    const issues = checkRequest({ url, headers: { "x-count": "many", accept: "7" } }, { custom });
    expect(issues).toMatchObject([{ header: "X-Count", code: "syntax" }]);
  });

  it("ignores codes and headers", () => {
    const headers = { accept: "text", pragma: "no-cache", host: "example.org" };
    expect(codesOf(checkRequest({ url, headers }, { ignore: ["ACCEPT", "deprecated-header"] }))).toEqual([
      "host-mismatch",
    ]);
  });

  it("says so where it is given no message", () => {
    expect(() => checkRequest(new Headers() as never)).toThrow("a message needs `headers`");
  });
});

describe("checkResponse", () => {
  it.each(responses)("judges %s", (_, response, codes) => {
    expect(codesOf(checkResponse({ status: 200, headers: {}, ...response }))).toEqual(codes);
  });

  it("keeps the cookies of a Fetch Response apart", () => {
    const headers = new Headers({ "set-cookie": `a=1; Expires=${date}` });
    headers.append("set-cookie", "b=2");
    expect(codesOf(checkResponse(new Response(null, { status: 405, headers })))).toEqual(["missing-allow"]);
  });

  it("expects no body in an answer to HEAD", () => {
    const response = { status: 200, headers: { ...text, "content-length": "9" }, body: "" };
    expect(codesOf(checkResponse(response))).toEqual(["length-mismatch"]);
    expect(checkResponse(response, { request: { method: "HEAD" } })).toEqual([]);
  });
});
