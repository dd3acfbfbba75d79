// One input in each form, written after the tools' real output. Each holds the word "hunter2" only where it is a secret.

/** An input, how many messages it holds, and each error as its code and the text in the input that it points at. */
export type Sample = readonly [
  input: string,
  messages: number,
  errors: readonly (readonly [code: string, at: string])[],
];

const lines = (...texts: string[]) => `${texts.join("\n")}\n`;
const hex = (number: number, width: number) => number.toString(16).padStart(width, "0");
const chunks = (text: string, size: number) => text.match(new RegExp(`[^]{1,${size}}`, "g")) ?? [""];

function asciiRows(bytes: string): string[] {
  return [...bytes.matchAll(/(.*)\r\n/g)].flatMap(({ 1: line = "", index }) =>
    chunks(line, 64).map((row, count) => `${hex(index + count * 64, 4)}: ${row}`),
  );
}

function hexRows(bytes: string): string[] {
  return chunks(bytes, 16).map((row, count) => {
    const pairs = [...row].map((byte) => hex(byte.charCodeAt(0), 2)).join(" ");
    return `${hex(count * 16, 4)}: ${pairs.padEnd(48)}${row.replace(/[\r\n]/g, ".")}`;
  });
}

function trace(rowsOf: (bytes: string) => string[], time = ""): string {
  const transfer = (title: string, bytes: string) => [
    `${time}${title}, ${bytes.length} bytes (0x${hex(bytes.length, 1)})`,
    ...rowsOf(bytes),
  ];
  const received = [
    "HTTP/1.1 200 OK",
    `Set-Cookie: id=${"hunter2".repeat(12)}; Path=/`,
    `Cache-Control: no-transform, must-revalidate, proxy-revalidate, public, s-maxage=2w`,
    "",
  ];
  return lines(
    `${time}== Info: Connected to shop.example (192.0.2.7) port 80 (#0)`,
    ...transfer(
      "=> Send header",
      `PUT /cart HTTP/1.1\r\nHost: shop.example\r\nX-Api-Key: ${"hunter2".repeat(20)}\r\n\r\n`,
    ),
    ...transfer("=> Send data", "pin: hunter2\r\n"),
    ...received.flatMap((line) => transfer("<= Recv header", `${line}\r\n`)),
  );
}

const firefox = "Mozilla/5.0 (Windows NT 10.0; Win64; x64; rv:141.0) Gecko/20100101 Firefox/141.0";
const etag = ["unquoted-etag", "v42"] as const;
const accept = ["no-valid-member", "json"] as const;
const lifetime = ["invalid-directive", "s-maxage=2w"] as const;

