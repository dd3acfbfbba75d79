// What other sites may do with a response, and learn from a page.
import {
  AccessControlAllowOrigin,
  ContentSecurityPolicy,
  ContentType,
  CrossOriginOpenerPolicy,
  PermissionsPolicy,
  ReferrerPolicy,
  SecFetchSite,
  XContentTypeOptions,
  XFrameOptions,
} from "../../headers/shipped.js";
import { deliversContent, destinationOf, isPage, mayBePage } from "../checks/pages.js";
import { issue, type MessageIssue } from "../codes/index.js";
import { isUnreadable, lineOf, type Message, placeOf, typedValue } from "../message.js";

/** The types that a browser could be led to run or render as another. Images, fonts and media are sniffed either way. */
const sniffable = /^text\/|(?:script|json)$|^application\/(?:xml|xhtml\+xml)$/;

const anyAncestor = /^(?:https?:|(?:https?:\/\/)?\*(?::(?:\d+|\*))?)$/i;

/** The features that reach a user's surroundings, devices or money. */
const powerfulFeatures = ["camera", "microphone", "geolocation", "display-capture", "payment", "usb", "serial", "hid"];

/** Whether each referrer policy that browsers know gives the whole URL to other sites. */
const givesWholeUrl = new Map([
  ["no-referrer", false],
  ["same-origin", false],
  ["origin", false],
  ["strict-origin", false],
  ["origin-when-cross-origin", false],
  ["strict-origin-when-cross-origin", false],
  ["no-referrer-when-downgrade", true],
  ["unsafe-url", true],
]);

/** Text is taken for the type that it states. */
export function* checkNosniff(response: Message): Iterable<MessageIssue> {
  if (lineOf(response, XContentTypeOptions) || !deliversContent(response)) return;
  const isMedia = ["image", "font", "audio", "video"].includes(destinationOf(response) ?? "");
  if (isPage(response) || (!isMedia && sniffable.test(typedValue(response, ContentType)?.mediaType ?? "")))
    yield issue("missing-nosniff", placeOf(response, XContentTypeOptions));
}

/** Whether another site has put the page in a frame, which is then what it is for. */
function isEmbedded(page: Message): boolean {
  const site = page.request && typedValue(page.request, SecFetchSite);
  return site === "cross-site" && (destinationOf(page) ?? "document") !== "document";
}

/** A page says who may frame it. Where it has frame-ancestors, browsers pass over X-Frame-Options (CSP §6.4.2.2). */
export function* checkFraming(response: Message): Iterable<MessageIssue> {
  if (!mayBePage(response) || isEmbedded(response) || isUnreadable(response, ContentSecurityPolicy)) return;
  const policies = typedValue(response, ContentSecurityPolicy) ?? [];
  const lists = policies.map((policy) => policy["frame-ancestors"]).filter((sources) => sources !== undefined);
  if (lists.length === 0) {
    if (isPage(response) && !lineOf(response, XFrameOptions))
      yield issue("framing-allowed", placeOf(response, XFrameOptions));
  } else if (lists.every((sources) => sources.some((source) => anyAncestor.test(source)))) {
    yield issue("framing-allowed", lineOf(response, ContentSecurityPolicy), {
      message: "frame-ancestors lets any site frame this page, whatever X-Frame-Options says",
      fix: "Write frame-ancestors 'self', or list the sites that may frame the page.",
    });
  }
}

/** A page keeps its path and query from other sites. Of several policies, the last that is known counts. */
export function* checkReferrer(response: Message): Iterable<MessageIssue> {
  const field = lineOf(response, ReferrerPolicy);
  if (!field && isPage(response)) yield issue("missing-referrer-policy", placeOf(response, ReferrerPolicy));
  const known = typedValue(response, ReferrerPolicy)?.filter((policy) => givesWholeUrl.has(policy));
  if (mayBePage(response) && givesWholeUrl.get(known?.at(-1) ?? ""))
    yield issue("referrer-leaks-url", response.byKey.get("referrer-policy")?.at(-1));
}

/** No policy that is there opens the response to everyone. */
export function* checkOpenPolicies(response: Message): Iterable<MessageIssue> {
  if (typedValue(response, AccessControlAllowOrigin) === "null")
    yield issue("cors-null-origin", lineOf(response, AccessControlAllowOrigin));
  if (!mayBePage(response)) return;
  if (typedValue(response, CrossOriginOpenerPolicy)?.policy === "unsafe-none")
    yield issue("opener-not-isolated", lineOf(response, CrossOriginOpenerPolicy));
  const permissions = typedValue(response, PermissionsPolicy);
  const open = powerfulFeatures.filter((feature) => permissions?.[feature]?.allowlist.includes("*"));
  if (open.length > 0)
    yield issue("feature-open-to-all", lineOf(response, PermissionsPolicy), {
      message: `a frame of any origin can be given ${open.join(" and ")}`,
    });
}
