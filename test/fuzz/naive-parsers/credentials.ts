import { isUtf8 } from "node:buffer";
import { Authorization, basicCredentials, Cookie, SetCookie, WwwAuthenticate } from "../../../src/index.js";
import { cut, parameter, rawValue, split, trimmed, unquote } from "./steps.js";

/** UTF-8, or else the Latin-1 of older clients. */
function utf8(base64) {
  const bytes = Buffer.from(base64, "base64");
  return bytes.toString(isUtf8(bytes) ? "utf8" : "latin1");
}

/** The user name and password of Basic credentials that have both. */
function login(text, decode, divide) {
  const [, encoded] = /^Basic +((?:[a-z\d+/]{4})*(?:[a-z\d+/]{2,3}=*)?)$/i.exec(text) ?? [];
  const decoded = encoded && utf8(encoded);
  return decoded && /^[^\0-\x1f\x7f]*:[^\0-\x1f\x7f]*$/.test(decoded) ? divide(decode(encoded)) : undefined;
}

function loginIn(value) {
  try {
    const credentials = basicCredentials(value);
    return credentials && [credentials.username, credentials.password];
  } catch {
    return undefined;
  }
}

/** The parameters of a first challenge of the scheme, up to the next challenge. */
function parametersOf(scheme, text, divide = (list) => split(list, ",")) {
  const [, list] = new RegExp(`^(?:${scheme}) +(.*)`, "i").exec(text) ?? [];
  const pieces = list === undefined ? [] : divide(list);
  const next = pieces.findIndex((piece) => !/^[^ \t=]+[ \t]*=[ \t]*[^=]/.test(piece));
  return next < 0 ? pieces : pieces.slice(0, next);
}

const usual = "Basic|Bearer|Digest";
const firstOf = (schemes, name) => (challenges) =>
  schemes.split("|").includes(challenges[0]?.scheme) ? challenges[0].parameters[name] : undefined;
const bearerToken = ({ scheme, token68 }) => (scheme === "Bearer" ? token68 : undefined);
const pairsOf = (text) => text.split("; ").map((pair) => cut(pair, "="));

function decodedOrAsSent(value) {
  try {
    return decodeURIComponent(value);
  } catch {
    return value;
  }
}

