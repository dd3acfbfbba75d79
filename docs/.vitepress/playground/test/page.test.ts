// Drives the built site. Every wait is for something that the page shows, and nothing depends on a time.
import assert from "node:assert/strict";
import { after, test } from "node:test";
import type { Locator, Page } from "playwright-core";
import { examples } from "../page/examples.js";
import { drop, editorOf, flip, linesOf, paste, rowsOf, summaryOf } from "./actions.js";
import { archiveOf, secret } from "./archives.js";
import { settled, startSite } from "./site.js";

const site = await startSite();
after(() => site.close());

/** All that the page has put where it would outlive a visit. */
async function storedBy(page: Page): Promise<unknown> {
  const inPage = await page.evaluate(async () => ({
    local: { ...localStorage },
    session: { ...sessionStorage },
    databases: await indexedDB.databases(),
    caches: await caches.keys(),
    history: [history.length, history.state, location.href, document.title, window.name],
  }));
  return { ...inPage, cookies: await page.context().cookies() };
}

/** A test on a new page. Whatever it does, the page must send nothing, store nothing and throw nothing. */
function onPage(name: string, run: (page: Page) => Promise<void>): void {
  test(name, async () => {
    const { page, requests, errors } = await site.visit();
    const stored = await storedBy(page);
    const loaded = new Set(requests);
    await run(page);
    // The browser asks for an icon, and the site for the pages that its menu links to, when they have time.
    const ofTheSite = await page.evaluate(() => [...document.querySelectorAll("link")].map(({ href }) => href));
    for (const url of [...ofTheSite, `${site.origin}/favicon.ico`]) loaded.add(url);
    const sent = requests.filter((url) => !/^(?:blob|data):/.test(url));
    assert.deepEqual(
      sent.filter((url) => !url.startsWith(`${site.origin}/`) || url.includes("?")),
      [],
    );
    assert.deepEqual(
      sent.filter((url) => !loaded.has(url)),
      [],
    );
    assert.deepEqual(await storedBy(page), stored);
    assert.deepEqual(errors, []);
    await page.context().close();
  });
}

const node = (page: Page, name: RegExp): Locator => page.getByRole("treeitem", { name });
const focused = (locator: Locator): Promise<void> => locator.and(locator.page().locator(":focus")).waitFor();
const lit = (page: Page, text: RegExp): Promise<void> => editorOf(page).locator("mark", { hasText: text }).waitFor();
const holdsSecret = async (page: Page): Promise<boolean> => (await page.content()).includes(secret);

onPage("a paste gets its findings in the text, their fixes, and its values", async (page) => {
  await paste(page, "HTTP/1.1 200 OK\r\nX-Name: é😀\r\nETag: abc\r\nContent-Type: text/html; charset=UTF-8\r\n");
  assert.match(await summaryOf(page), /^1 message: 1 error/);
  assert.match(
    await rowsOf(page, "Findings").first().innerText(),
    /error\s+ETag: .*\s+Fix: Put the tag in double quotes.*\s+line 3/,
  );
  assert.deepEqual(await page.locator(".cm-lintRange-error").allTextContents(), ["abc"]);
  assert.match(await rowsOf(page, "Values").last().innerText(), /mediaType: "text\/html"/);
});

onPage("findings follow the typing, and half a name stays readable", async (page) => {
  await page.getByRole("button", { name: "Clear" }).click();
  await settled(page);
  await page.keyboard.type("Age: x\nVar");
  await settled(page);
  assert.deepEqual(await linesOf(page), ["Age: x", "Var"]);
  assert.match(await summaryOf(page), /2 errors/);
  await page.keyboard.type("y: Accept");
  await settled(page);
  assert.match(await summaryOf(page), /1 error,/);
});

onPage("every example has a finding and a tree", async (page) => {
  for (const { name } of examples) {
    await page.getByRole("button", { name, exact: true }).click();
    await settled(page);
    assert.match(await summaryOf(page), /: [1-9] errors?,/);
    await page.getByRole("treeitem").first().waitFor();
  }
});

onPage("the tree is that of the header under the cursor, and a node lights its text", async (page) => {
  await paste(page, "curl https://a.example -H 'Range: bytes=0-9' \\\n  -H 'Accept: text/html, image/png;q=0.5'");
  await node(page, /^subtype png$/).hover();
  await lit(page, /^png$/);
  await page.locator(".cm-line").first().click();
  await node(page, /^int-range 0-9$/).hover();
  await lit(page, /^0-9$/);
});

