const vscode = require("vscode");

// Calls the first five characters of a file a type.
const provider = { provideDocumentSemanticTokens: () => new vscode.SemanticTokens(Uint32Array.of(0, 0, 5, 0, 0)) };

function register() {
  const legend = new vscode.SemanticTokensLegend(["type"]);
  vscode.languages.registerDocumentSemanticTokensProvider({ language: "python" }, provider, legend);
}

exports.activate = () => {
  register();
  vscode.commands.registerCommand("rival.register", () => {
    register();
    vscode.window.showInformationMessage("The rival has registered again.");
  });
};
