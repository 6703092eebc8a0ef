import { javascript } from "@codemirror/lang-javascript";
import { EditorState } from "@codemirror/state";
import { oneDark } from "@codemirror/theme-one-dark";
import { TraceMap, decodedMappings } from "@jridgewell/trace-mapping";
import { EditorView, basicSetup } from "codemirror";
import type { Emitted } from "../src/emit/index.ts";

export const setText = (view: EditorView, insert: string): void =>
  view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert } });

/** The pane of JavaScript, which follows the cursor in the Python. */
export class GeneratedView {
  readonly #view: EditorView;
  /** The Python lines that each of its lines comes from, counted from 0. */
  #origins: number[][] = [];

  constructor(parent: HTMLElement) {
    const extensions = [basicSetup, javascript(), oneDark, EditorState.readOnly.of(true), EditorView.lineWrapping];
    this.#view = new EditorView({ parent, extensions });
  }

  show({ code, map }: Emitted): void {
    if (code !== this.#view.state.doc.toString()) setText(this.#view, code);
    const lines = decodedMappings(new TraceMap(JSON.stringify(map)));
    this.#origins = lines.map((segments) => segments.flatMap((segment) => segment[2] ?? []));
  }

  reveal(pythonLine: number): void {
    const index = this.#origins.findIndex((origins) => origins.includes(pythonLine - 1));
    if (index < 0) return;
    const { from } = this.#view.state.doc.line(index + 1);
    const effects = EditorView.scrollIntoView(from, { y: "start", yMargin: 60 });
    this.#view.dispatch({ selection: { anchor: from }, effects });
  }
}
