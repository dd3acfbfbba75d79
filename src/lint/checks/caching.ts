// Cache directives and dates that undo each other, or have no effect (RFC 9111 §5).

import { directiveKeys } from "../../../grammar/rules/caching/cache-control.js";
import { Age, CacheControl, CacheGroupInvalidation, LastModified } from "../../headers/shipped.js";
import { isSafeMethod } from "../../semantics/malformed.js";
import { issue, type MessageIssue } from "../codes/index.js";
import { fieldOf, lineOf, type Message, timeOf, typedValue } from "../message.js";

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

/** The directives that only the other kind of message can use. */
const misplacedIn = {
  request: ["public", "private", "s-maxage", "must-revalidate", "proxy-revalidate", "must-understand", "immutable"],
  response: ["max-stale", "min-fresh", "only-if-cached"],
};

/** Each directive is one for this kind of message. */
export function* checkDirectiveDirection(message: Message): Iterable<MessageIssue> {
  const directives = typedValue(message, CacheControl);
  const misplaced = misplacedIn[message.kind].filter((name) => {
    const key = directiveKeys[name];
    return key && directives?.[key] !== undefined;
  });
  if (misplaced.length === 0) return;
  yield issue("misplaced-directive", lineOf(message, CacheControl), {
    message: `caches ignore ${misplaced.join(" and ")} in a ${message.kind}`,
    fix: `Remove ${misplaced.join(" and ")}.`,
  });
}

/** Caches take any greater number of seconds for this one, which is 68 years (RFC 9111 §1.2.2). */
const mostSeconds = 2 ** 31;

/** The clocks of a server and of its storage may differ by so many milliseconds, and no harm done. */
const clockSkew = 60_000;

/** The response's times are possible ones. */
export function* checkTimes(message: Message): Iterable<MessageIssue> {
  const modified = typedValue(message, LastModified);
  if (modified && modified.getTime() > timeOf(message) + clockSkew)
    yield issue("future-last-modified", lineOf(message, LastModified));
  const { maxAge = 0, sMaxage = 0 } = typedValue(message, CacheControl) ?? {};
  if (Math.max(maxAge, sMaxage) >= mostSeconds) yield issue("overflowing-seconds", lineOf(message, CacheControl));
  if ((typedValue(message, Age) ?? 0) >= mostSeconds) yield issue("overflowing-seconds", lineOf(message, Age));
}

/** Only the answer to a write invalidates cache groups. */
export function* checkInvalidation(message: Message): Iterable<MessageIssue> {
  const field = lineOf(message, CacheGroupInvalidation);
  if (field && message.method && isSafeMethod(message.method)) yield issue("void-invalidation", field);
}
