import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { Token } from "../../../grammar/index.js";
import { defineHeader } from "../../../src/index.js";
import { mistakeCodes } from "../../../src/lint/codes/mistake.js";
import { type CheckOptions, checkRequest, checkResponse, type MessageIssue } from "../../../src/lint/index.js";
import { fieldline } from "../../cli/fieldline.js";

const isMistake = ({ code }: MessageIssue) => code in mistakeCodes;

function mistakesIn(line: string, options?: CheckOptions): MessageIssue[] {
  const [name = "", value = ""] = line.split(/: (.*)/);
  return checkResponse({ headers: [[name, value]] }, options).filter(isMistake);
}

describe("a word near a known one", () => {
  // The caret stands before the word.
  it.each([
    ["Cache-Control: private, ^maxage=5", "max-age"],
    ["Cache-Control: ^nostore", "no-store"],
    ["Cache-Control: ^s-max-age=5", "s-maxage"],
    ["Cache-Control: ^must-validate", "must-revalidate"],
    ['Cache-Control: no-cache="^Set-Cokie"', "Set-Cookie"],
    ["CDN-Cache-Control: ^imutable", "immutable"],
    ["Surrogate-Control: ^maxage=5", "max-age"],
    ["Pragma: ^nocache", "no-cache"],
    ["Cache-Status: edge; fwd=^urimiss", "uri-miss"],
    ["No-Vary-Search: ^keyorder", "key-order"],
    ["Vary: Origin, ^Accept-Encodng", "Accept-Encoding"],
    ["Access-Control-Allow-Headers: X-Tenant, ^Authorisation", "Authorization"],
    ["Accept-CH: ^Sec-CH-UA-Platfrom", "Sec-CH-UA-Platform"],
    ["Access-Control-Allow-Methods: GET, ^OPTION", "OPTIONS"],
    ["Allow: GET, ^patch", "PATCH"],
    ["Connection: ^keepalive", "keep-alive"],
    ["Connection: close, ^Transfer-Encodin", "Transfer-Encoding"],
    ["Keep-Alive: ^timout=5", "timeout"],
    ["Upgrade: ^websockets", "websocket"],
    ["Transfer-Encoding: ^chuncked", "chunked"],
    ["TE: ^trailer", "trailers"],
    ["Expect: ^100continue", "100-continue"],
    ["Priority: ^urgency=1", "u"],
    ['Alt-Svc: h3=":443"; ^max-age=5', "ma"],
    ["Forwarded: for=192.0.2.1;proto=^htps", "https"],
    ["Proxy-Status: edge; error=^dns-timeout", "dns_timeout"],
    ["Content-Encoding: ^brotli", "br"],
    ["Accept-Encoding: br, ^gizp;q=0.5", "gzip"],
    ["Content-Type: ^aplication/jsno", "application/json"],
    ["Content-Type: ^image/jpg", "image/jpeg"],
    ["Content-Type: text/html; ^chartset=utf-8", "charset"],
    ["Content-Type: text/html; charset=^uft-8", "utf-8"],
    ["Accept: text/html, ^text/plian", "text/plain"],
    ["Accept-Language: ^en-UK", "en-GB"],
    ["Content-Disposition: ^attachement", "attachment"],
    ["Content-Disposition: inline; ^file-name=a", "filename"],
    ["Content-Transfer-Encoding: ^quoted_printable", "quoted-printable"],
    ["Accept-Ranges: ^byte", "bytes"],
    ["Want-Content-Digest: ^sha256=1", "sha-256"],
    ["Link: </a>; rel=^prelaod", "preload"],
    ["Link: </css>; rel=preload; as=^css", "style"],
    ["Link: </a>; rel=preconnect; ^cross-origin", "crossorigin"],
    ["Authorization: ^Baerer abc", "Bearer"],
    ['WWW-Authenticate: Basic ^relam="a"', "realm"],
    ["Set-Cookie: secrue=secrue; ^Secrue", "Secure"],
    ["Set-Cookie: a=b; ^Http_Only", "HttpOnly"],
    ["Set-Cookie: a=b; ^Same-Site=Strict", "SameSite"],
    ["Set-Cookie: a=b; ^MaxAge=5", "Max-Age"],
    ['Signature-Input: a=("^@mehtod")', "@method"],
    ['Signature-Input: a=();^key-id="k"', "keyid"],
    ["Content-Security-Policy: ^defualt-src 'self'", "default-src"],
    ["Content-Security-Policy: ^image-src *", "img-src"],
    ["Content-Security-Policy-Report-Only: style-src ^'unsafe_inline'", "'unsafe-inline'"],
    ["Content-Security-Policy: img-src ^data", "data:"],
    ["Content-Security-Policy: sandbox ^allow-script", "allow-scripts"],
    ["Strict-Transport-Security: max-age=5; ^include-subdomain", "includeSubDomains"],
    ["Referrer-Policy: ^noreferer", "no-referrer"],
    ["Cross-Origin-Opener-Policy: ^Same-Origin", "same-origin"],
    ["Cross-Origin-Embedder-Policy: ^require-cors", "require-corp"],
    ["Permissions-Policy: usb=(), ^geolocaton=()", "geolocation"],
    ['Clear-Site-Data: "^cookie"', "cookies"],
    ['NEL: {"max_age":0,"^includeSubdomains":true}', "include_subdomains"],
    ["Integrity-Policy: blocked-destinations=(^scripts)", "script"],
    ["X-Robots-Tag: ^no-index", "noindex"],
    ["Sec-Fetch-Mode: ^nocors", "no-cors"],
    ["Prefer: return=^minmal", "minimal"],
    ["Server-Timing: db;^duration=5", "dur"],
  ])("is found in %s", (marked, meant) => {
    const offset = marked.indexOf("^") - marked.indexOf(": ") - 2;
    expect(mistakesIn(marked.replace("^", ""))).toMatchObject([
      { code: "misspelt-word", severity: "warning", offset, fix: `Write ${meant}.` },
    ]);
  });

  it("is found in the method of a request, once", () => {
    const request = { method: "patch", url: "https://a.example/", headers: {} };
    expect(checkRequest(request)).toMatchObject([{ code: "misspelt-word", fix: "Write PATCH." }]);
    expect(checkResponse({ headers: {} }, { request }).filter(isMistake)).toEqual([]);
  });

  it("is found at each of its places, in their order", () => {
    const found = mistakesIn("Content-Security-Policy: img-src self; sript-src self 'nnoe'");
    expect(found.map(({ code, offset }) => `${code} ${offset}`)).toEqual([
      "unquoted-keyword 8",
      "misspelt-word 14",
      "unquoted-keyword 24",
      "misspelt-word 29",
    ]);
  });
});

