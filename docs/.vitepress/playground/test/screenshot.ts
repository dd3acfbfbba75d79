// Makes docs/playground.png from the built site: `npm --prefix docs run screenshot`.
import { fileURLToPath } from "node:url";
import { rowsOf } from "./actions.js";
import { startSite } from "./site.js";

const site = await startSite();
try {
  const { page } = await site.visit({
    viewport: { width: 1360, height: 912 },
    colorScheme: "light",
  });
  await rowsOf(page, "Values").filter({ hasText: "Link" }).click();
  await page.getByRole("treeitem", { name: /^link-value .*next/ }).hover();
  await page.locator(".pg-lit").waitFor();
  const clip = { x: 0, y: 66, width: 1360, height: 836 };
  await page.screenshot({ path: fileURLToPath(new URL("../../../playground.png", import.meta.url)), clip });
} finally {
  await site.close();
}
