/** Texts to start from. Their secrets are made up. */
export const examples = [
  {
    name: "Response",
    text: `HTTP/1.1 200 OK
Content-Type: text/html; charset=utf-8
Link: </app.css>; rel=preload; as=style, </page/2>; rel=next
Cache-Control: public, max-age=1y
ETag: 5d8c72a5
Set-Cookie: session=k3Jx9Qm2Lw7Tz4Vb; Path=/; SameSite=None
Last-Modified: Tue, 04 Mar 2025 09:30:00 GMT
Expires: 0
`,
  },
  {
    name: "Request",
    text: `GET /reports/2025.pdf HTTP/1.1
Host: files.example.com
Accept: application/pdf, text/*;q=0.5
Accept-Language: de_CH, en;q=0,8
Authorization: Bearer c2FtcGxlLXRva2VuLTQy
Range: bytes=0-1023, -512
If-Range: W/"v7"
Priority: u=2, i
`,
  },
  {
    name: "curl command",
    text: `curl -X PUT 'https://api.example.com/orders?access_token=9fK2mQ7xLp' \\
  -H 'Content-Type: json' \\
  -H 'Prefer: return=minimal, wait=10' \\
  -H 'If-Match: v12' \\
  -b 'theme=dark; session=k3Jx9Qm2Lw7Tz4Vb'
`,
  },
  {
    name: "CORS",
    text: `> GET /account HTTP/1.1
> Host: api.example.com
> Origin: https://app.example.com
>
< HTTP/1.1 200 OK
< Content-Type: application/json
< Access-Control-Allow-Origin: https://app.example.com/
< Access-Control-Allow-Credentials: True
< Cache-Control: private, max-age=60
< Vary: Origin
`,
  },
  {
    name: "Security policy",
    text: `HTTP/2 200
content-type: text/html; charset=utf-8
content-security-policy: default-src self; img-src 'self' data:
strict-transport-security: max-age=300; includeSubDomains
permissions-policy: camera 'none'
referrer-policy: strict-origin-when-cross-origin
x-frame-options: ALLOW-FROM https://partner.example
`,
  },
] as const;
