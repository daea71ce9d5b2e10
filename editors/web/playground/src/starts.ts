// The grammars to start from, each with a text. build.mjs writes them.

export interface Start {
  name: string;
  grammar: string;
  text: string;
  /** Whether the engine has it compiled already. */
  bundled: boolean;
}

declare const START_NAMES: [string, ...string[]];

/** The first is the tutorial's. */
export const startNames = START_NAMES;

export async function fetchStart(name: string): Promise<Start> {
  if (!startNames.includes(name)) throw new Error(`There is no grammar named "${name}" to start from.`);
  const response = await fetch(`starts/${name}.json`);
  if (!response.ok) throw new Error(`Cannot load ${name}: ${response.statusText}`);
  return (await response.json()) as Start;
}
