// What a person does on the playground, and what they see there.
import type { Locator, Page } from "playwright-core";
import { settled } from "./site.js";

/** The editor. */
export const editorOf = (page: Page): Locator => page.getByRole("textbox", { name: "Headers" });

/** The rows of a list. */
export const rowsOf = (page: Page, list: "Findings" | "Values" | "Entries"): Locator =>
  page.getByRole("list", { name: list }).getByRole("button");

/** The lines that the editor shows. */
export const linesOf = (page: Page): Promise<string[]> => page.locator(".cm-line").allTextContents();

/** The totals of the findings. */
export const summaryOf = (page: Page): Promise<string> => page.locator(".pg").getByRole("status").innerText();

/** Pastes from the clipboard over all the editor's text. */
export async function paste(page: Page, text: string): Promise<void> {
  await editorOf(page).focus();
  await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.press("ControlOrMeta+v");
  await settled(page);
}

/** Drops a file on the editor, and does not wait for its results. */
export async function drop(page: Page, name: string, content: string): Promise<void> {
  const dataTransfer = await page.evaluateHandle(
    (file) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([file.content], file.name));
      return transfer;
    },
    { name, content },
  );
  await editorOf(page).dispatchEvent("drop", { dataTransfer });
}

/** Turns a switch over. */
export async function flip(page: Page, name: "Strict" | "Security" | "Show secrets"): Promise<void> {
  await page.getByRole("switch", { name }).click();
  await settled(page);
}
