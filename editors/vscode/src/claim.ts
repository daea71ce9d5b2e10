// A provider's registration for just the documents that it should have.
import * as vscode from "vscode";

export function filterFor({ uri }: vscode.TextDocument): vscode.DocumentFilter {
  return { scheme: uri.scheme, pattern: uri.fsPath };
}

/** Each registration makes VS Code ask all providers again, so it is renewed only when its selector changes. */
export class Claim implements vscode.Disposable {
  private current?: { selector: string; registration: vscode.Disposable };

  constructor(private readonly register: (filters: vscode.DocumentFilter[]) => vscode.Disposable) {}

  set(filters: vscode.DocumentFilter[]): void {
    const selector = JSON.stringify(filters);
    if (selector === this.current?.selector) return;
    this.dispose();
    if (filters.length > 0) this.current = { selector, registration: this.register(filters) };
  }

  dispose(): void {
    this.current?.registration.dispose();
    this.current = undefined;
  }
}