onPage("strict refuses a departure, and security adds findings", async (page) => {
  await paste(page, "HTTP/1.1 200 OK\nContent-Type: text/html\nSet-Cookie: a=b; Domain=.a.example");
  const cookie = rowsOf(page, "Values").last();
  assert.match(await summaryOf(page), /0 errors, 1 warning/);
  assert.match(await cookie.innerText(), /domain: "a.example"/);
  await flip(page, "Strict");
  assert.match(await summaryOf(page), /1 error, 0 warnings/);
  assert.match(await cookie.innerText(), /not read: expected/);
  const aboutPolicy = rowsOf(page, "Findings").filter({ hasText: "Content-Security-Policy" });
  assert.equal(await aboutPolicy.count(), 0);
  await flip(page, "Security");
  assert((await aboutPolicy.count()) > 0);
});

onPage("no secret is ever in the page until it is asked for", async (page) => {
  const leaks = await page.evaluateHandle((hidden) => {
    const seen = { count: 0 };
    const everything = { subtree: true, childList: true, characterData: true, attributes: true };
    new MutationObserver(() => {
      if (document.body.textContent.includes(hidden)) seen.count++;
    }).observe(document.body, everything);
    return seen;
  }, secret);
  await paste(
    page,
    `GET /?token=${secret} HTTP/1.1\nHost: a.example\nAuthorization: Bearer ${secret}\nCookie: sid=${secret}`,
  );
  await page.keyboard.type(`; b=${secret}`);
  await settled(page);
  await node(page, /^Cookie sid=\*{11}; b=\*{11}$/).waitFor();
  assert.equal((await linesOf(page))[2], "Authorization: Bearer ***********");
  assert.equal(await holdsSecret(page), false);
  assert.deepEqual(await leaks.jsonValue(), { count: 0 });

  await flip(page, "Show secrets");
  await node(page, new RegExp(`^Cookie sid=${secret}`)).waitFor();
  assert.equal((await linesOf(page))[2], `Authorization: Bearer ${secret}`);
  assert.match(await rowsOf(page, "Values").last().innerText(), new RegExp(secret));
  await flip(page, "Show secrets");
  await node(page, /^Cookie sid=\*/).waitFor();
  assert.equal(await holdsSecret(page), false);
  assert.equal(await editorOf(page).getAttribute("spellcheck"), "false");
});

onPage("markup stays text, and control characters are spelled out", async (page) => {
  const markup = "<img src=/sent onerror=alert(1)><b>{{1+1}}</b>";
  const hasElements = async (): Promise<boolean> => (await page.locator(".pg :is(img[src], b)").count()) > 0;
  await paste(
    page,
    `HTTP/1.1 200 OK\nX-Note: ${markup}\nX-File: a\u202Egpj.exe\nContent-Disposition: inline; filename="${markup}"`,
  );
  await page.getByRole("treeitem").filter({ hasText: markup }).first().waitFor();
  assert.deepEqual((await linesOf(page)).slice(1, 3), [`X-Note: ${markup}`, "X-File: a\\u{202e}gpj.exe"]);
  assert((await rowsOf(page, "Values").first().innerText()).includes(markup));
  assert(!(await page.content()).includes("\u202E"));
  assert.equal(await hasElements(), false);

  await drop(page, `${markup}.har`, archiveOf(1).replace("item", markup).replace("v0", markup));
  await settled(page);
  assert((await rowsOf(page, "Findings").first().innerText()).includes(markup));
  assert.equal(await hasElements(), false);
});

onPage("unusable input gets the command's message", async (page) => {
  const alert = page.locator(".pg").getByRole("alert");
  await paste(page, "hello there");
  assert.match(await alert.innerText(), /found no HTTP message; expected "Name: value" lines/);
  await paste(page, archiveOf(2).slice(0, -9));
  assert.match(await alert.innerText(), /the JSON is broken/);
  assert.equal(await holdsSecret(page), false);
});

onPage("a dropped archive is grouped by host, its entries open, and closing it brings the text back", async (page) => {
  const before = await linesOf(page);
  await drop(page, "page.har", archiveOf(3));
  await settled(page);
  assert.match(await summaryOf(page), /^6 messages: 6 errors/);
  const hosts = await page.getByRole("list", { name: "Findings" }).getByRole("heading").allInnerTexts();
  assert.deepEqual(hosts.slice(0, 3), ["host0.example", "host1.example", "host2.example"]);
  await rowsOf(page, "Findings").filter({ hasText: "etag: v2" }).click();
  await node(page, /^ETag v2$/).waitFor();
  assert.deepEqual(await page.locator(".cm-activeLine").allTextContents(), ["etag: v2"]);

  await page.getByRole("button", { name: "All entries" }).click();
  await rowsOf(page, "Entries").nth(1).click();
  await editorOf(page)
    .getByText("GET https://host1.example/item/1?access_token=***********", { exact: true })
    .waitFor();
  assert.equal(await holdsSecret(page), false);
  await flip(page, "Show secrets");
  assert.equal((await linesOf(page))[2], `authorization: Bearer ${secret}`);
  await flip(page, "Show secrets");
  await page.getByRole("button", { name: "Close" }).click();
  await settled(page);
  assert.deepEqual(await linesOf(page), before);
});

