// An editor that Ropelight colours. Its worker holds a copy of the text, and one message for each change brings
// that copy up to date and asks for the tokens on screen. Until they come, the old colours move with the text.
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { searchKeymap } from "@codemirror/search";
import { ChangeSet, EditorState, type Extension, StateEffect, StateField, type Text } from "@codemirror/state";
import {
  Decoration,
  type DecorationSet,
  EditorView,
  highlightSpecialChars,
  keymap,
  lineNumbers,
  type ViewUpdate,
} from "@codemirror/view";
import type { RemoteEngine } from "./engine";
import { latest } from "./pacing";
import type { Edit, Look } from "./protocol";

const recolour = StateEffect.define<DecorationSet>();

const colours = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (old, { effects, changes }) => effects.find((effect) => effect.is(recolour))?.value ?? old.map(changes),
  provide: (field) => EditorView.decorations.from(field),
});

function editsOf(changes: ChangeSet): Edit[] {
  const edits: Edit[] = [];
  changes.iterChanges((from, to, _from, _to, insert) => edits.push({ from, to, insert: insert.toString() }));
  return edits.reverse(); // So that none moves the next.
}

export interface PaneOptions {
  label: string;
  extensions?: Extension;
  /** After a change by the user. */
  onEdit(): void;
  /** When new colours are in the page. `editedAt` is the time of the first edit that they answer, if any. */
  onColours?: (look: Look, editedAt: number | undefined) => void;
}

export class Pane {
  readonly view: EditorView;
  readonly repaint = latest(() => this.paint());
  /** What the worker has yet to hear of. Undefined if that is the whole text. */
  private unsent: ChangeSet | undefined;
  private editedAt: number | undefined;
  private pressedAt: number | undefined;

  constructor(
    parent: Element,
    readonly engine: RemoteEngine,
    private readonly options: PaneOptions,
  ) {
    this.view = new EditorView({ parent });
  }

  get text(): Text {
    return this.view.state.doc;
  }

  /** Starts afresh, with nothing to undo. */
  load(text: string): void {
    this.unsent = this.editedAt = undefined;
    const noteKey = (event: Event) => {
      this.pressedAt = event.type === "keydown" ? event.timeStamp : undefined;
    };
    const extensions = [
      lineNumbers(),
      history(),
      highlightSpecialChars(),
      keymap.of([...defaultKeymap, ...historyKeymap, ...searchKeymap]),
      colours,
      EditorView.contentAttributes.of({ "aria-label": this.options.label }),
      EditorView.domEventObservers({ keydown: noteKey, keyup: noteKey, blur: noteKey }),
      EditorView.updateListener.of((update) => {
        this.follow(update);
      }),
      this.options.extensions ?? [],
    ];
    this.view.setState(EditorState.create({ doc: text, extensions }));
    this.view.scrollDOM.scrollTo(0, 0);
    this.repaint();
  }

  private follow(update: ViewUpdate): void {
    if (update.docChanged) {
      this.unsent = this.unsent?.compose(update.changes);
      this.editedAt ??= this.pressedAt ?? performance.now();
      this.options.onEdit();
    }
    if (update.docChanged || update.viewportChanged || update.selectionSet) this.repaint();
  }

  private async paint(): Promise<void> {
    const { unsent, editedAt, view } = this;
    const { doc, selection } = view.state;
    this.unsent = ChangeSet.empty(doc.length);
    this.editedAt = undefined;
    const change = unsent ? editsOf(unsent) : doc.toString();
    this.show(await this.engine.look(change, view.visibleRanges, selection.main.head), editedAt);
  }

  private show(look: Look, editedAt: number | undefined): void {
    if (!this.unsent) return; // The look is at a text that has gone.
    const marks = look.spans.map(({ from, to, className }) => Decoration.mark({ class: className }).range(from, to));
    this.view.dispatch({ effects: recolour.of(Decoration.set(marks, true).map(this.unsent)) });
    this.options.onColours?.(look, editedAt);
  }
}
