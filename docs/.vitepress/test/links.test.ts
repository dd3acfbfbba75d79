import assert from "node:assert/strict";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { after, describe, it } from "node:test";
import { linkFaults } from "../checks/links.js";
import { siteLink } from "../routes.js";
import { manualSidebar } from "../sidebar.js";

function folderWith(files: Record<string, string>): string {
  const folder = mkdtempSync(join(tmpdir(), "fieldline-site-"));
  after(() => rmSync(folder, { recursive: true }));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return folder;
}

describe("the check of a built site", () => {
  const others = { "api/index.html": '<h2 id="größe">', "a.svg": "" };
  const cases: [html: string, fault?: string][] = [
    ['<a href="/base/api/#gr%C3%B6%C3%9Fe">'],
    ['<a href="./api/index.html"><a href="#top" id="top"><img src="a.svg">'],
    ['<a href="https://example.com/none#none"><img src="data:,">'],
    ['<a href="/base/none.html">', "/base/none.html does not exist"],
    ['<a href="/api/">', "/api/index.html does not exist"],
    ['<a href="api/#none">', "/base/api/index.html has no anchor #none"],
    ['<svg><a href="#rule-none"></a></svg>', "/base/index.html has no anchor #rule-none"],
    ['<img srcset="a.svg 1x, b.svg 2x">', "/base/b.svg does not exist"],
    ['<script src="//example.com/a.js"></script>', "https://example.com/a.js is on another origin"],
    ['<link rel="stylesheet" href="https://example.com/a.css">', "https://example.com/a.css is on another origin"],
  ];
  for (const [html, fault] of cases) {
    it(`${fault ? "fails" : "passes"} ${html}`, () => {
      const faults = linkFaults(folderWith({ ...others, "index.html": html }), "/base/");
      assert.deepEqual(faults, fault ? [`${fault}, in /base/index.html`] : []);
    });
  }

  it("fails a web font", () => {
    const folder = folderWith({ "a.css": "@font-face{src:url(https://example.com/a.woff2)}" });
    assert.deepEqual(linkFaults(folder, "/"), ["https://example.com/a.woff2 is on another origin, in /a.css"]);
  });
});

describe("a link between files of the repository", () => {
  const cases = [
    ["docs/hal.md", "links.md#paging", "/links.md#paging"],
    ["docs/hal.md", "#reading", "#reading"],
    ["docs/hal.md", "https://example.com/a.md", "https://example.com/a.md"],
    ["docs/hal.md", "../README.md#limits", "/index.md#limits"],
    ["docs/hal.md", "../examples/shop/", "/source/examples/shop.md"],
    ["docs/hal.md", "../.ci/run", "/source/ci/run.md"],
    ["docs/hal.md", "header-reference.md#set-cookie", "/header/set-cookie.md"],
    ["docs/hal.md", "header-reference.md#departures", "/header/departures.md"],
    ["README.md", "docs/header-reference.md", "/header/index.md"],
    ["README.md", "CHANGELOG.md", "/changelog.md"],
  ] as const;
  for (const [from, target, route] of cases) {
    it(`leads from ${from} by ${target} to ${route}`, () => assert.equal(siteLink(from, target), route));
  }
});

describe("the sidebar", () => {
  it("gives a page its own title", () => {
    const items = manualSidebar(folderWith({ "hal.md": "# Reading `HAL`\n" })).flatMap((group) => group.items);
    assert.deepEqual(items, [{ text: "Reading HAL", link: "/hal" }]);
  });

  it("refuses a page that is in no group", () => {
    assert.throws(() => manualSidebar(folderWith({ "new.md": "# New\n" })), /docs\/new.md is not in the sidebar/);
  });
});
