// The page's fixed elements, and its one line for news.

export function element<Kind extends HTMLElement>(id: string, kind: new () => Kind): Kind {
  const found = document.getElementById(id);
  if (!(found instanceof kind)) throw new Error(`The page has no element "${id}".`);
  return found;
}

export function show(id: string, text: string, className = ""): void {
  Object.assign(element(id, HTMLElement), { textContent: text, className });
}

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

/** A click first clears the notice. */
export function onClick(id: string, action: () => Promise<void> | void): void {
  element(id, HTMLButtonElement).addEventListener("click", () => {
    show("notice", "");
    void action();
  });
}

/** Has the notice tell of every failure that nothing catches. */
export function showFailures(): void {
  const showFailure = (failure: unknown) => {
    show("notice", failure instanceof Error ? failure.message : String(failure), "error");
  };
  addEventListener("error", (event) => {
    if (event.error) showFailure(event.error);
  });
  addEventListener("unhandledrejection", (event) => {
    showFailure(event.reason);
  });
}
