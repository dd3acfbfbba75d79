import { writtenByBrowser } from "./authors.js";
import type { WrittenHead } from "./head.js";

/** A `{{variable}}`, as .http files, Postman and templates have it. */
export const templateVariable = /\{\{[^{}]+\}\}/;

/** Marks the values that hold a variable. A tool fills them in, so as for a browser's own, nothing is reported on them. */
export function withVariables(written: WrittenHead, variable: RegExp = templateVariable): WrittenHead {
  const hasVariable = (key: string, value: string): boolean => variable.test(key) || variable.test(value);
  const hasAny = written.head.headers.some(([name, value]) => hasVariable(name, value));
  return hasAny ? writtenByBrowser(written, hasVariable) : written;
}
