"""The same files in the same editor, with Ropelight and without it."""

import unittest

from screen import wait_for
from workspace import Workspace

# Each has a word that the editor colours, or None, and one whose look shows that Ropelight has painted.
FILES = {
    "a.py": ("class", "join", '''\
import os
# TODO: tidy this up
class Reader(Base):
    """Reads things."""
    def size(self, name, count=3):
        if name is None and holder.total > 10:
            raise ValueError("bad name\\n")
        return len(os.path.join(local, "%d" % count))
'''),
    "a.c": ("static", "report", '''\
#include <stdio.h>
static const char *greet(struct user *who, size_t count) {
  if (other->member > 3) goto done; /* remark */
  report("%s and %d\\n", local, 'c');
done:
  return NULL;
}
'''),
    "a.js": ("const", "filter", '''\
const total = items.filter((item) => item.size > 3);
export function go(text) { return /a+[b]/g.test(text) || null; }
'''),
    "a.md": (None, "called", '''\
# Title
```vim
let g:x = 'quoted' . 1234
```
```python
called(1);
```
'''),
}


class Comparison(unittest.TestCase):
    """Subclasses say how to `launch` the editor, with the plugin or without."""

    @classmethod
    def setUpClass(cls):
        cls.editors = []
        for plugin in False, True:
            workspace = Workspace()
            cls.addClassCleanup(workspace.remove)
            for name, (_, _, text) in FILES.items():
                workspace.write(name, text)
            cls.editors.append(cls.launch(workspace, plugin))
            cls.addClassCleanup(cls.editors[-1].close)

    def screens(self, name):
        """The file without Ropelight, and with it."""
        coloured, painted, text = FILES[name]
        plain, ours = self.editors
        for editor in self.editors:
            editor.open(name)

        def settled():
            screens = plain.screen(), ours.screen()
            if not all(screen.lines[0].strip() == text.split("\n")[0] for screen in screens):
                return None
            before, after = (screen.style(painted) for screen in screens)
            is_coloured = not coloured or screens[0].style(coloured) != before
            return before and after and before != after and is_coloured and screens

        return wait_for(settled, lambda: f"{plain.text()}\n{ours.text()}")

    def test_no_character_moves_or_loses_its_colour(self):
        bare = self.screens("a.c")[0].style("local").colour
        for name, (_, _, text) in FILES.items():
            with self.subTest(name):
                plain, ours = self.screens(name)
                count = text.count("\n")
                self.assertEqual(str(plain).split("\n")[:count], str(ours).split("\n")[:count])
                pairs = [pair for rows in zip(plain.rows[:count], ours.rows) for pair in zip(*rows)]
                lost = [before.character for before, after in pairs
                        if before.character != " " and after.style.colour == bare != before.style.colour]
                self.assertEqual(lost, [])

    def test_variables_properties_and_functions_differ(self):
        for name, words in ("a.c", ("local", "member", "report")), ("a.py", ("local", "total", "join")):
            with self.subTest(name):
                plain, ours = self.screens(name)
                self.assertEqual(len({ours.style(word).colour for word in words}), 3)
                self.assertEqual(ours.style("local").colour, plain.style("local").colour)
