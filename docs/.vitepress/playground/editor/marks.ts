// What is drawn on the editor's text: the findings, and the text of a node of the tree.
import type { Diagnostic } from "@codemirror/lint";
import { StateEffect, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView } from "@codemirror/view";
import type { Mark, Range } from "../shapes.js";

/** A finding as the editor underlines it, with its fix in the tooltip. */
export function diagnosticOf({ from, to, severity, header, message, fix, source }: Mark): Diagnostic {
  const said = `${severity}: ${header ? `${header}: ` : ""}${message}`;
  return { from, to, severity, source, message: fix ? `${said}\nFix: ${fix}` : said };
}

/** Lights these ranges, and no others. */
export const setLit = StateEffect.define<readonly Range[]>();

const lit = Decoration.mark({ tagName: "mark", class: "pg-lit", inclusive: true });

/** The lit text. An edit puts the light out. */
export const litField = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(before, { docChanged, effects, newDoc }) {
    const ranges = effects.flatMap((effect) => (effect.is(setLit) ? [effect.value] : [])).at(-1);
    if (!ranges) return docChanged ? Decoration.none : before;
    const inText = ranges.filter(({ from, to }) => from < to && to <= newDoc.length);
    return Decoration.set(
      inText.map(({ from, to }) => lit.range(from, to)),
      true,
    );
  },
  provide: (field) => EditorView.outerDecorations.from(field),
});
