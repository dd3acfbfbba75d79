import { directiveKeys } from "../../../../grammar/rules/caching/cache-control.js";
import { cacheStatus } from "../../../../grammar/rules/caching/cache-status.js";
import { cdnCacheControl } from "../../../../grammar/rules/caching/cdn-cache-control.js";
import { noVarySearch } from "../../../../grammar/rules/caching/no-vary-search.js";
import { surrogateDirectives } from "../../../../grammar/rules/caching/surrogate-control.js";
import { keepAliveParameters } from "../../../../grammar/rules/connection/keep-alive.js";
import { priorityParameters } from "../../../../grammar/rules/connection/priority.js";
import { forwardedMembers } from "../../../../grammar/rules/proxies/forwarded.js";
import { proxyStatus } from "../../../../grammar/rules/proxies/proxy-status.js";
import * as h from "../../../headers/shipped.js";
import { directivesOf, parametersOf } from "../grammar-words.js";
import { near, vocabulary } from "../vocabulary.js";
import { acceptedTransferCodings, transferCodings } from "../words/content.js";
import { headerNames } from "../words/names.js";
import { member, named, plain, type Row } from "./row.js";

const confusedDirectives = {
  "no-caching": "no-cache",
  "smax-age": "s-maxage",
  "stale-while-error": "stale-if-error",
  revalidate: "must-revalidate",
};

/** The words in the headers of caching. */
export const caching: readonly Row[][] = [
  named([h.CacheControl], vocabulary("directive", Object.keys(directiveKeys), { confused: confusedDirectives })),
  member([h.CacheControl, h.CdnCacheControl], "noCache", headerNames),
  member([h.CacheControl, h.CdnCacheControl], "private", headerNames),
  named([h.CdnCacheControl], directivesOf(cdnCacheControl.shape, { confused: confusedDirectives })),
  named([h.SurrogateControl], directivesOf(surrogateDirectives, { others: ["s-maxage"] })),
  named([h.Pragma], near("directive", "no-cache")),
  named([h.NoVarySearch], directivesOf(noVarySearch.shape)),
  named([h.CacheStatus], parametersOf(cacheStatus.shape)),
  member([h.CacheStatus], "fwd", near("reason", "bypass method uri-miss vary-miss miss request stale partial")),
];

const proxyErrors = near(
  "type of error",
  `dns_timeout dns_error destination_not_found destination_unavailable destination_ip_prohibited destination_ip_unroutable
  connection_refused connection_terminated connection_timeout connection_read_timeout connection_write_timeout
  connection_limit_reached tls_protocol_error tls_certificate_error tls_alert_received http_request_error
  http_request_denied http_response_incomplete http_response_header_section_size http_response_header_size
  http_response_body_size http_response_trailer_section_size http_response_trailer_size http_response_transfer_coding
  http_response_content_coding http_response_timeout http_upgrade_failed http_protocol_error proxy_internal_response
  proxy_internal_error proxy_configuration_error proxy_loop_detected`,
);
const connectionOptions = near("connection option", "close keep-alive upgrade");
const protocols = near("scheme", "http https", { confused: { htp: "http" } });

/** The words in the headers of connections and proxies. */
export const connections: readonly Row[][] = [
  plain([h.Connection], (word) => connectionOptions(word) ?? headerNames(word)),
  named([h.KeepAlive], parametersOf(keepAliveParameters)),
  named([h.Priority], parametersOf(priorityParameters, { confused: { urgency: "u", incremental: "i" } })),
  member([h.Expect], "name", near("expectation", "100-continue", { confused: { continue: "100-continue" } })),
  member([h.TransferEncoding], "name", transferCodings),
  member([h.Te], "name", acceptedTransferCodings),
  member([h.Upgrade], "name", near("protocol", "websocket h2c")),
  member([h.SecWebSocketExtensions], "name", near("extension", "permessage-deflate")),
  named(
    [h.SecWebSocketExtensions],
    near(
      "parameter",
      "client_max_window_bits client_no_context_takeover server_max_window_bits server_no_context_takeover",
    ),
  ),
  named([h.AltSvc], near("parameter", "ma persist", { confused: { "max-age": "ma", maxage: "ma" } })),
  named([h.Forwarded], vocabulary("parameter", forwardedMembers, { confused: { protocol: "proto", scheme: "proto" } })),
  member([h.Forwarded], "proto", protocols),
  plain([h.XForwardedProto], protocols),
  named([h.ProxyStatus], parametersOf(proxyStatus.shape)),
  member([h.ProxyStatus], "error", proxyErrors),
];
