// IP addresses as numbers, to find them in CIDR ranges.

import { XForwardedFor } from "../headers/proxies/x-forwarded.js";

/** An address. One that maps IPv4 into IPv6 (RFC 4291 §2.5.5.2) counts as the IPv4 address. */
export interface IpAddress {
  readonly text: string;
  /** Its bits, in groups of 16: two for IPv4, and eight for IPv6. */
  readonly groups: readonly number[];
}

/** Whether an address lies in a range. */
export type IpRange = (address: IpAddress) => boolean;

const [dot, colon, percent, zero] = [46, 58, 37, 48];

function groupsOfIpv4(text: string, from = 0): [number, number] {
  let bits = 0;
  let octet = 0;
  for (let at = from; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === percent) break;
    if (code === dot) bits = (bits << 8) | octet;
    octet = code === dot ? 0 : octet * 10 + code - zero;
  }
  return [bits >> 8, ((bits & 0xff) << 8) | octet];
}

/** The value of a hexadecimal digit in lower case. */
const digitOf = (code: number): number => (code < colon ? code - zero : code - 87);

/** The groups of an address that is known to be valid. It may end in an IPv4 address, and in a zone. */
function groupsOfIpv6(text: string): number[] {
  const groups: number[] = [];
  let gap = 0;
  let start = 0;
  let group = 0;
  for (let at = 0; at <= text.length; at++) {
    const code = at < text.length ? text.charCodeAt(at) : percent;
    if (code === dot) groups.push(...groupsOfIpv4(text, start));
    else if (code !== colon && code !== percent) group = group * 16 + digitOf(code);
    else if (at > start) groups.push(group);
    else gap = groups.length;
    if (code === dot || code === percent) break;
    if (code === colon) [start, group] = [at + 1, 0];
  }
  const zeros = 8 - groups.length;
  const all = [0, 0, 0, 0, 0, 0, 0, 0];
  for (const [index, each] of groups.entries()) all[index < gap ? index : index + zeros] = each;
  return all;
}

const mappedPrefix = [0, 0, 0, 0, 0, 0xffff];

/** The address of a node that a header's rule has read. "unknown" and an alias have none. */
export function addressOf(text: string | undefined): IpAddress | undefined {
  if (text === undefined || text === "unknown" || text[0] === "_") return undefined;
  if (!text.includes(":")) return { text, groups: groupsOfIpv4(text) };
  const groups = groupsOfIpv6(text);
  if (mappedPrefix.some((group, index) => group !== groups[index])) return { text, groups };
  const [high = 0, low = 0] = groups.slice(mappedPrefix.length);
  return { text: `${high >> 8}.${high & 0xff}.${low >> 8}.${low & 0xff}`, groups: [high, low] };
}

/** A node in lower case, without brackets or port. A member of X-Forwarded-For has each form in which one is written. */
function bareNode(written = ""): string | undefined {
  const nodes = XForwardedFor.safeParse(written).value;
  return nodes?.length === 1 ? nodes[0]?.address : undefined;
}

/** Reads an address, which may have a port. Any other text, such as "unknown" or an alias, is `undefined`. */
export function readAddress(written: string | undefined): IpAddress | undefined {
  return addressOf(bareNode(written));
}

/** Reads an address, or a range such as "10.0.0.0/8" (RFC 4632 §3.1, RFC 4291 §2.3). Any other text is `undefined`. */
export function readRange(text: string): IpRange | undefined {
  const [, first, prefix] = /^([^/%]+)(?:\/(\d{1,3}))?$/.exec(text) ?? [];
  // The comparison leaves out ports and brackets.
  const start = bareNode(first) === first?.toLowerCase() ? readAddress(first) : undefined;
  if (!start) return undefined;
  const writtenWidth = text.includes(":") ? 128 : 32;
  const hostBits = writtenWidth - Number(prefix ?? writtenWidth);
  const networkBits = start.groups.length * 16 - hostBits;
  // There are too few where a mapped address has an IPv4 prefix, as in "::ffff:10.0.0.0/8".
  if (hostBits < 0 || networkBits < 0) return undefined;
  const masks = start.groups.map((_, index) => ~(0xffff >> Math.min(Math.max(networkBits - index * 16, 0), 16)));
  return ({ groups }) =>
    groups.length === masks.length &&
    masks.every((mask, index) => (((groups[index] ?? 0) ^ (start.groups[index] ?? 0)) & mask) === 0);
}
