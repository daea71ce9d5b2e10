---
# Builds the site and publishes it.
name: Publish the baker's almanac
"on":
  push:
    branches: [main, "release/*"]
  schedule:
    - cron: '15 4 * * 1'

defaults: &defaults
  retries: 3
  timeout: 2.5e2
  verbose: false
  proxy: ~
  mirror: https://example.org/files#latest

jobs:
  build:
    <<: *defaults
    matrix: {os: [linux, macos], mode: 0o755}
    summary: A plain scalar may go on
      over several lines, and hold "quotes" too.
    steps:
      - name: Fetch the recipes
        with:
          depth: 1  # the newest commit only
          greeting: "Gr\u00fc\u00df Gott\n"
          motto: 'it''s ready'
      - name: Render
        run: |
          # This line is part of the script.
          make html
          test -s out/index.html
        stamp: !!timestamp 2026-03-01
      - notes: >-
          Folded text becomes
          one long line.
    ports:
      - 8080:80
      - 443
...
