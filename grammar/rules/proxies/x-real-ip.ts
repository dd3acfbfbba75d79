import { End, Field, Or, Sequence } from "../../combinators/index.js";
import type { TypicalTexts } from "../../combinators/typical.js";
import { bareIpv6, type ForwardedNode, node } from "./nodes.js";

// X-Real-IP = node / IPv6address; nginx asks for an address and a port as in RFC 3986, and itself writes no brackets
export const xRealIp = Field<ForwardedNode>("X-Real-IP", Or(Sequence(node, End()), bareIpv6));

/** What the fuzzer starts from. */
export function typicalTexts(): TypicalTexts {
  return [[xRealIp, ["203.0.113.195", "10.0.0.1", "127.0.0.1", "2001:db8::1", "::ffff:192.0.2.1", "192.0.2.43:52000"]]];
}
