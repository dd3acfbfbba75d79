// Stars in place of the secrets in the editor. The text itself stays whole, so it can be checked, edited and copied.
import {
  type Extension,
  Prec,
  RangeSet,
  RangeValue,
  StateEffect,
  StateField,
  type Transaction,
} from "@codemirror/state";
import {
  Decoration,
  type DecorationSet,
  type EditorView,
  ViewPlugin,
  type ViewUpdate,
  WidgetType,
} from "@codemirror/view";
import type { Range, Secrets } from "../shapes.js";

/** Tells the editor where the secrets of its present text are. */
export const setSecrets = StateEffect.define<Secrets>();

/** Turns the stars off or on. */
export const setSecretsShown = StateEffect.define<boolean>();

class Stretch extends RangeValue {}

/** It grows by what is typed at either end. */
class GrowingStretch extends RangeValue {
  override startSide = -1;
  override endSide = 1;
}

interface Veil {
  readonly isLifted: boolean;
  readonly certain: RangeSet<RangeValue>;
  /** Hidden unless it was typed, since half a header's name is not understood either. */
  readonly possible: RangeSet<RangeValue>;
  readonly typed: RangeSet<RangeValue>;
}

const setOf = (ranges: readonly Range[], value: RangeValue): RangeSet<RangeValue> =>
  RangeSet.of(
    ranges.map(({ from, to }) => value.range(from, to)),
    true,
  );

function afterChanges({ isLifted, certain, possible, typed }: Veil, transaction: Transaction): Veil {
  const { changes } = transaction;
  const inserted: Range[] = [];
  changes.iterChangedRanges((_from, _to, from, to) => to > from && inserted.push({ from, to }));
  // Keyboards of phones, and dictation, also paste by typing.
  const isTyped = transaction.isUserEvent("input.type") && inserted.every(({ from, to }) => to - from <= 2);
  const add = inserted.map(({ from, to }) => new Stretch().range(from, to));
  return {
    isLifted,
    // What is pasted stays hidden until it has been read, so that no frame shows a secret.
    certain: certain.map(changes).update({ add: isTyped ? [] : add }),
    possible: possible.map(changes),
    typed: typed.map(changes).update({
      add: isTyped ? add : [],
      filter: (from, to) => from < to && (isTyped || !inserted.some((each) => each.from < to && from < each.to)),
    }),
  };
}

const veilField = StateField.define<Veil>({
  create: () => ({ isLifted: false, certain: RangeSet.empty, possible: RangeSet.empty, typed: RangeSet.empty }),
  update(before, transaction) {
    let veil = transaction.docChanged ? afterChanges(before, transaction) : before;
    for (const effect of transaction.effects) {
      if (effect.is(setSecretsShown)) veil = { ...veil, isLifted: effect.value };
      if (!effect.is(setSecrets)) continue;
      const { certain, possible } = effect.value;
      veil = { ...veil, certain: setOf(certain, new GrowingStretch()), possible: setOf(possible, new Stretch()) };
    }
    return veil;
  },
});

class Stars extends WidgetType {
  constructor(readonly count: number) {
    super();
  }

  override eq({ count }: Stars): boolean {
    return count === this.count;
  }

  override ignoreEvent(): boolean {
    return false;
  }

  toDOM(): HTMLElement {
    return Object.assign(document.createElement("span"), {
      className: "pg-stars",
      textContent: "*".repeat(this.count),
    });
  }
}

/** The cursor and a mark can only stand between two widgets. Each star has its own, unless there are more than this. */
const maxWidgets = 400;

/** For each character of a range, whether it is hidden. */
function hiddenIn({ certain, possible, typed }: Veil, { from, to }: Range): Uint8Array {
  const hidden = new Uint8Array(to - from);
  for (const [set, value] of [
    [possible, 1],
    [typed, 0],
    [certain, 1],
  ] as const)
    set.between(from, to, (start, end) => void hidden.fill(value, Math.max(start - from, 0), end - from));
  return hidden;
}

function starsOf({ state, viewport }: EditorView): DecorationSet {
  const veil = state.field(veilField);
  if (veil.isLifted) return Decoration.none;
  // This covers the whole viewport: the editor may draw more of a long line than it counts as visible.
  const hidden = hiddenIn(veil, viewport);
  const text = state.sliceDoc(viewport.from, viewport.to);
  const width = Math.ceil(hidden.reduce((sum, each) => sum + each, 0) / maxWidgets);
  const { from: selectedFrom, to: selectedTo } = state.selection.main;
  const isStar = (at: number): boolean => hidden[at] === 1 && text[at] !== "\n";
  const isCut = (at: number): boolean => at % width === 0 || [selectedFrom, selectedTo].includes(viewport.from + at);
  const stars = [];
  for (let at = 0; at < text.length; ) {
    const start = at++;
    if (!isStar(start)) continue;
    while (isStar(at) && !isCut(at)) at++;
    stars.push(Decoration.replace({ widget: new Stars(at - start) }).range(viewport.from + start, viewport.from + at));
  }
  return Decoration.set(stars);
}

const starsPlugin = ViewPlugin.define(
  (view) => ({
    decorations: starsOf(view),
    update(update: ViewUpdate): void {
      const isNew = update.startState.field(veilField) !== update.state.field(veilField);
      if (isNew || update.viewportChanged || update.selectionSet) this.decorations = starsOf(update.view);
    },
  }),
  { decorations: ({ decorations }) => decorations },
);

/** Hides the secrets that `setSecrets` names, and whatever was pasted since. */
export const veil: Extension = [veilField, Prec.highest(starsPlugin)];
