import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** The root of the repository. */
export const repository = fileURLToPath(new URL("../../", import.meta.url));

/** The pages of the manual. */
export const docs = join(repository, "docs");

/** The pages that are made for the site. Git ignores them, and their addresses leave this folder out. */
export const generated = join(docs, "generated");

/** The menus that lead to those pages, as JSON. */
export const generatedMenus = join(generated, "menus.json");
