// Where a request goes, and what it gives away on the way.
import { isToken } from "../../../grammar/values/characters.js";
import { Host } from "../../headers/shipped.js";
import { issue, type MessageIssue } from "../codes/index.js";
import { absoluteUrl, fieldOf, type Message, typedValue } from "../message.js";

/** Whether the URL's host is the machine itself. */
export function isLoopback({ hostname }: URL): boolean {
  return /^(?:(?:.+\.)?localhost\.?|127(?:\.\d+){3}|\[::1\]|\[::ffff:7f[\da-f]{2}:[\da-f]+\])$/.test(hostname);
}

/** Whether the URL's host is an IP address, and no name. */
export function isAddress({ hostname }: URL): boolean {
  return /^\[|^[\d.]+$/.test(hostname);
}

/** Whether what is sent to the URL crosses a network unencrypted. */
export function isExposed(url: URL): boolean {
  return (url.protocol === "http:" || url.protocol === "ws:") && !isLoopback(url);
}

/** The method is a token. */
export function* checkMethod({ method }: Message): Iterable<MessageIssue> {
  if (method !== undefined && !isToken(method)) yield issue("invalid-method");
}

function needsHost(message: Message): boolean {
  const { version, target, url } = message;
  if (version === 1.1) return true;
  // A whole URL is enough for a request not yet sent: the client makes Host from it.
  return (version ?? 2) >= 2 && target !== undefined && !url && !fieldOf(message, ":authority");
}

/** Host is there, and agrees with the target. */
export function* checkHost(message: Message): Iterable<MessageIssue> {
  const { method, target, url } = message;
  const field = fieldOf(message, "host");
  if (!field && needsHost(message)) yield issue("missing-host", { header: "Host" });
  const authority = fieldOf(message, ":authority")?.value ?? url?.host ?? (method === "CONNECT" ? target : undefined);
  const host = typedValue(message, Host);
  if (!field || !host || authority === undefined) return;
  // A tunnel has no scheme and so no default port, and clients may leave the port out of its Host.
  const isTunnel = method === "CONNECT" && host.port === undefined;
  const normal = (text: string): string | undefined =>
    absoluteUrl(`${url?.protocol ?? "http:"}//${text}`)?.[isTunnel ? "hostname" : "host"];
  if (normal(field.value) !== normal(authority)) yield issue("host-mismatch", field);
}

/** Credentials stay out of the URL and off plain http. Those in Referer break its grammar, and are found there. */
export function* checkCredentials(message: Message): Iterable<MessageIssue> {
  const { url } = message;
  if (url?.username || url?.password) yield issue("credentials-in-url");
  const field = fieldOf(message, "authorization");
  if (field && url && isExposed(url)) yield issue("insecure-credentials", field);
}