// biome-ignore format: an input's lines stand under each other
export const samples: Record<string, Sample> = {
  "curl --trace-ascii": [trace(asciiRows), 2, [lifetime]],
  "curl --trace-ascii --trace-time": [trace(asciiRows, "09:15:02.123456 "), 2, [lifetime]],
  "curl --trace": [trace(hexRows), 2, [["invalid-directive", "s-"]]],
  "curl --trace --trace-time": [trace(hexRows, "09:15:02.123456 "), 2, [["invalid-directive", "s-"]]],
  "curl -v after its command": [lines(
    "$ curl -v https://shop.example/ \\",
    "  -H 'Authorization: Bearer hunter2'",
    "> GET / HTTP/2",
    "> Host: shop.example",
    "> Authorization: Bearer hunter2",
    ">",
    "< HTTP/2 200",
    "< etag: v42",
  ), 2, [etag]],
  "a .http file": [lines(
    "@base = https://shop.example",
    "@token = hunter2",
    "",
    "### Find",
    "# @name find",
    "GET {{base}}/books",
    "    ?page=2",
    "Accept: {{type}}",
    "// Range: none",
    "Authorization: Basic anna hunter2",
    "",
    "> {% client.global.set('id', response.body.id); %}",
    "",
    "### Add",
    "POST https://shop.example/books HTTP/1.1",
    "Content-Type: application/json",
    "Authorization: Bearer {{token}}",
    "",
    '{ "pin": "hunter2" }',
    "",
    "###",
    "PUT /books/7",
    "Host: {{host}}",
    "If-Match: v42",
  ), 3, [etag]],
  "a double-spaced message": [
    ["HTTP/2 200", "set-cookie: id=hunter2", "cache-control: s-maxage=2w", "etag: v42"].join("\n\n"), 1, [lifetime, etag],
  ],
  "Safari's panel": [lines(
    "Summary",
    "URL: https://shop.example/cart?token=hunter2",
    "Status: 200",
    "Source: Network",
    "Address: 192.0.2.7:443",
    "Initiator: ",
    "app.js:7:320",
    "",
    "Request",
    ":method: POST",
    ":scheme: https",
    ":authority: shop.example",
    ":path: /cart",
    "Connection: keep-alive",
    "Cookie: id=hunter2",
    "",
    "Response",
    ":status: 200",
    "ETag: v42",
    "",
    "Request Data",
    "MIME Type: application/x-www-form-urlencoded",
    "password: hunter2",
  ), 2, [etag]],
  "Safari's panel for HTTP/1.1": [lines(
    "Summary",
    "URL: https://shop.example/",
    "Status: 200 OK",
    "",
    "Request",
    "GET / HTTP/1.1",
    "Cookie: id=hunter2",
    "",
    "Response",
    "HTTP/1.1 200 OK",
    "ETag: v42",
  ), 2, [etag]],
  "Chrome's names and values in turn": [lines(
    "etag", "v42", "set-cookie", "id=hunter2; SameSite=None", "vary", "Origin", "x-api-key", "hunter2", "x-cache", "HIT",
  ), 1, [etag, ["cookie-needs-secure", "id=hunter2"]]],
  "Chrome's names with colons": [lines(
    "Request URL:", "https://shop.example/", "Request Method:", "GET", "Status Code:", "200 OK (from disk cache)",
    "Etag:", "v42", "Set-Cookie:", "id=hunter2", "X-Empty:", "X-Frame-Options:", "DENY",
  ), 1, [etag]],
  "Chrome's General section": [lines(
    "Request URL: https://shop.example/?code=hunter2",
    "Request Method: GET",
    "Status Code: 204 No Content",
    "Remote Address: [2001:db8::7]:443",
    "Referrer Policy: no-referrer",
    "age: 5",
  ), 1, []],
  "all of Chrome's panel, without titles": [lines(
    "Request URL", "https://shop.example/", "Request Method", "GET", "Status Code", "200 OK", "Referrer Policy", "origin",
    "cache-control", "no-store", "etag", "v42", "via", "1.1 edge",
    ":authority", "shop.example", ":method", "GET", ":path", "/", ":scheme", "https", "accept", "json",
    "cookie", 'id=hunter2; prefs={"a": 1}',
    "x-client-data", "CIa2yQE=", "Decoded:", "message ClientVariations {", "  repeated int32 variation_id = [3300102];", "}",
  ), 2, [accept, etag]],
  "Chrome's panel with titles": [lines(
    "Response Headers", "view source", "ETag: v42", "Request Headers", "view source", "Cookie: id=hunter2", "DNT: 1",
  ), 2, [etag]],
  "Firefox's panel": [lines(
    "GET", "\thttps://shop.example/", "Status", "200", "OK", "VersionHTTP/2", "Transferred98 B (10 B size)",
    "Referrer Policystrict-origin", "", "\t", "etag", "\tv42", "X-Firefox-Spdy", "\th2", "\t",
    "Accept", "\t*/*", "Connection", "\tkeep-alive", "Cookie", "\tid=hunter2",
  ), 2, [etag]],
  "Firefox's raw request": [lines(
    "GET /cart HTTP/3", "Host: shop.example", `User-Agent: ${firefox}`, "Connection: keep-alive", "Cookie: id=hunter2",
  ), 1, []],
  "Firefox's Copy All": [JSON.stringify({
    "Response Headers (1.2 kB)": { headers: [{ name: "etag", value: "v42" }, { name: "set-cookie", value: "id=hunter2" }] },
    requestHeaders: { headers: [{ name: "Cookie", value: "id=hunter2" }] },
  }, null, "\t"), 2, [etag]],
  "a JSON object": ['{"x-title":"été","set-cookie":["a=hunter2","b=hunter2"],"etag":"v42","age":5}', 1, [etag]],
  "a JSON list of pairs": ['[["Set-Cookie", "id=hunter2"],\n ["ETag", "v42"]]', 1, [etag]],
  "a response as JSON": ['{"status": 200, "pin": "hunter2", "headers": {"ETag": "v42"}, "body": {"date": "today"}}', 1, [etag]],
  "an object as Node prints it": [lines(
    "{", "  'set-cookie': [ 'id=hunter2' ],", "  etag: 'v42',", "  connection: 'close'", "}",
  ), 1, [etag]],
  "wget -S": [lines(
    "--2026-03-01 09:15:02--  https://shop.example/old",
    "HTTP request sent, awaiting response... ",
    "  HTTP/1.1 301 Moved Permanently",
    "  Location: /new?token=hunter2",
    "Location: /new?token=hunter2 [following]",
    "--2026-03-01 09:15:02--  https://shop.example/new?token=hunter2",
    "HTTP request sent, awaiting response... ",
    "  HTTP/1.1 200 OK",
    "  Set-Cookie: id=hunter2",
    "  ETag: v42",
    "Length: unspecified [text/html]",
  ), 2, [etag]],
  "wget -qS with the body": [lines("  HTTP/1.1 200 OK", "  Set-Cookie: id=hunter2", "  ETag: v42", '{"token":"hunter2"}'), 1, [etag]],
  "wget -d": [lines(
    "Setting --header (header) to Authorization: Bearer hunter2",
    "---request begin---", "GET / HTTP/1.1\r", "Host: shop.example\r", "Authorization: Bearer hunter2\r", "\r", "---request end---",
    "---response begin---", "HTTP/1.1 200 OK\r", "ETag: v42\r", "\r", "---response end---",
  ), 2, [etag]],
  "HTTPie": [lines(
    "POST /login HTTP/1.1", "Content-Length: 18", "Content-Type: application/json", "Host: shop.example", "",
    "{", '    "pin": "hunter2"', "}", "", "",
    "HTTP/1.1 200 OK", "Content-Length: 900", "Content-Type: image/png", "Set-Cookie: id=hunter2", "",
    "+-----------------------------------------+", "| NOTE: binary data not shown in terminal |",
  ), 2, []],
  "Copy as cURL for bash": [lines(
    "curl 'https://shop.example/cart' \\",
    "  -H 'content-language: en' \\",
    "  -b $'id=hunter2\\u0021; prefs={\"a\": 1}' \\",
    "  -H 'if-match: \"it'\\''s\"' \\",
    "  -H 'accept: json' \\",
    "  -H 'sec-fetch-mode: cors' \\",
    `  -H 'user-agent: ${firefox}' \\`,
    "  --data-raw 'pin=hunter2'",
  ), 1, [accept]],
  "Copy as cURL for cmd": [lines(
    'curl ^"https://shop.example/?a=1^&token=hunter2^" ^',
    '  -H ^"sec-ch-ua: ^\\^"Not A^(Brand^\\^";v=^\\^"99^\\^"^" ^',
    '  -H ^"if-match: W/^\\^"a^%^20b^\\^"^" ^',
    '  -b ^"id=hunter2^" ^',
    '  -H ^"accept: json^" ^',
    '  --data-raw ^"--x^',
    "",
    'Content-Disposition: form-data; name=^\\^"pin^\\^"^',
    "",
    'hunter2^"',
  ), 1, [accept]],
  "Firefox's Copy as cURL for cmd": [
    'curl "https://shop.example/" -H "If-Match: ""a""" -H "Cookie: id=hunter2" -H "Accept: json"', 1, [accept],
  ],
  "curl commands as typed": [lines(
    '$ curl -sSXPUT -u anna:hunter2 -H"If-Match: v42" -H "Accept:" --header "Content-Type: $TYPE" https://shop.example/ | jq',
    "$ curl --location 'https://shop.example/' --header 'Authorization: Bearer {{token}}' -A 'shop/1' -b jar.txt",
  ), 2, [etag]],
  "Copy as fetch": [lines(
    'await fetch("https://shop.example/", {',
    '  "headers": {',
    '    "accept": "json",',
    '    "if-match": "\\"a\\"",',
    '    "authorization": "Bearer hunter2"',
    "  },",
    '  "body": "{\\"pin\\":\\"hunter2\\"}",',
    '  "method": "PUT"',
    "});",
  ), 1, [accept]],
  "Copy as PowerShell": [lines(
    "$session = New-Object Microsoft.PowerShell.Commands.WebRequestSession",
    `$session.UserAgent = "${firefox}"`,
    '$session.Cookies.Add((New-Object System.Net.Cookie("id", "hunter2", "/", "shop.example")))',
    'Invoke-WebRequest -UseBasicParsing -Uri "https://shop.example/" `',
    '-Method "PUT" `',
    "-WebSession $session `",
    "-Headers @{",
    '"authority"="shop.example"',
    '  "accept"="json"',
    '  "if-match"="`"a`""',
    "} `",
    '-ContentType "application/json" `',
    '-Body "{`"pin`":`"hunter2`"}"',
  ), 1, [accept]],
  "the result of Invoke-WebRequest": [lines(
    "PS C:\\> Invoke-WebRequest https://shop.example/",
    "",
    "StatusCode        : 200",
    'Content           : {"pin":"hunter2"}',
    "RawContent        : HTTP/1.1 200 OK",
    "                    Set-Cookie: id=hunter2hunter2hunter2hunter2hunter2hunter2hun",
    "                    ter2hunter2; Path=/",
    "                    ETag: v42",
    "",
    '                    {"pin":"hunter2"}',
    "Headers           : {[Set-Cookie, id=hunter2], [ETag, v4...",
  ), 1, [etag]],
  "PowerShell's table of headers": [lines(
    "", "Key          Value", "---          -----", "Set-Cookie   {id=hunter2}", "ETag         {v42}",
  ), 1, [etag]],
  "a _headers file": [lines(
    "# For all pages",
    "/*",
    "  X-Frame-Options: DENY",
    "  Basic-Auth: anna:hunter2",
    "",
    "https://:project.pages.example/files/*",
    "  # Not for files",
    "  ! X-Frame-Options",
    "  Content-Language: :splat",
    "  Cache-Control: s-maxage=2w",
  ), 2, [lifetime]],
};
