// The editor, behind the few things that the page does with it.
import { history, historyKeymap, insertNewline, standardKeymap } from "@codemirror/commands";
import { lintGutter, setDiagnostics } from "@codemirror/lint";
import { Annotation, EditorState, type Extension, type TransactionSpec } from "@codemirror/state";
import {
  EditorView,
  highlightActiveLine,
  highlightActiveLineGutter,
  highlightSpecialChars,
  keymap,
  lineNumbers,
  placeholder,
} from "@codemirror/view";
import { escaped, unprintable } from "../../../../src/lint/report/excerpt.js";
import { isEditable, withEditorLines } from "../limits.js";
import type { Range, Sheet } from "../shapes.js";
import { diagnosticOf, litField, setLit } from "./marks.js";
import { setSecrets, setSecretsShown, veil } from "./veil.js";

/** What the editor tells the page. */
export interface EditorEvents {
  onEdit(text: string): void;
  /** The cursor's place, and the line that it is in. */
  onCursor(at: number, line: Range): void;
  /** A paste that cannot be edited here, or that was made over an entry. */
  onOtherInput(text: string): void;
}

/** What the page does with the editor. */
export interface Editor {
  /** Shows a sheet's text with its marks and stars. The text that was being edited outlives an entry's. */
  show(sheet: Sheet): void;
  /** The text that is being edited, or was before an entry was shown. */
  editedText(): string;
  showSecrets(isShown: boolean): void;
  light(ranges: readonly Range[]): void;
  moveTo(at: number): void;
  focus(): void;
  destroy(): void;
}

const byPage = Annotation.define<true>();

const attributes = {
  "aria-labelledby": "pg-input-title",
  // Spell checkers, translators and writing aids send text away.
  spellcheck: "false",
  autocomplete: "off",
  autocorrect: "off",
  autocapitalize: "off",
  writingsuggestions: "false",
  translate: "no",
  "data-gramm": "false",
};

function escapeOf(code: number): HTMLElement {
  return Object.assign(document.createElement("span"), {
    className: "pg-escape",
    textContent: escaped(String.fromCodePoint(code)),
  });
}

function paste(event: ClipboardEvent, { state }: EditorView, { onOtherInput }: EditorEvents): boolean {
  const text = event.clipboardData?.getData("text/plain") ?? "";
  const { from, to } = state.selection.main;
  const whole =
    state.readOnly || !isEditable(text.slice(0, 4096)) ? text : state.sliceDoc(0, from) + text + state.sliceDoc(to);
  if (text === "" || (!state.readOnly && isEditable(whole))) return false;
  onOtherInput(whole);
  return true;
}

function extensionsFor(events: EditorEvents): Extension {
  return [
    EditorState.lineSeparator.of("\n"),
    EditorView.clipboardInputFilter.of(withEditorLines),
    EditorView.contentAttributes.of(attributes),
    EditorView.lineWrapping,
    // The page opens a dropped file itself.
    EditorView.domEventHandlers({
      paste: (event, view) => paste(event, view, events),
      drop: ({ dataTransfer }) =>
        Boolean(dataTransfer?.files.length) || !isEditable(dataTransfer?.getData("text/plain") ?? ""),
    }),
    EditorView.updateListener.of(({ docChanged, selectionSet, state, transactions }) => {
      if (docChanged && !transactions.some((each) => each.annotation(byPage))) events.onEdit(state.doc.toString());
      const { head } = state.selection.main;
      if (docChanged || selectionSet) events.onCursor(head, state.doc.lineAt(head));
    }),
    // Tab is not bound, so it leaves the editor.
    keymap.of([
      ...standardKeymap.filter(({ key }) => key !== "Enter"),
      { key: "Enter", run: insertNewline, shift: insertNewline },
      ...historyKeymap,
    ]),
    history(),
    lintGutter(),
    lineNumbers(),
    highlightActiveLine(),
    highlightActiveLineGutter(),
    placeholder("Paste headers, a curl command or its output, or a HAR archive. You can also drop a file here."),
    litField,
    veil,
    highlightSpecialChars({ specialChars: unprintable, render: escapeOf }),
  ];
}

/** Puts an editor into an element. */
export function createEditor(parent: HTMLElement, events: EditorEvents): Editor {
  const extensions = extensionsFor(events);
  const view = new EditorView({ parent, extensions });
  let edited = view.state;
  let shownEntry: number | undefined;
  let isShown = false;

  const editedState = (): EditorState => (view.state.readOnly ? edited : view.state);

  function show({ text, entry, secrets, marks }: Sheet): void {
    const anchor = entry === shownEntry ? Math.min(view.state.selection.main.head, text.length) : 0;
    edited = editedState();
    if (entry !== undefined)
      view.setState(EditorState.create({ doc: text, extensions: [extensions, EditorState.readOnly.of(true)] }));
    else if (view.state.readOnly) view.setState(edited);
    shownEntry = entry;
    const change: TransactionSpec =
      view.state.doc.toString() === text
        ? { selection: entry === undefined ? view.state.selection : { anchor } }
        : { changes: { from: 0, to: view.state.doc.length, insert: text }, selection: { anchor: 0 } };
    // The text and its stars arrive together.
    view.dispatch({
      ...change,
      annotations: byPage.of(true),
      effects: [setSecrets.of(secrets), setSecretsShown.of(isShown)],
    });
    view.dispatch(setDiagnostics(view.state, marks.map(diagnosticOf)));
    if (change.changes || (entry !== undefined && anchor === 0)) view.scrollDOM.scrollTop = 0;
  }

  /** Scrolls the editor alone, so that what is being pointed at stays under the pointer. */
  function reveal(at: number): void {
    const { scrollDOM } = view;
    const { top, bottom } = view.lineBlockAt(at);
    const exact = view.coordsAtPos(at);
    const [from, to] = exact ? [exact.top - view.documentTop, exact.bottom - view.documentTop] : [top, bottom];
    const isInSight =
      from >= scrollDOM.scrollTop && to + view.defaultLineHeight <= scrollDOM.scrollTop + scrollDOM.clientHeight;
    if (!isInSight) scrollDOM.scrollTop = from - scrollDOM.clientHeight / 3;
  }

  const inText = (at: number): number => Math.min(at, view.state.doc.length);

  return {
    show,
    editedText: () => editedState().doc.toString(),
    showSecrets: (value) => {
      isShown = value;
      view.dispatch({ effects: setSecretsShown.of(value) });
    },
    light: (ranges) => {
      view.dispatch({ effects: setLit.of(ranges) });
      if (ranges[0]) reveal(inText(ranges[0].from));
    },
    moveTo: (at) => {
      view.dispatch({ selection: { anchor: inText(at) } });
      reveal(inText(at));
    },
    focus: () => {
      view.focus();
      view.dom.scrollIntoView({ block: "nearest" });
    },
    destroy: () => view.destroy(),
  };
}
