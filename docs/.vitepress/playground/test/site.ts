// The built site, served from 127.0.0.1 and opened in Chromium.
import { once } from "node:events";
import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { delimiter, extname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { type BrowserContextOptions, chromium, type Page } from "playwright-core";

const built = fileURLToPath(new URL("../../dist/", import.meta.url));
const mediaTypes: Record<string, string> = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
};

function findChromium(): string {
  const onPath = (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, "chromium"));
  const found = process.env.CHROMIUM ?? onPath.find((path) => existsSync(path));
  if (!found) throw new Error("found no chromium on PATH; install it, or set CHROMIUM to a browser's path");
  return found;
}

/** The playground in a browser of its own, with a record of what it did. */
export interface Visit {
  readonly page: Page;
  /** The URL of each request, also of a worker's. */
  readonly requests: string[];
  /** Uncaught errors, and errors on the console. */
  readonly errors: string[];
}

/** A server and a browser. */
export interface Site {
  readonly origin: string;
  visit(options?: BrowserContextOptions): Promise<Visit>;
  close(): Promise<void>;
}

/** Waits until the page shows the results of its latest input. */
export async function settled(page: Page): Promise<void> {
  await page.locator(".pg:not(.pg-working)").waitFor();
}

/** Serves the site, which must have been built, and starts a Chromium that reaches nothing but loopback. */
export async function startSite(): Promise<Site> {
  if (!existsSync(join(built, "playground.html"))) throw new Error("the site is not built; run npm run site:build");
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url ?? "/", "http://127.0.0.1");
    const body = await readFile(join(built, pathname)).catch(() => undefined);
    response
      .writeHead(body ? 200 : 404, { "content-type": mediaTypes[extname(pathname)] ?? "application/octet-stream" })
      .end(body);
  });
  await once(server.listen(0, "127.0.0.1").unref(), "listening");
  // A server on a port has an AddressInfo.
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const browser = await chromium.launch({
    executablePath: findChromium(),
    args: ["--disable-gpu", "--disable-quic", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"],
  });

  async function visit(options?: BrowserContextOptions): Promise<Visit> {
    const permissions = ["clipboard-read", "clipboard-write"];
    const context = await browser.newContext({ viewport: { width: 1360, height: 860 }, permissions, ...options });
    // A limit for a test that hangs, and no measure of speed.
    context.setDefaultTimeout(120_000);
    const page = await context.newPage();
    const [requests, errors]: [string[], string[]] = [[], []];
    context.on("request", (request) => requests.push(request.url()));
    page.on("pageerror", ({ message }) => errors.push(message));
    page.on("console", (message) => {
      if (message.type() === "error" && !message.location().url.endsWith("/favicon.ico")) errors.push(message.text());
    });
    await page.goto(`${origin}/playground.html`);
    await settled(page);
    return { page, requests, errors };
  }

  return {
    origin,
    visit,
    async close() {
      await browser.close();
      server.close().closeAllConnections();
    },
  };
}
