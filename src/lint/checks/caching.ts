// Cache directives that undo each other (RFC 9111 §5.2).
import { CacheControl } from "../../headers/shipped.js";
import { issue, type MessageIssue } from "../codes/index.js";
import { fieldOf, type Message, typedValue } from "../message.js";

const conflicts = {
  request: [["no-cache", "only-if-cached"]],
  response: [
    ["private", "public"],
    ["private", "s-maxage"],
    ["no-store", "public"],
    ["no-store", "max-age"],
    ["no-store", "s-maxage"],
    ["no-store", "immutable"],
    ["no-cache", "max-age"],
    ["no-cache", "s-maxage"],
    ["no-cache", "immutable"],
  ],
} as const;

/** No directive allows what another forbids. A time of zero allows nothing, and a list of headers forbids only those. */
export function* checkCacheControl(message: Message): Iterable<MessageIssue> {
  const directives = typedValue(message, CacheControl);
  if (!directives) return;
  const holds = {
    public: directives.public,
    private: directives.private === true,
    // Beside must-understand, no-store is only for caches that do not know the status (RFC 9111 §5.2.2.3).
    "no-store": directives.noStore && !directives.mustUnderstand,
    "no-cache": directives.noCache === true,
    "max-age": directives.maxAge,
    "s-maxage": directives.sMaxage,
    immutable: directives.immutable,
    "only-if-cached": directives.onlyIfCached,
  };
  for (const [one, other] of conflicts[message.kind]) {
    if (holds[one] && holds[other])
      yield issue("conflicting-directives", fieldOf(message, "cache-control"), {
        message: `${one} contradicts ${other}`,
      });
  }
}
