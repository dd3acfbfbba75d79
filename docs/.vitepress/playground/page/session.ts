// The state of the page, and what each action does to it.
import { computed, reactive, shallowReactive, watch } from "vue";
import { createEditor, type Editor } from "../editor/editor.js";
import { isEditable, pageOf, withEditorLines } from "../limits.js";
import type { EntryRow, Explanation, FindingRow, Page, Progress, Range, Sheet, ValueRow } from "../shapes.js";
import { createChecker } from "./checker.js";

/** A file, or a paste that cannot be edited. */
interface Opened {
  readonly name: string;
  readonly blob: Blob;
  /** It was the editor's own text, so there is no other to go back to. */
  readonly wasEdited?: boolean;
}

interface State {
  opened: Opened | undefined;
  isBusy: boolean;
  progress: Progress | undefined;
  summary: string;
  isUsable: boolean;
  filter: string;
  findings: Page<FindingRow>;
  entries: Page<EntryRow>;
  sheet: Sheet | undefined;
  cursor: { readonly at: number; readonly line: Range };
  explanation: Explanation | undefined;
}

/** The index of the value that is nearest to the cursor, of those in its line if there are any. */
function nearestValue(values: readonly ValueRow[], { at, line }: State["cursor"]): number {
  let nearest = { index: -1, distance: Infinity };
  for (const [index, { from, to }] of values.entries()) {
    const isInLine = from <= line.to && to >= line.from;
    const distance = Math.max(from - at, at - to, 0) + (isInLine ? 0 : 2 ** 32);
    if (distance < nearest.distance) nearest = { index, distance };
  }
  return nearest.index;
}

const pasted = (text: string): Opened => ({ name: "Pasted text", blob: new Blob([text]) });

const emptySheet: Sheet = { text: "", secrets: { certain: [], possible: [] }, marks: [], values: [] };

