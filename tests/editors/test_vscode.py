import json

import scenario
from code_server import VSCode
from screen import wait_for
from workspace import grammar


class Untrusted(scenario.Scenario, scenario.EditorTest):
    """The workspace names a binary of its own, which logs what it is sent. The last test trusts it."""

    @staticmethod
    def launch(workspace):
        script = f'#!/bin/sh\ntee "{workspace.project}/spy.log" | "{workspace.binary}" "$@"\n'
        spy = workspace.write("spy", script)
        spy.chmod(0o755)
        workspace.write(".vscode/settings.json", json.dumps({"ropelight.path": str(spy)}))
        # Colours that VS Code's own grammars would never give.
        for name in "python", "javascript":
            words = {"second": "string", "third": "number"}
            workspace.write(f".ropelight/grammars/{name}.json", grammar(name, words))
        return VSCode(workspace, settings={"[c]": {"ropelight.paint": "everything"}})

    def see(self, **tokens):
        """VS Code's themes tell control words from other keywords, and colour them as they do a directive."""
        control = [word for word in ("return", "continue") if tokens.get(word) == "keyword"]
        super().see(**tokens | dict.fromkeys(control, "keyword.directive"))

    def tearDown(self):
        self.editor.do("press", "Escape")

    def test_another_provider_keeps_its_tokens(self):
        self.open("rival.py", "first\nsecond\n")
        self.see(first="type", second=None)
        # Registering last, as a restart does, must not put Ropelight ahead.
        self.check_recovery("after_rival", self.editor.restart)
        self.editor.open("rival.py")
        self.editor.type("early ")
        self.see(early="type", first=None, second=None)

        self.addCleanup(self.editor.configure, {})
        self.editor.configure({"ropelight.preferFor": ["python"]})
        self.see(early=None, second="string")
        self.editor.run("Rival: Register Again")
        self.see_text("The rival has registered again.")
        self.editor.go_to(3, 1)
        self.editor.type("third")
        self.see(early=None, third="number")

    def test_file_that_grows_large(self):
        self.open("growing.palette", "a_keyword\n" + "a_string a_string\n" * 15_000)
        self.see(a_keyword="keyword")
        for key in "Control+a", "Control+Shift+Alt+ArrowDown":
            self.editor.do("press", key)
        self.editor.go_to_end()
        self.editor.type("a_number")
        self.see(a_number="number", a_string="string")
        self.editor.go_to(1, 1)
        self.see(a_keyword="keyword")

    def test_missing_binary(self):
        self.editor.configure({"ropelight.path": "/absent/ropelight"})
        self.see_text('cannot find or run "/absent/ropelight"', "ropelight.path")
        self.editor.configure({})
        self.see_new_server(set())

    def test_schema(self):
        self.open(".ropelight/grammars/typo.json", '// a comment\n{ "name": "typo", "mdoes": {} }\n')
        self.editor.run("Problems: Focus on Problems View")
        self.see_text("Property mdoes is not allowed")
        self.assertNotIn("Comments are not permitted", self.editor.text())
        self.editor.run("View: Toggle Panel Visibility")

    def test_workspace_binary_runs_only_once_trusted(self):
        log = self.workspace.project / "spy.log"
        self.assertFalse(log.exists())
        self.editor.run("Workspaces: Manage Workspace Trust")
        self.editor.do("click", ".workspace-trust-buttons a:text-is('Trust')")
        wait_for(log.exists, self.editor.text)
        self.editor.do("press", "Escape")

        self.open("screenful.palette", "a_string a_string\n" * 50_000 + "a_keyword\n")
        self.editor.go_to_end()
        self.see(a_keyword="keyword")
        messages = [text for text in log.read_text().split("Content-Length") if "screenful" in text]
        self.assertTrue(any("semanticTokens/range" in message for message in messages))
        self.assertFalse(any("semanticTokens/full" in message for message in messages))

        # VS Code's own provider, which needs trust, holds JavaScript but gives up on a file this size.
        self.open("bundle.js", "second;\n" + "even = 1;\n" * 60_000)
        self.see(second="string")