onPage("a picked text file can be edited", async (page) => {
  const choosing = page.waitForEvent("filechooser");
  await page.getByRole("button", { name: "Open a file" }).click();
  await (await choosing).setFiles({
    name: "a.txt",
    mimeType: "text/plain",
    buffer: Buffer.from("\uFEFFAge: 1\r\n", "utf16le"),
  });
  await node(page, /^Age 1$/).waitFor();
  await editorOf(page).press("End");
  await page.keyboard.type("0");
  await node(page, /^Age 10$/).waitFor();
});

onPage("a 20 MB archive shows progress and a bounded list, and a newer input ends its check", async (page) => {
  const archive = archiveOf(10_200);
  assert(archive.length > 20_000_000);
  const steps = await page.evaluateHandle(() => {
    const seen = new Set<string>();
    new MutationObserver(() => {
      const bar = document.querySelector("progress");
      if (bar?.hasAttribute("value")) seen.add(`of ${bar.max}`);
    }).observe(document.body, { subtree: true, childList: true, attributes: true });
    return seen;
  });
  await drop(page, "large.har", archive);
  await settled(page);
  assert.deepEqual(await steps.evaluate((seen) => [...seen]), ["of 20400"]);
  assert.match(await summaryOf(page), /^20400 messages: 20400 errors/);
  assert((await page.locator(".pg *").count()) < 2000);
  await page.getByRole("button", { name: "All entries" }).click();
  await page.getByRole("searchbox", { name: "Filter" }).fill("item/10199");
  await rowsOf(page, "Entries").filter({ hasText: "item/10199" }).click();
  await editorOf(page).getByText("v10199").waitFor();

  // Both clicks are in one task, so the second surely comes while the archive is being checked again.
  const [worker] = page.workers();
  const ending = worker?.waitForEvent("close");
  assert(ending);
  await page.evaluate(async () => {
    document.querySelector<HTMLElement>(".pg-switch")?.click();
    await Promise.resolve();
    document.querySelector<HTMLElement>(".pg-examples button")?.click();
  });
  await ending;
  await settled(page);
  assert.match(await summaryOf(page), /^1 message/);
});

onPage("a huge paste is listed by its entries", async (page) => {
  await paste(
    page,
    `GET / HTTP/1.1\nHost: a.example\nCookie: a=${secret}\n\nHTTP/1.1 204 No Content\nETag: x\n\n`.repeat(3000),
  );
  assert.match(await summaryOf(page), /^6000 messages: 3000 errors/);
  assert.match(await rowsOf(page, "Findings").first().innerText(), /3000 times, first in entry 1/);
  assert.equal(await holdsSecret(page), false);
});

onPage("the keyboard alone reaches the findings, their places and the tree", async (page) => {
  const press = async (...keys: string[]): Promise<void> => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await paste(page, "Accept: text/html\nAge: x\nIf-Match: abc");
  await press("Tab");
  await focused(rowsOf(page, "Findings").first());
  const [first = ""] = await rowsOf(page, "Findings").allInnerTexts();
  await press("ArrowDown");
  await focused(rowsOf(page, "Findings").nth(1));
  await press("Home", "Enter");
  await focused(editorOf(page));
  assert.match(first, /Age/);
  await page.keyboard.type("1");
  await settled(page);
  assert.equal((await linesOf(page))[1], "Age: 1x");

  await press("Tab", "Tab", "Home", "Enter");
  await node(page, /^Accept text/).waitFor();
  await press("Tab", "ArrowRight", "ArrowDown");
  await focused(node(page, /^type text$/));
  await lit(page, /^text$/);
  await press("ArrowLeft", "ArrowLeft");
  await page.getByRole("treeitem", { name: /^media-range/, expanded: false }).waitFor();
  assert.equal(await node(page, /^type text$/).count(), 0);
  await press("Shift+Tab", "Shift+Tab", "Shift+Tab", "Shift+Tab", "Shift+Tab", "Shift+Tab", "Space");
  await page.getByRole("switch", { name: "Show secrets", checked: true }).waitFor();
});
