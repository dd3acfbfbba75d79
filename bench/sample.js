// A few model-written values of each header. They stand in for the real traffic where that is not at hand, and for the
// headers of which it has next to none.
export const sample = {
  accept: [
    "*/*",
    "application/json, text/plain, */*",
    "image/avif,image/webp,image/png,image/*;q=0.8,*/*;q=0.5",
    "text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8",
  ],
  "accept-encoding": ["gzip, deflate, br, zstd", "gzip, deflate, br", "gzip, deflate"],
  "accept-language": ["en-US,en;q=0.9", "en-GB,en;q=0.5", "de-DE,de;q=0.9,en-US;q=0.8,en;q=0.7"],
  authorization: ["Bearer 4f1c9a7e2b8d4c6fa0e35d17b9c2846e", "Basic c2hvcDpvcGVuLXNlc2FtZQ=="],
  "cache-control": ["no-cache", "max-age=0", "public, max-age=31536000, immutable", "private, no-store"],
  "content-disposition": ['attachment; filename="report.pdf"', 'inline; filename="photo-0417.webp"'],
  "content-type": ["application/json", "application/json; charset=utf-8", "text/html; charset=UTF-8", "image/webp"],
  cookie: ["sid=7c1e04b9d2aa4f0c8e55", "theme=dark; lang=en; sid=91f3c0de77b24a1d9b60; seen=1733140800.4"],
  date: ["Tue, 03 Nov 2026 08:12:31 GMT", "Sat, 19 Dec 2026 23:59:07 GMT"],
  etag: ['"5f3a-61c0d2e8b7a40"', 'W/"2b-Qx1uJ0k4vYh7TzR8m3cLw9aE5sN"', '"9b2cf535f27731c974343645a3985328"'],
  host: ["shop.example", "api.example.com", "localhost:3000"],
  link: [
    '<https://api.example.com/items?page=2>; rel="next", <https://api.example.com/items?page=9>; rel="last"',
    "<https://cdn.example>; rel=preconnect; crossorigin",
    "</app.css>; rel=preload; as=style",
  ],
  priority: ["i", "u=0, i", "u=3"],
  range: ["bytes=0-", "bytes=0-1023", "bytes=524288-", "bytes=65536-131071", "bytes=-500"],
  referer: ["https://shop.example/", "https://shop.example/search?q=tea&page=2"],
  "sec-ch-ua": ['"Chromium";v="146", "Not-A.Brand";v="24"'],
  "sec-ch-ua-mobile": ["?0", "?1"],
  "sec-ch-ua-platform": ['"Linux"', '"Windows"'],
  "sec-fetch-dest": ["document", "image", "empty"],
  "sec-fetch-mode": ["navigate", "no-cors", "cors"],
  "sec-fetch-site": ["same-origin", "cross-site"],
  "set-cookie": [
    "sid=7c1e04b9d2aa4f0c8e55; Path=/; Secure; HttpOnly; SameSite=Lax",
    "theme=dark; Max-Age=31536000; Path=/",
    "seen=1; Expires=Sun, 19 Dec 2027 23:59:07 GMT; Domain=shop.example; Path=/; Secure; SameSite=None",
  ],
  "user-agent": [
    "Mozilla/5.0 (X11; Linux x86_64) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/146.0.0.0 Safari/537.36",
    "curl/8.11.0",
  ],
  "x-forwarded-for": ["203.0.113.7", "198.51.100.23, 10.1.4.2", "192.0.2.60, 198.51.100.9, 10.0.0.5", "2001:db8::17"],
};