it.each([
  ["Cahce-Control", "Cache-Control"],
  ["Content_Type", "Content-Type"],
  ["Referrer", "Referer"],
  ["Referer-Policy", "Referrer-Policy"],
  ["X-Frame-Option", "X-Frame-Options"],
  ["Access-Control-Allow-Method", "Access-Control-Allow-Methods"],
])("takes the header %s for %s", (name, meant) => {
  expect(mistakesIn(`${name}: a`)).toMatchObject([{ code: "misspelt-header", header: name, fix: `Write ${meant}.` }]);
});

it.each([
  ["Content-Encoding: iso-8859-1", "unknown-word", "charset in Content-Type"],
  ["Content-Encoding: none", "unknown-word", "Leave Content-Encoding out"],
  ["Content-Encoding: rar", "unknown-word", "gzip, br"],
  ["Cross-Origin-Embedder-Policy: same-origin", "unknown-word", "require-corp, credentialless or unsafe-none"],
  ["Strict-Transport-Security: max-age=5; always", "unknown-word", "includeSubDomains or preload"],
  ["Content-Security-Policy: video-src *", "unknown-word", "such as default-src"],
  ["Content-Security-Policy: img-src 'all'", "unknown-word", "'self'"],
  ["Content-Security-Policy: img-src 'self'https://a.example", "unknown-word", "'self'"],
  ["Content-Security-Policy: img-src 'data:'", "unknown-word", "Remove the quotes"],
  ["Content-Security-Policy: script-src 'nonce-'", "unknown-word", "base64"],
  ["Content-Security-Policy: frame-ancestors NONE", "unquoted-keyword", "'none'"],
  ['Content-Security-Policy: img-src "self"', "unquoted-keyword", "'self'"],
  ["Content-Security-Policy: img-src 'self", "unquoted-keyword", "'self'"],
  ["Content-Security-Policy: script-src sha256-YWJj+/8=", "unquoted-keyword", "'sha256-…'"],
  ["Content-Security-Policy: require-trusted-types-for script", "unquoted-keyword", "'script'"],
  ["Content-Security-Policy: img-src 'self' font-src a.example", "missing-semicolon", "before font-src"],
  ["Content-Security-Policy: upgrade-insecure-requests img-src *", "missing-semicolon", "before img-src"],
  ["Set-Cookie: a=b; Secure HttpOnly", "missing-semicolon", "before HttpOnly"],
  ["Set-Cookie: a=b; SameSite:Lax", "misspelt-word", "Write = between"],
])("in %s finds %s", (line, code, fix) => {
  expect(mistakesIn(line)).toMatchObject([{ code, severity: "warning", fix: expect.stringContaining(fix) }]);
});

