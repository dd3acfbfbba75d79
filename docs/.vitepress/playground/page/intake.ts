// Input that arrives anywhere on the page. A browser would leave the page for a file that is dropped beside the editor.
import type { Ref } from "vue";
import { isEditable } from "../limits.js";
import type { Session } from "./session.js";

const isInField = ({ target }: Event): boolean =>
  target instanceof Element && target.closest("input, .cm-content") !== null;

/** Opens each file that is dropped or pasted, and each text that no field takes, until the signal aborts. */
export function takeDropsAndPastes(
  { openFile, openText }: Session,
  isDragging: Ref<boolean>,
  signal: AbortSignal,
): void {
  const on = <Name extends keyof DocumentEventMap>(
    name: Name,
    listener: (event: DocumentEventMap[Name]) => void,
  ): void => document.addEventListener(name, listener, { signal });

  on("dragover", (event) => {
    isDragging.value = event.dataTransfer?.types.includes("Files") ?? false;
    if (isDragging.value) event.preventDefault();
  });
  on("dragleave", ({ relatedTarget }) => {
    if (!relatedTarget) isDragging.value = false;
  });
  on("drop", (event) => {
    isDragging.value = false;
    const file = event.dataTransfer?.files[0];
    const text = event.dataTransfer?.getData("text/plain") ?? "";
    if (file) openFile(file);
    else if (!isEditable(text)) openText(text);
    else return;
    event.preventDefault();
  });
  on("paste", (event) => {
    const file = event.clipboardData?.files[0];
    // The editor has dealt with a text of its own, and reading a long one again would take time.
    if (!file && (event.defaultPrevented || isInField(event))) return;
    const text = event.clipboardData?.getData("text/plain") ?? "";
    if (file && (text === "" || text.endsWith(file.name))) openFile(file);
    else if (text !== "" && !event.defaultPrevented) openText(text);
  });
}
