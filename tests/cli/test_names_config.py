"""Which files the grammars of settings and build files take, where a name alone does not tell."""

import test_bundled_signs
from scratch_project import ProjectCase

ROWS = [
    (".env.ci", "A=it's\n", "dotenv"),
    (".env.js", "module.exports = {};\n", "javascript"),
    (".env.sh", "export A=1\n", "shell"),
    (".prettierrc", '{\n  "semi": false // a\n}\n', "jsonc"),
    (".prettierrc", "semi: false\n", "yaml"),
    ("Dockerfile.dev", "FROM a\n", "dockerfile"),
    ("a.sty", "\\def\\a{$}\n", "latex"),
    ("a.cls", "\\ProvidesClass{a}\n", "latex"),
    ("a.pm", "package A;\n1;\n", "perl"),
    ("a.m", '#import "a.h"\n@implementation A\n@end\n', "objc"),
    ("a.m", "function b = a(c)\n% it's short\nb = c';\nend\n", "matlab"),
    ("a.1", '.TH A 1\n.SH "NAME\n', "troff"),
    ("app.log.1", "started\n", "log"),
    ("syslog.1", "Mar  3 10:00:01 host cron[12]: it's time\n", "log"),
    (".prettierignore", "dist/\n", "gitignore"),
    ("requirements/base.txt", "six\n", "requirements"),
    ("a.gql", "query Name {\n  a\n}\n", "graphql"),
    ("a.rest", "GET https://example.org/\n", "http"),
    ("a.conf", "server {\n  server_name a;\n}\n", "nginx"),
    ("sites-available/a", "server {\n  location / {\n  }\n}\n", "nginx"),
    ("a.conf", "<VirtualHost *:80>\n</VirtualHost>\n", "apache"),
    ("sites-available/a", "DocumentRoot /srv\n", "apache"),
]

# Other languages with the same endings.
STRANGERS = [
    ("a.gql", "match $x isa person, has name 'a';\n"),
    ("a.conf", 'server {\n  name = "it\n}\n'),
]


class Names(ProjectCase):
    written = test_bundled_signs.Signs.written

    def test_each_file_gets_its_language(self):
        names = self.written(ROWS)
        lines = self.ropelight("detect", *names).stdout.splitlines()
        said = [line.split(",")[0] for line in lines if line[0] != " "]
        self.assertEqual(said, [f"{name}: {row[2]}" for name, row in zip(names, ROWS)])

    def test_no_file_draws_a_finding(self):
        self.written(ROWS + STRANGERS)
        self.assertEqual(self.report(".")["findings"], [])
