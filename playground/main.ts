import { python } from "@codemirror/lang-python";
import { indentUnit } from "@codemirror/language";
import { type Diagnostic as Mark, lintGutter, linter } from "@codemirror/lint";
import { type EditorState, Prec, type Text } from "@codemirror/state";
import { oneDark } from "@codemirror/theme-one-dark";
import { keymap } from "@codemirror/view";
import { EditorView, basicSetup } from "codemirror";
import loadCompiler from "py2js-compiler";
import { type CompileError, type Diagnostic, renderDiagnostic } from "../src/diagnostics/index.ts";
import { EXAMPLES } from "./examples.ts";
import { GeneratedView, setText } from "./generated-view.ts";
import { FILENAME } from "./messages.ts";
import { Runner } from "./runner.ts";

const element = <Kind extends HTMLElement>(id: string): Kind => document.getElementById(id) as Kind;
const [menu, stopButton] = [element<HTMLSelectElement>("examples"), element<HTMLButtonElement>("stop")];
const [output, status] = [element("output"), element("status")];

const { compiler } = await loadCompiler();
const runner = new Runner();

const generated = new GeneratedView(element("javascript"));

const followCursor = ({ doc, selection }: EditorState): void =>
  generated.reveal(doc.lineAt(selection.main.head).number);

/** Shows the JavaScript for a text. After an error, the last that compiled stays. */
function compile(source: string): Diagnostic[] {
  try {
    const compiled = compiler.transpile(source, { filename: FILENAME, sourceMap: true });
    generated.show(compiled);
    followCursor(editor.state);
    return compiled.warnings;
  } catch (error) {
    if ((error as Error).name !== "CompileError") throw error;
    return [(error as CompileError).diagnostic];
  }
}

function markOf(text: Text, { line, column, endLine, endColumn, severity, exception, message }: Diagnostic): Mark {
  const offset = (number: number, codePoints: number): number => {
    const found = text.line(Math.min(Math.max(number, 1), text.lines));
    return (
      found.from +
      Array.from(found.text)
        .slice(0, Math.max(codePoints - 1, 0))
        .join("").length
    );
  };
  const from = offset(line, column);
  return { from, to: Math.max(from, offset(endLine, endColumn)), severity, message: `${exception}: ${message}` };
}

/** Laying the output out again for each line of a flood would freeze the page, so lines go in a batch at a time. */
const unshown = document.createDocumentFragment();

function showOutput(): void {
  unshown.normalize();
  output.append(unshown);
}

function write(text: string, isError: boolean): void {
  if (!unshown.hasChildNodes()) setTimeout(showOutput, 100);
  unshown.append(
    isError ? Object.assign(document.createElement("span"), { className: "error", textContent: text }) : text,
  );
}

function setStatus(text: string, isRunning: boolean): void {
  showOutput();
  status.textContent = text;
  stopButton.disabled = !isRunning;
}

function run(): boolean {
  const source = editor.state.doc.toString();
  const diagnostics = compile(source);
  runner.stop();
  for (const holder of [output, unshown]) holder.replaceChildren();
  for (const diagnostic of diagnostics) write(`${renderDiagnostic(diagnostic)}\n`, true);
  if (diagnostics.some(({ severity }) => severity === "error")) {
    setStatus("Not run", false);
    return true;
  }
  setStatus("Starting", true);
  runner.run(source, (report) => {
    if (report.kind === "output") write(report.text, report.isError);
    else setStatus(report.kind === "started" ? "Running" : "Finished", report.kind === "started");
  });
  return true;
}

const editor: EditorView = new EditorView({
  parent: element("python"),
  extensions: [
    basicSetup,
    python(),
    indentUnit.of("    "),
    oneDark,
    lintGutter(),
    linter(({ state: { doc } }) => compile(doc.toString()).map((one) => markOf(doc, one)), { delay: 200 }),
    EditorView.updateListener.of(({ selectionSet, state }) => selectionSet && followCursor(state)),
    Prec.highest(keymap.of([{ key: "Mod-Enter", run }])),
  ],
});

function openExample(): void {
  const { source } = EXAMPLES[menu.selectedIndex];
  setText(editor, source);
  // The first function says more than the JavaScript that opens a module does.
  editor.dispatch({ selection: { anchor: Math.max(source.search(/^(async )?def /m), 0) } });
  run();
}

menu.append(...EXAMPLES.map(({ name, title }) => new Option(title, name)));
menu.addEventListener("change", openExample);
element("run").addEventListener("click", run);
stopButton.addEventListener("click", () => {
  runner.stop();
  setStatus("Stopped", false);
});
openExample();
