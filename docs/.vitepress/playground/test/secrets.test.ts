import assert from "node:assert/strict";
import { test } from "node:test";
import { check } from "../analysis/check.js";
import { secret } from "./archives.js";

/** The text as the editor shows it. */
async function veiled(text: string): Promise<string> {
  const { report } = await check(text, { strict: false, security: false, showSecrets: false }, () => {});
  assert(report.sheet);
  const { certain, possible } = report.sheet.secrets;
  const shown = text.split("");
  for (const { from, to } of [...certain, ...possible]) shown.fill("*", from, to);
  return shown.join("");
}

const stars = "*".repeat(secret.length);

// Each text has `#` in place of the secret.
const exact: [form: string, text: string][] = [
  ["a header after text beyond ASCII", "X-Name: é😀\nCookie: a=#; b=#\nAccept: */*"],
  ["a folded line", "Cookie: a=#;\n b=#\nAccept: */*"],
  ["a request line", "GET /a?page=2&token=# HTTP/1.1\nHost: a.example"],
  ["a curl command", "curl 'https://a.example/?key=#' -X POST -H 'Accept: */*' -b 'sid=#' \\\n  -u '#'"],
  ["an object", '{"etag":"x","authorization":"Bearer #","set-cookie":["a=#"]}'],
  ["a body", 'HTTP/1.1 200 OK\nContent-Type: application/json\n\n{"access_token":"#"}'],
  ["a text without headers", "hello\n\nhttps://a.example/?sig=#"],
];

for (const [form, text] of exact) {
  test(`the editor hides the secrets of ${form}, and nothing else`, async () => {
    assert.equal(await veiled(text.replaceAll("#", secret)), text.replaceAll("#", stars));
  });
}

const hex = [...secret].map((letter) => letter.charCodeAt(0).toString(16)).join(" ");

const respelled: [form: string, text: string, hidden: string][] = [
  ["an escape", '{"authorization":"Bearer a\\u0053\\u0033"}', "u0033"],
  [
    "a command above its output",
    `$ curl -H 'X-Api-Key: ${secret}' https://a.example/\nHTTP/1.1 200 OK\nAge: 1`,
    secret,
  ],
  ["a remark of curl's", `* [HTTP/2] [1] [x-api-key: ${secret}]\n> GET / HTTP/2\n> Host: a.example\n>`, secret],
  ["a trace's column of bytes", `=> Send header, 22 bytes (0x16)\n0000: ${hex}                ${secret}`, hex],
  ["a part of an archive", `"headers": [{\n  "name": "Cookie",\n  "value": "a=${secret}"`, secret],
];

for (const [form, text, hidden] of respelled) {
  test(`the editor hides a secret in ${form}`, async () => {
    assert(text.includes(hidden));
    assert(!(await veiled(text)).includes(hidden));
  });
}
