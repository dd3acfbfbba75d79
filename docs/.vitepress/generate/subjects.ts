import { basename, dirname } from "node:path";

/** The folders of src/headers, by the titles that the site gives them. */
const titles: Readonly<Record<string, string>> = {
  addresses: "Addresses",
  apis: "APIs",
  auth: "Authentication",
  caching: "Caching",
  "client-hints": "Client hints",
  conditions: "Conditional requests",
  connection: "Connections",
  content: "Content",
  cookies: "Cookies",
  cors: "CORS",
  dates: "Dates",
  "fetch-metadata": "Fetch metadata",
  integrity: "Digests and signatures",
  isolation: "Isolation and permissions",
  links: "Links",
  mime: "MIME",
  negotiation: "Negotiation",
  policy: "Browser policies",
  proxies: "Proxies",
  push: "Web Push",
  ranges: "Ranges",
  "rate-limits": "Rate limits",
  software: "Software",
  tracing: "Tracing",
  uploads: "Uploads",
  webdav: "WebDAV",
  websocket: "WebSocket",
};

/** The headers of one folder of src/headers. */
export interface Subject<Entry> {
  readonly folder: string;
  readonly title: string;
  readonly entries: readonly Entry[];
}

/** Headers by their subjects, in the order of the titles. */
export function bySubject<Entry extends { readonly file: string }>(entries: readonly Entry[]): Subject<Entry>[] {
  const folderOf = ({ file }: Entry): string => basename(dirname(file));
  return [...new Set(entries.map(folderOf))]
    .map((folder) => {
      const title = titles[folder];
      if (!title) throw new Error(`Give src/headers/${folder} a title in docs/.vitepress/generate/subjects.ts`);
      return { folder, title, entries: entries.filter((entry) => folderOf(entry) === folder) };
    })
    .sort((a, b) => a.title.localeCompare(b.title, "en"));
}
