// The hops that proxies wrote into a header, the nearest first. A client writes what stands on the left, so the value is
// cut into members from the right, and the header's rule reads each member alone.

import type { ForwardedElement } from "../../grammar/rules/proxies/forwarded.js";
import type { ForwardedNode } from "../../grammar/rules/proxies/nodes.js";
import { trimBlanks } from "../../grammar/values/blanks.js";
import type { Header } from "../headers/header.js";
import { entryOf, type HeaderSource, linesIn } from "../headers/source.js";

/** A header in which proxies name their client: X-Forwarded-For, Forwarded, X-Real-IP, or one with a value like theirs. */
export type AddressHeader = Pick<
  Header<ForwardedNode | readonly ForwardedNode[] | readonly ForwardedElement[]>,
  "name" | "lines" | "safeParse"
>;

/** Of these headers, only Forwarded has parameters, and so quoted strings. */
function hasParameters(header: AddressHeader): boolean {
  return header.name.toLowerCase() === "forwarded";
}

/** The offset of the comma before the member that ends at `end`, or -1. */
function commaBefore(text: string, end: number, hasQuotes: boolean): number {
  if (!hasQuotes) return text.lastIndexOf(",", end - 1);
  let isQuoted = false;
  for (let at = end - 1; at >= 0; at--) {
    if (text[at] === "," && !isQuoted) return at;
    // A quote within a quoted string has a backslash before it, and the one that opens the string has none.
    if (text[at] === '"') isQuoted = !isQuoted || text[at - 1] === "\\";
  }
  return -1;
}

const isList: (value: unknown) => value is readonly unknown[] = Array.isArray;

/** What one member names as its client: an address, "unknown" or an alias. */
function clientIn(header: AddressHeader, member: string): string | undefined {
  const { value } = header.safeParse(member);
  const hop = isList(value) ? value.length === 1 && value[0] : value;
  if (typeof hop !== "object") return undefined;
  return "address" in hop ? hop.address : hop.for?.address;
}

/** Whether something is a header that reads a client's address. */
export function namesClients(header: AddressHeader): boolean {
  if (typeof header?.safeParse !== "function") return false;
  const address = "192.0.2.1";
  return clientIn(header, hasParameters(header) ? `for=${address}` : address) === address;
}

/** Takes a hop's client, or `undefined` for a hop that names none, and says whether to go on to the next. */
type Visit = (client: string | undefined) => boolean;

/** Makes the function that visits each hop of a request. It reads no further left than it is asked to. */
export function hopWalker(header: AddressHeader): (source: HeaderSource, visit: Visit) => void {
  const name = header.name.toLowerCase();
  const hasQuotes = hasParameters(header);
  return (source, visit) => {
    const entry = entryOf(source, name);
    const text = typeof entry === "string" ? entry : linesIn(entry).join(", ");
    let end = text.length;
    while (end > 0) {
      const comma = commaBefore(text, end, hasQuotes);
      const member = trimBlanks(text.slice(comma + 1, end));
      end = comma;
      // Empty members do not count (RFC 9110 §5.6.1.2).
      if (member === "") continue;
      // What stands before a proxy's line of a single-valued header is no hop, but the client's own line.
      if (!visit(clientIn(header, member)) || header.lines !== "list") return;
    }
  };
}
