const vscode = require("vscode");

// Calls the first five characters of a file a type.
const provider = { provideDocumentSemanticTokens: () => new vscode.SemanticTokens(Uint32Array.of(0, 0, 5, 0, 0)) };

function register() {
  const legend = new vscode.SemanticTokensLegend(["type"]);
  const selector = { language: "python", pattern: "**/rival.py" };
  vscode.languages.registerDocumentSemanticTokensProvider(selector, provider, legend);
}

// Files that are on no disk, as in a virtual workspace.
const virtualText = Buffer.from('# virtual\nname = "unfinished\n');
const refuse = () => Promise.reject(vscode.FileSystemError.NoPermissions());
const virtualFiles = {
  onDidChangeFile: new vscode.EventEmitter().event,
  watch: () => new vscode.Disposable(() => {}),
  stat: () => ({ type: vscode.FileType.File, ctime: 0, mtime: 0, size: virtualText.length }),
  readFile: () => virtualText,
  readDirectory: () => [],
  createDirectory: refuse,
  writeFile: refuse,
  delete: refuse,
  rename: refuse,
};

exports.activate = () => {
  register();
  vscode.commands.registerCommand("rival.register", () => {
    register();
    vscode.window.showInformationMessage("The rival has registered again.");
  });
  vscode.workspace.registerFileSystemProvider("virtual", virtualFiles);
  const far = vscode.Uri.parse("virtual:/far.toml");
  vscode.commands.registerCommand("rival.open", () => vscode.window.showTextDocument(far));
};