it.each([
  "X-Cache: HIT",
  "X-Cache-Control: a",
  "X-Content-Security-Policy: a",
  "CF-Cache-Status: HIT",
  "XServer: a",
  "X-Rate-Limit-Limit: 5",
  "Content-Hash: a",
  "Data: a",
  "Topics: a",
  "Form: a",
  "Cache-Control: no-cache, pre-check=0, post-check=0, v-maxage=5",
  "Content-Encoding: aws-chunked, identity",
  "Content-Type: application/bson",
  "Content-Type: application/x-javascript; charset=utf8",
  "Content-Type: text/csv; charset=ISO-8859-2",
  "Allow: PROPFIND, PURGE, TRACK",
  "Link: </a>; rel=list, </b>; rel=preconnect; crossorigin",
  "Authorization: OAuth2 abc",
  "Set-Cookie: secur=secur; Version=1; Priority=HIGH",
  "X-Robots-Tag: index, follow",
  "Referrer-Policy: no-referrer, strict-origin-when-cross-origin",
  "Content-Security-Policy: img-src 'SELF' self.example localhost nonce-cdn.example data: 'nonce-a_b='; report-to sandbox",
])("finds no mistake in %s", (line) => {
  expect(mistakesIn(line)).toEqual([]);
});

it.each([
  ["isolation/cross-origin-policies", ["Cross-Origin-Embedder-Policy: %", "Cross-Origin-Opener-Policy: %"]],
  ["policy/clear-site-data", ['Clear-Site-Data: "%"']],
  ["content/content-encoding", ["Content-Encoding: %"]],
  ["connection/transfer-codings", ["Transfer-Encoding: %"]],
])("accepts each word that the types in %s list", (file, lines) => {
  const unions = readFileSync(`grammar/rules/${file}.ts`, "utf8").match(/(?:"[^"]+" \| )+\(string & \{\}\)/g) ?? [];
  expect(unions).toHaveLength(lines.length);
  const filled = unions.flatMap((union, at) =>
    [...union.matchAll(/"([^"]+)"/g)].map(([, word = ""]) => `${lines[at]}`.replace("%", word)),
  );
  expect(filled.filter((line) => mistakesIn(line).length > 0)).toEqual([]);
});

it("leaves the name and the words of a header of one's own alone", () => {
  const custom = ["Referrer", "Pragma"].map((name) => defineHeader({ name, rule: Token(), format: String }));
  expect([...mistakesIn("Referrer: a", { custom }), ...mistakesIn("Pragma: nocache", { custom })]).toEqual([]);
});

it.each([
  "Authorization: Baerer s3cr3t",
  "Set-Cookie: a=s3cr3t; Secure s3cr3t",
  "Content-Security-Policy: script-src nonce-s3cr3t 's3cr3t'; s3cr3t",
  "Content-Type: aplication/s3cr3t",
  "Link: </?token=s3cr3t>; rel=preload; as=s3cr3t",
])("repeats nothing of %s", (line) => {
  expect(mistakesIn(line)).not.toEqual([]);
  expect(JSON.stringify(mistakesIn(line))).not.toContain("s3cr3t");
});

it.each(["Cokie: id=s3cr3t", "Cookies: id=s3cr3t", "Athorization: s3cr3t"])("prints no secret for %s", async (line) => {
  const { out } = await fieldline(["lint"], `GET / HTTP/1.1\nHost: a.example\n${line}\n`);
  expect(out).toContain("misspelt-header");
  expect(out).not.toContain("s3cr3t");
});

it("shows a misspelt cookie flag, and no other bare word", async () => {
  const { out } = await fieldline(["lint"], "HTTP/1.1 200 OK\nSet-Cookie: id=s3cr3t; Secur; password\n");
  expect(out).toContain("Set-Cookie: id=******; Secur; ********\n");
});
