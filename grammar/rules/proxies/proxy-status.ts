import type { TypicalTexts } from "../../combinators/typical.js";
import { type Extensible, withNamedParameters } from "../structured-fields/containers.js";
import { ListField } from "../structured-fields/headers.js";
import { bytes, either, integer, string, token, tokenOrString } from "../structured-fields/scalars.js";

/** What went wrong at an intermediary (RFC 9209 §2.3). */
type ProxyError =
  | "dns_timeout"
  | "dns_error"
  | "destination_not_found"
  | "destination_unavailable"
  | "destination_ip_prohibited"
  | "destination_ip_unroutable"
  | "connection_refused"
  | "connection_terminated"
  | "connection_timeout"
  | "connection_read_timeout"
  | "connection_write_timeout"
  | "connection_limit_reached"
  | "tls_protocol_error"
  | "tls_certificate_error"
  | "tls_alert_received"
  | "http_request_error"
  | "http_request_denied"
  | "http_response_incomplete"
  | "http_response_header_section_size"
  | "http_response_header_size"
  | "http_response_body_size"
  | "http_response_trailer_section_size"
  | "http_response_trailer_size"
  | "http_response_transfer_coding"
  | "http_response_content_coding"
  | "http_response_timeout"
  | "http_upgrade_failed"
  | "http_protocol_error"
  | "proxy_internal_response"
  | "proxy_internal_error"
  | "proxy_configuration_error"
  | "proxy_loop_detected"
  | (string & {});

/** What one intermediary did with a response (RFC 9209 §2.1). What an error adds, such as `rcode`, is in `parameters`. */
export interface ProxyStatusEntry extends Extensible {
  /** The name that the intermediary gives itself. */
  readonly proxy: string;
  readonly error?: ProxyError;
  /** The server that it chose. */
  readonly nextHop?: string;
  /** The ALPN name of the protocol that it spoke there: bytes where that is no Token. */
  readonly nextProtocol?: string | Uint8Array;
  readonly receivedStatus?: number;
  readonly details?: string;
}

// Proxy-Status = sf-list, of the names of intermediaries with their parameters
export const proxyStatus = ListField(
  "Proxy-Status",
  withNamedParameters<ProxyStatusEntry, "proxy">("proxy", tokenOrString, {
    error: token,
    nextHop: tokenOrString,
    nextProtocol: either("a Token or a Byte Sequence", token, bytes),
    receivedStatus: integer,
    details: string,
  }),
);

/** What the fuzzer starts from. */
export function typicalTexts(): TypicalTexts {
  return [
    [
      proxyStatus,
      [
        "ExampleCDN",
        "ExampleCDN; error=connection_timeout",
        "ExampleCDN; error=destination_unavailable",
        "edge-1; error=tls_alert_received; alert-id=42",
        "edge-1; error=http_request_error; status-code=429",
        'proxy.example.net; error=http_protocol_error; details="Bad header"',
        '"Edge 7"; next-hop="backend.example.org:8001"; next-protocol=h2; received-status=503',
        'r34.example.net; error=dns_error; rcode="NXDOMAIN", ExampleCDN',
      ],
    ],
  ];
}
