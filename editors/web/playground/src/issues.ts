// A grammar's errors and warnings: underlined in its editor, and listed below it.
import { type Diagnostic, setDiagnostics } from "@codemirror/lint";
import type { Text } from "@codemirror/state";
import type { EditorView } from "@codemirror/view";
import type { Issue } from "ropelight";
import { counted, element, show } from "./dom";

function diagnosticOf(text: Text, { severity, message, line, column, length }: Issue): Diagnostic {
  const place = text.line(Math.min(Math.max(line, 1), text.lines));
  const from = Math.min(place.from + Math.max(column - 1, 0), place.to);
  return { severity, message, from, to: Math.min(from + length, place.to) };
}

/** The place of an issue in a grammar that this one extends is not in the editor. */
function localised(issue: Issue): Issue {
  if (issue.file === "<grammar>" || issue.line === 0) return issue;
  return { ...issue, line: 0, message: `${issue.file}:${String(issue.line)}: ${issue.message}` };
}

function itemOf(view: EditorView, issue: Issue, anchor: number): HTMLElement {
  const button = document.createElement("button");
  button.textContent = (issue.line > 0 ? `${String(issue.line)}:${String(issue.column)} ` : "") + issue.message;
  button.addEventListener("click", () => {
    view.dispatch({ selection: { anchor: Math.min(anchor, view.state.doc.length) }, scrollIntoView: true });
    view.focus();
  });
  const item = Object.assign(document.createElement("li"), { className: issue.severity });
  item.append(button);
  return item;
}

export function showIssues(view: EditorView, issues: Issue[]): void {
  const placed = issues.map(localised).map((issue) => ({ issue, diagnostic: diagnosticOf(view.state.doc, issue) }));
  const underlined = placed.filter(({ issue }) => issue.line > 0).map(({ diagnostic }) => diagnostic);
  view.dispatch(setDiagnostics(view.state, underlined));
  element("issues", HTMLUListElement).replaceChildren(
    ...placed.map(({ issue, diagnostic }) => itemOf(view, issue, diagnostic.from)),
  );
  const errors = issues.filter(({ severity }) => severity === "error").length;
  if (errors > 0) show("verdict", `${counted(errors, "error")}. The text keeps the last good grammar.`);
  else show("verdict", issues.length > 0 ? `${counted(issues.length, "warning")}.` : "No errors or warnings.");
}