export const credentialParsers = [
  {
    // jaredhanson/passport-http#20
    bug: "a password ends at its first colon",
    header: Authorization,
    read: (text, mended) => login(text, utf8, (both) => (mended ? cut(both, ":") : both.split(":").slice(0, 2))),
    expected: loginIn,
    plain: [`Basic ${btoa("ada:secret")}`],
    awkward: `Basic ${btoa("ada:a:b")}`,
  },
  {
    // h3js/h3#1463
    bug: "credentials in UTF-8 are read as Latin-1",
    header: Authorization,
    read: (text, mended) => login(text, mended ? utf8 : atob, (both) => cut(both, ":")),
    expected: loginIn,
    plain: [`Basic ${btoa("ada:secret")}`],
    awkward: `Basic ${Buffer.from("zoë:secret").toString("base64")}`,
  },
  {
    // chentsulin/koa-bearer-token#4
    bug: "Bearer is known in one spelling only",
    header: Authorization,
    read: (text, mended) => new RegExp("^Bearer +([\\w.~+/-]+=*)$", mended ? "i" : "").exec(text)?.[1],
    expected: bearerToken,
    plain: ["Bearer abc.def"],
    awkward: "bearer abc",
  },
  {
    // jetkvm/cloud-api#85
    bug: "only one space may follow Bearer",
    header: Authorization,
    read: (text, mended) => new RegExp(`^Bearer${mended ? " +" : " "}([\\w.~+/-]+=*)$`, "i").exec(text)?.[1],
    expected: bearerToken,
    plain: ["Bearer abc.def"],
    awkward: "Bearer  abc",
  },
  {
    // vibe-d/vibe.d#2059
    bug: "the uri of Digest ends at an equals sign",
    header: Authorization,
    read(text, mended) {
      const uri = parameter(parametersOf("Digest", text), "uri");
      return mended ? uri : uri?.split("=")[0];
    },
    expected: ({ scheme, parameters }) => (scheme === "Digest" ? parameters.uri : undefined),
    plain: ['Digest username="ada", realm="files", uri="/a"'],
    awkward: 'Digest username="ada", uri="/a?b=c"',
  },
  {
    // Azure/azure-sdk-for-js#20899
    bug: "a comma ends a quoted realm",
    header: WwwAuthenticate,
    read: (text, mended) =>
      parameter(
        parametersOf(usual, text, (list) =>
          mended ? split(list, ",") : split(list, ",").map((piece) => cut(piece, ",")[0]),
        ),
        "realm",
      ),
    expected: firstOf(usual, "realm"),
    plain: ['Basic realm="Staff only"', 'Bearer error="invalid_token", realm="api"'],
    awkward: 'Basic realm="Staff, guests"',
  },
  {
    // transithq/tropel#525
    bug: "an escaped quote stays escaped in a realm",
    header: WwwAuthenticate,
    read(text, mended) {
      const realm = rawValue(parametersOf(usual, text), "realm");
      return unquote(mended ? realm : realm?.replace(/\\./g, (pair) => (pair === '\\"' ? '\\\\"' : pair)));
    },
    expected: firstOf(usual, "realm"),
    plain: ['Basic realm="Staff only"'],
    awkward: 'Basic realm="the \\"inner\\" room"',
  },
  {
    // mhoc/axios-digest-auth#6
    bug: "a space must follow the comma beside a nonce",
    header: WwwAuthenticate,
    read(text, mended) {
      const atCommaAndSpace = (list) => trimmed(list.match(/(?:"(?:\\.|[^"\\])*"|[^,]|,(?! ))+/g) ?? []);
      return parameter(parametersOf("Digest", text, mended ? undefined : atCommaAndSpace), "nonce");
    },
    expected: firstOf("Digest", "nonce"),
    plain: ['Digest realm="files", nonce="abc"'],
    awkward: 'Digest realm="files",nonce="abc"',
  },
  {
    // bluenviron/gortsplib#1
    bug: "an empty quoted value does not match",
    header: WwwAuthenticate,
    read(text, mended) {
      const realm = parameter(parametersOf(usual, text), "realm");
      return mended ? realm : realm || undefined;
    },
    expected: firstOf(usual, "realm"),
    plain: ['Digest realm="files", nonce="abc"'],
    awkward: 'Digest realm="", nonce="abc"',
  },
  {
    // modelcontextprotocol/python-sdk#3012
    bug: "realm= is found inside another parameter",
    header: WwwAuthenticate,
    read(text, mended) {
      const pieces = parametersOf(usual, text);
      return parameter(mended ? pieces : pieces.map((piece) => piece.replace(/^.*?(?=realm[ \t]*=)/i, "")), "realm");
    },
    expected: firstOf(usual, "realm"),
    plain: ['Bearer scope="read", realm="api"'],
    awkward: 'Bearer error_description="no realm=x", realm="api"',
  },
  {
    // httpwg/http-core#136
    bug: "Basic is not seen after another challenge",
    header: WwwAuthenticate,
    read: (text, mended) =>
      split(text, ",")
        .slice(0, mended ? undefined : 1)
        .some((piece) => /^Basic(?:$| +(?![ \t]*=))/i.test(piece)),
    expected: (challenges) => challenges.some(({ scheme }) => scheme === "Basic"),
    plain: ['Basic realm="files"', 'Bearer realm="api"'],
    awkward: 'Bearer realm="api", Basic realm="files"',
  },
  {
    // kwhitley/itty-router-extras#17
    bug: "a value ends at an equals sign",
    header: Cookie,
    read: (text, mended) => (mended ? pairsOf(text) : text.split("; ").map((pair) => pair.split("=").slice(0, 2))),
    expected: (cookies) => cookies.map(({ name, value }) => [name, value]),
    plain: ["session=abc; theme=dark"],
    awkward: "session=YQ==",
  },
  {
    // js-cookie/js-cookie#196
    bug: "a stray percent sign throws",
    header: Cookie,
    read: (text, mended) => pairsOf(text).map(([, value]) => (mended ? decodedOrAsSent : decodeURIComponent)(value)),
    expected: (cookies) => cookies.map(({ value }) => decodedOrAsSent(value)),
    plain: ["session=abc; name=Ada%20L"],
    awkward: "discount=20%",
  },
  {
    // eclipse-ee4j/jersey#1932
    bug: "HttpOnly is known in one spelling only",
    header: SetCookie,
    read: (text, mended) =>
      trimmed(text.split(";").slice(1)).some((name) =>
        mended ? name.toLowerCase() === "httponly" : name === "HttpOnly",
      ),
    expected: ({ httpOnly }) => httpOnly === true,
    plain: ["id=a; Path=/; HttpOnly", "id=a; Secure"],
    awkward: "id=a; httponly",
  },
];
