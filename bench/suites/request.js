// A whole browser request through the typed view, beside @remix-run/headers: the same seven headers read from each.
import { SuperHeaders } from "@remix-run/headers";
import { readHeaders } from "../../dist/index.js";
import { printTable, race } from "../measure.js";
import { draw } from "../traffic.js";

const names =
  `host user-agent accept accept-encoding accept-language cookie referer cache-control if-none-match priority
  sec-ch-ua sec-ch-ua-mobile sec-ch-ua-platform sec-fetch-dest sec-fetch-mode sec-fetch-site`.split(/\s+/);
const columns = names.map((name) => draw(name === "if-none-match" ? "etag" : name, 200));
const records = columns[0].map((_, row) =>
  Object.fromEntries(names.map((name, column) => [name, columns[column][row]])),
);

const use = (view) => [
  view.accept,
  view.acceptEncoding,
  view.acceptLanguage,
  view.cookie,
  view.cacheControl,
  view.ifNoneMatch,
  view.host,
];
const sources = { "Node's headers": records, "Fetch Headers": records.map((record) => new Headers(record)) };

printTable(
  Object.entries(sources).map(([source, inputs]) => {
    const { ours, theirs } = race({
      ours: [(headers) => use(readHeaders(headers)), inputs],
      theirs: [(headers) => use(new SuperHeaders(headers)), inputs],
    });
    return {
      Source: source,
      "fieldline, ns": ours.toFixed(0),
      "@remix-run/headers, ns": theirs.toFixed(0),
      Ratio: (theirs / ours).toFixed(2),
    };
  }),
);
