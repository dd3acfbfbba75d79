import { XForwardedFor } from "../headers/proxies/x-forwarded.js";
import type { HeaderSource } from "../headers/source.js";
import { type AddressHeader, hopWalker, namesClients } from "./hops.js";
import { addressOf, type IpAddress, readAddress, readRange } from "./ip-ranges.js";

/** Which proxies stand before a server, and where they name their client. */
export interface ProxyOptions {
  /** The one header that your proxies write: `XForwardedFor`, `Forwarded` or `XRealIp`. No other is read. */
  readonly header: AddressHeader;
  /** How many proxies every request passes, or their addresses and CIDR ranges. */
  readonly trust: number | readonly string[];
}

/** Whether a hop is a trusted proxy. The peer is hop 0. */
type Trust = (address: IpAddress | undefined, hop: number) => boolean;

function trustOf(trust: ProxyOptions["trust"]): Trust {
  if (typeof trust === "number" && Number.isInteger(trust) && trust >= 0) return (_address, hop) => hop < trust;
  if (!Array.isArray(trust))
    throw new TypeError('trust must be a whole number of proxies, or a list of ranges such as ["10.0.0.0/8"]');
  const ranges = trust.map((text) => {
    const range = typeof text === "string" && readRange(text);
    if (range) return range;
    throw new TypeError(`trust takes addresses and ranges such as "10.0.0.0/8", and not ${JSON.stringify(text)}`);
  });
  return (address) => address !== undefined && ranges.some((contains) => contains(address));
}

/**
 * Makes a function that gives a request's client address, from the request and the address of its socket's peer. It
 * goes from the peer leftwards through the header, and stops at the first hop that is not trusted, so nothing that a
 * client forges counts. It gives `undefined` where that hop is no address. A mistake in the options throws a `TypeError`.
 * @example
 * const clientOf = behindProxies({ header: XForwardedFor, trust: ["10.0.0.0/8", "::1"] });
 * clientOf(req, req.socket.remoteAddress); // "198.51.100.7"
 */
export function behindProxies({
  header,
  trust,
}: ProxyOptions): (request: HeaderSource, peer: string | undefined) => string | undefined {
  if (!namesClients(header)) throw new TypeError("header must be XForwardedFor, Forwarded or XRealIp, and not a name");
  const isTrusted = trustOf(trust);
  // This header's addresses are those of `readAddress`, and need no second reading.
  const toAddress = header === XForwardedFor ? addressOf : readAddress;
  const walkHops = hopWalker(header);
  return (request, peer) => {
    let client = readAddress(peer);
    let hop = 0;
    if (!isTrusted(client, hop)) return client?.text;
    walkHops(request, (named) => {
      client = toAddress(named);
      return isTrusted(client, ++hop);
    });
    return client?.text;
  };
}
