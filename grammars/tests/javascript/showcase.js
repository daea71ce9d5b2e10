import { readFile } from 'node:fs/promises';

const MAX_RETRIES = 3;
const LINE = /^(?<time>\d{2}:\d{2}) \[(?<level>[A-Z]+)\] (?<text>.*)$/u;

/**
 * Counts the lines of a log by level.
 * @param {string} path where the log lies
 */
export class Tally extends Map {
  #total = 0;

  static async from(path, { encoding = 'utf8' } = {}) {
    const tally = new Tally();
    for (let attempt = 1; attempt <= MAX_RETRIES; attempt++) {
      try {
        const text = await readFile(path, encoding);
        for (const line of text.split('\n')) tally.add(line);
        return tally;
      } catch (error) {
        // A log that is being rotated comes back in a moment.
        if (error?.code !== 'ENOENT') throw error;
        await new Promise((resolve) => setTimeout(resolve, 2 ** attempt * 1_000));
      }
    }
    return null;
  }

  add(line) {
    const level = LINE.exec(line)?.groups.level ?? 'OTHER';
    this.set(level, (this.get(level) ?? 0) + 1);
    this.#total += 1;
  }

  get shares() {
    return [...this].map(([level, count]) => ({ level, share: count / this.#total }));
  }
}

/* One row for each level, the commonest first. */
export function Report({ tally, onPick }) {
  const rows = tally.shares.toSorted((a, b) => b.share - a.share);
  return (
    <ul className="report">
      {rows.map(({ level, share }) => (
        <li key={level} onClick={() => onPick(level)}>
          {level} &ndash; {`${(share * 100).toFixed(1)} %`}
        </li>
      ))}
    </ul>
  );
}