/** The page's state and actions. Nothing works before `mount`. */
export function createSession() {
  const switches = reactive({ strict: false, security: false, showSecrets: false });
  const state = shallowReactive<State>({
    opened: undefined,
    isBusy: true,
    progress: undefined,
    summary: "",
    isUsable: true,
    filter: "",
    findings: pageOf([], 0),
    entries: pageOf([], 0),
    sheet: undefined,
    cursor: { at: 0, line: { from: 0, to: 0 } },
    explanation: undefined,
  });
  const current = computed(() => nearestValue(state.sheet?.values ?? [], state.cursor));
  let editor: Editor | undefined;
  /** The input of the read that the worker is at, and a text that waits for that to end. */
  let reading: string | Blob | undefined;
  let waiting: string | undefined;
  let openEntry: number | undefined;

  const checker = createChecker(
    (progress) => {
      if (state.opened) state.progress = progress;
    },
    (reason) => {
      [reading, waiting] = [undefined, undefined];
      clearResults();
      Object.assign(state, {
        isBusy: false,
        progress: undefined,
        isUsable: false,
        summary: `the check failed (${reason})`,
      });
    },
  );

  function clearResults(): void {
    Object.assign(state, {
      findings: pageOf([], 0),
      entries: pageOf([], 0),
      sheet: undefined,
      explanation: undefined,
      summary: "",
    });
    if (state.opened) editor?.show({ ...emptySheet, entry: 0 });
  }

  /** Asks a question, and drops its answer if a newer input has come since. */
  async function whileCurrent<Value>(question: Promise<Value>, use: (value: Value) => void): Promise<void> {
    const value = await question;
    if (reading === undefined) use(value);
  }

  const listFindings = (start: number): Promise<void> =>
    whileCurrent(checker.ask("findings", state.filter, start), (findings) => Object.assign(state, { findings }));

  const listEntries = (start: number): Promise<void> =>
    whileCurrent(checker.ask("entries", state.filter, start), (entries) => Object.assign(state, { entries }));

  function showSheet(sheet: Sheet): void {
    const isNew = sheet.entry === undefined ? sheet.text !== editor?.editedText() : sheet.entry !== openEntry;
    openEntry = sheet.entry;
    state.sheet = sheet;
    editor?.show(sheet);
    // A new text opens at its first header that has a value to show.
    const first = sheet.values.find(({ fault, note }) => !fault && !note);
    if (isNew && first) editor?.moveTo(first.from);
  }

  const showEntry = (entry: number): Promise<void> =>
    whileCurrent(checker.ask("open", entry), (sheet) => sheet && showSheet(sheet));

  async function showArchive(): Promise<void> {
    await Promise.all([listFindings(state.findings.start), listEntries(state.entries.start)]);
    const [first] = state.findings.rows;
    await (openEntry === undefined && first ? showFinding(first) : showEntry(openEntry ?? 1));
  }

  async function read(input: string | Blob): Promise<void> {
    // A text is soon read, so its next edit waits for that. Any other work is ended.
    if (typeof reading === "string" && typeof input === "string") {
      waiting = input;
      return;
    }
    if (reading !== undefined) checker.stop();
    [reading, waiting] = [input, undefined];
    Object.assign(state, { isBusy: true, progress: state.opened && { done: 0 } });
    const { sheet, summary, isUsable } = await checker.ask("read", input, { ...switches });
    reading = undefined;
    if (waiting !== undefined) return read(waiting);
    if (sheet) {
      state.opened = undefined;
      showSheet(sheet);
    } else if (typeof input === "string")
      state.opened = { ...pasted(input), wasEdited: input === editor?.editedText() };
    Object.assign(state, {
      isUsable: isUsable || sheet?.text.trim() === "",
      summary: sheet?.text.trim() === "" ? "" : summary,
    });
    await (sheet || !isUsable ? listFindings(state.findings.start) : showArchive());
    if (reading === undefined) Object.assign(state, { isBusy: false, progress: undefined });
  }

  /** Puts another input in place of the present one. */
  function replace(input: string | Opened): void {
    Object.assign(state, { opened: typeof input === "string" ? undefined : input, filter: "", isUsable: true });
    openEntry = undefined;
    if (reading !== undefined) checker.stop();
    reading = undefined;
    if (typeof input === "string") state.findings = { ...state.findings, start: 0 };
    else clearResults();
    void read(typeof input === "string" ? input : input.blob);
  }

  function openText(text: string): void {
    replace(isEditable(text) ? withEditorLines(text) : pasted(text));
  }

  async function showFinding({ range, entry, key }: FindingRow): Promise<void> {
    if (entry !== undefined) await showEntry(entry);
    const place = range ?? state.sheet?.marks.find((mark) => mark.key === key);
    if (place) editor?.moveTo(place.from);
  }

  watch(switches, ({ showSecrets }) => {
    editor?.showSecrets(showSecrets);
    // A large file takes a while, and what was shown of it must not stay that long.
    if (state.opened) clearResults();
    void read(state.opened?.blob ?? waiting ?? (typeof reading === "string" ? reading : editor?.editedText()) ?? "");
  });

  watch([current, () => state.sheet], ([index, sheet]) => {
    if (!sheet) return;
    void whileCurrent(checker.ask("explain", index), (explanation) => Object.assign(state, { explanation }));
  });

  return {
    state,
    switches,
    current,
    openText,
    listFindings,
    listEntries,
    showEntry,
    async goToFinding(row: FindingRow): Promise<void> {
      await showFinding(row);
      editor?.focus();
    },
    openFile: (file: File): void => replace({ name: file.name, blob: file }),
    /** Goes back from a file to the text that was being edited. */
    close: (): void => replace(state.opened?.wasEdited ? "" : (editor?.editedText() ?? "")),
    setFilter(filter: string): void {
      state.filter = filter;
      void Promise.all([listFindings(0), listEntries(0)]);
    },
    moveTo: (at: number): void => editor?.moveTo(at),
    light: (ranges: readonly Range[]): void => editor?.light(ranges),
    focus: (): void => editor?.focus(),
    mount(parent: HTMLElement): void {
      editor = createEditor(parent, {
        onEdit: (text) => void read(text),
        onCursor: (at, { from, to }) => Object.assign(state, { cursor: { at, line: { from, to } } }),
        onOtherInput: openText,
      });
    },
    unmount(): void {
      checker.stop();
      editor?.destroy();
    },
  };
}

/** What the panels of the page share. */
export type Session = ReturnType<typeof createSession>;
