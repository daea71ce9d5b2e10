// Token types, from the table of names. Each row is a type of its own whose only style is the row's TextMate
// scope, so a theme colours it just as it colours that scope. The packaging script runs this file too.
import table from "../../../server/names/token-names.json";

interface Entry {
  for: string;
  scope: string;
  /** Other scopes, under the names of the grammars that they are for. */
  in?: Record<string, string>;
}

interface Row {
  /** As in the server's legend: a name, or a name and "@grammar". */
  label: string;
  description: string;
  scope: string;
}

const rows = Object.entries(table as Record<string, Entry>).flatMap(([name, entry]): Row[] => [
  { label: name, description: entry.for, scope: entry.scope },
  ...Object.entries(entry.in ?? {}).map(([grammars, scope]) => ({
    label: `${name}@${grammars.replace(/ .*/, "")}`,
    description: `${entry.for} (${grammars})`,
    scope,
  })),
]);

const labels = new Set(rows.map((row) => row.label));

/** VS Code allows neither "." nor "@" in a type. */
function idOf(label: string): string {
  return `ropelight-${label.replaceAll(".", "-").replace("@", "_")}`;
}

/** The type for a label. A later server may have more rows, which get that of their longest known prefix. */
export function typeOf(label: string): string {
  const shorter = label.replace(/(@.*|\.[^.@]*)$/, "");
  return labels.has(label) || shorter === label ? idOf(label) : typeOf(shorter);
}

/** The manifest's part. */
export const semanticTokenTypes = rows.map(({ label, description }) => ({ id: idOf(label), description }));
export const semanticTokenScopes = Object.fromEntries(rows.map(({ label, scope }) => [idOf(label), [scope]]));
