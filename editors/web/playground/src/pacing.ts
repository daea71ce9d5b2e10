// Ways to pace work that takes longer than the user does to ask for it.

/**
 * Gives a function that asks for `task` to run. Runs never overlap, and all that is asked during one is met by
 * one more. So a slow task falls behind the typing by one run, and not by a queue.
 */
export function latest(task: () => Promise<void>): () => void {
  let asked = 0;
  let met = 0;
  async function catchUp(): Promise<void> {
    while (met < asked) {
      const meeting = asked;
      await task().catch(reportError);
      met = meeting;
    }
  }
  return () => {
    if (asked++ === met) queueMicrotask(() => void catchUp());
  };
}

/** Gives a function that has `action` run once it has not been called for `milliseconds`. */
export function afterPause(milliseconds: number, action: () => void): () => void {
  let timer: number | undefined;
  return () => {
    clearTimeout(timer);
    timer = setTimeout(action, milliseconds);
  };
}

/** Gives a function that runs each task once those before it have ended, well or badly. */
export function queue(): <Result>(task: () => Promise<Result>) => Promise<Result> {
  let last: Promise<unknown> = Promise.resolve();
  return (task) => {
    const result = last.then(task);
    last = result.catch(() => undefined);
    return result;
  };
}
