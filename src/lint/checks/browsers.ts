// Responses that browsers will refuse in part.
import {
  AccessControlAllowCredentials,
  AccessControlAllowHeaders,
  AccessControlAllowMethods,
  AccessControlAllowOrigin,
  AccessControlExposeHeaders,
  SetCookie,
} from "../../headers/shipped.js";
import { issue, type MessageIssue } from "../codes/index.js";
import { fieldOf, type Message, typedValue } from "../message.js";
import { isExposed } from "./target.js";

/** A response that allows credentials does not lean on a wildcard. */
export function* checkCors(message: Message): Iterable<MessageIssue> {
  if (!typedValue(message, AccessControlAllowCredentials)) return;
  if (typedValue(message, AccessControlAllowOrigin) === "*")
    yield issue("cors-wildcard-origin", fieldOf(message, "access-control-allow-origin"));
  for (const header of [AccessControlAllowHeaders, AccessControlAllowMethods, AccessControlExposeHeaders]) {
    if (typedValue(message, header)?.includes("*"))
      yield issue("cors-wildcard-list", fieldOf(message, header.name.toLowerCase()));
  }
}

/** This site may set each cookie. What no site may set breaks the grammar of Set-Cookie, and is found there. */
export function* checkCookieOrigin({ url, byKey }: Message): Iterable<MessageIssue> {
  if (!url) return;
  for (const field of byKey.get("set-cookie") ?? []) {
    const cookie = SetCookie.safeParse(field.value).value;
    if (cookie?.secure && isExposed(url)) yield issue("cookie-insecure-origin", field);
    if (cookie?.domain && !`.${url.hostname}`.endsWith(`.${cookie.domain}`))
      yield issue("cookie-foreign-domain", field);
  }
}
