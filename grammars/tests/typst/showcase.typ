// A lab report.
#import "template.typ": report, note
#set page(paper: "a4", margin: 2.5cm)
#set text(size: 11pt, lang: "en")
#show heading.where(level: 1): it => smallcaps(it.body)

#let readings = (0.98, 1.01, 1.00, 1.03)
#let mean(values) = {
  let sum = 0
  for value in values { sum += value }
  sum / values.len()
}

= The period of a pendulum <period>

A bob on a string of length $l$ swings with a period that does _not_ depend
on its mass. We timed it *four times*, and found #calc.round(mean(readings), digits: 2) s.

$ T = 2 pi sqrt(l / g) quad "where" g approx 9.81 $

== Readings

#figure(
  table(
    columns: (auto, 1fr),
    [*Run*], [*Seconds*],
    ..readings.enumerate().map(((i, t)) => ([#(i + 1)], [#t])).flatten(),
  ),
  caption: [Four runs with a string of 25~cm],
) <runs>

#if mean(readings) > 1 [The string may have stretched.] else [All is well.]

- @runs lists them all.
- The timer's script is `swing.py`:

```python
print(round(stop - start, 2))
```

/* Wide swings are left
   /* for later */ */
See https://example.org/pendulum for the raw data \#3.
