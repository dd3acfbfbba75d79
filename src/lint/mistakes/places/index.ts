import type { Header } from "../../../headers/header.js";
import { fetchMetadata, policies } from "./browsers.js";
import { apis, content, links } from "./content.js";
import { credentials } from "./credentials.js";
import type { Row } from "./row.js";
import { caching, connections } from "./transport.js";

function byHeader(rows: readonly Row[]): Map<Header, Row[]> {
  const map = new Map<Header, Row[]>();
  for (const row of rows) map.set(row.header, [...(map.get(row.header) ?? []), row]);
  return map;
}

/** The rows of each shipped header that has words. A header of the user's own has none, whatever its name. */
export const rowsByHeader: ReadonlyMap<Header, readonly Row[]> = byHeader(
  [caching, connections, content, links, apis, credentials, policies, fetchMetadata].flat(2),
);
