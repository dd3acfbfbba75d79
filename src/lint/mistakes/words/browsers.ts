// The longer lists of words that browsers know: features, destinations and link relations.
import { ReferrerPolicy } from "../../../headers/shipped.js";
import { keywordsOf } from "../grammar-words.js";
import { vocabulary, wordsOf } from "../vocabulary.js";

/** The features in the W3C's list for Permissions Policy and in Chromium's. New ones appear often. */
export const featureNames = wordsOf(`
  accelerometer all-screens-capture ambient-light-sensor attribution-reporting autofill autoplay battery bluetooth
  browsing-topics camera captured-surface-control ch-device-memory ch-downlink ch-dpr ch-ect ch-prefers-color-scheme
  ch-prefers-reduced-motion ch-prefers-reduced-transparency ch-rtt ch-save-data ch-ua ch-ua-arch ch-ua-bitness
  ch-ua-form-factors ch-ua-full-version ch-ua-full-version-list ch-ua-high-entropy-values ch-ua-mobile ch-ua-model
  ch-ua-platform ch-ua-platform-version ch-ua-wow64 ch-viewport-height ch-viewport-width ch-width clipboard-read
  clipboard-write compute-pressure cross-origin-isolated deferred-fetch deferred-fetch-minimal digital-credentials-create
  digital-credentials-get direct-sockets display-capture document-domain encrypted-media execution-while-not-rendered
  execution-while-out-of-viewport focus-without-user-activation fullscreen gamepad geolocation gyroscope hid
  identity-credentials-get idle-detection interest-cohort join-ad-interest-group keyboard-map language-detector
  language-model local-fonts local-network local-network-access loopback-network magnetometer microphone midi
  navigation-override otp-credentials payment picture-in-picture private-aggregation private-state-token-issuance
  private-state-token-redemption publickey-credentials-create publickey-credentials-get rewriter run-ad-auction
  screen-wake-lock serial shared-storage shared-storage-select-url smart-card speaker-selection storage-access summarizer
  sync-xhr translator unload usb vertical-scroll web-share window-management writer xr-spatial-tracking`);

/** The features of Permissions-Policy. */
export const features = vocabulary("feature", featureNames, {
  others: ["ch-ua-form-factor"],
  confused: { location: "geolocation", mic: "microphone", webcam: "camera" },
});

const destinationNames = wordsOf(`
  script style font image audio audioworklet document embed frame iframe json manifest object paintworklet report
  serviceworker sharedworker text track video webidentity worker xslt`);

/** The destinations of the Fetch Standard, as Sec-Fetch-Dest has them. */
export const destinations = vocabulary("destination", [...destinationNames, "empty"]);

/** What a link's `as` may name. A browser does not preload for any other word. */
export const preloadDestinations = vocabulary("destination", [...destinationNames, "fetch"], {
  confused: { css: "style", stylesheet: "style", js: "script", javascript: "script", img: "image", xhr: "fetch" },
  closed: true,
});

/** The relation types that browsers, crawlers and paging clients act on. APIs make up many others, such as profiles. */
export const relations = vocabulary(
  "relation type",
  wordsOf(`
    alternate apple-touch-icon canonical compression-dictionary deprecation describedby dns-prefetch first icon last
    manifest modulepreload next preconnect prefetch preload prerender prev previous self stylesheet sunset webmention`),
  { others: ["describes", "subset", "alternates", "manifests"], confused: { alternative: "alternate" } },
);

/** The policies of Referrer-Policy, which a link may name too. */
export const referrerPolicies = vocabulary("referrer policy", keywordsOf(ReferrerPolicy.rule), {
  confused: { none: "no-referrer", never: "no-referrer", always: "unsafe-url" },
  closed: true,
});
