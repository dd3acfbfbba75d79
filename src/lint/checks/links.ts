// Links that a browser will not act on.
import { ContentType, Link } from "../../headers/shipped.js";
import { parseUrl } from "../../semantics/urls.js";
import { issue, type MessageIssue } from "../codes/index.js";
import type { Message } from "../message.js";
import { isTypeName } from "./content.js";

/** The relations that make a browser connect or fetch ahead of need. */
const hints = ["preload", "modulepreload", "prefetch", "preconnect", "dns-prefetch"];

type WebLink = Link[number];

function hintsAtOtherScheme({ rel, href }: WebLink): boolean {
  const protocol = parseUrl(href)?.protocol ?? "https:";
  return rel.some((each) => hints.includes(each)) && !["http:", "https:", "data:"].includes(protocol);
}

function hasImpossibleType({ type }: WebLink): boolean {
  return Boolean(type) && !isTypeName(ContentType.safeParse(type ?? "").value?.mediaType ?? "");
}

/** Each hint can be followed, and each `type` is a media type. */
export function* checkLinks(response: Message): Iterable<MessageIssue> {
  for (const field of response.byKey.get("link") ?? []) {
    const links = Link.safeParse(field.value).value ?? [];
    if (links.some(hintsAtOtherScheme)) yield issue("void-hint", field);
    if (links.some(({ rel, parameters }) => rel.includes("preload") && !parameters.as))
      yield issue("void-hint", field, {
        message: "browsers do not preload a link that lacks the parameter as",
        fix: "Say what the target is, such as as=style or as=script.",
      });
    if (links.some(hasImpossibleType))
      yield issue("impossible-media-type", field, { message: "the type of a link is no media type" });
  }
}
