name: release

on:
  push:
    tags: ["v*"]

permissions:
  contents: read
  # Both registries take this workflow's identity, and sign provenance with it.
  id-token: write

jobs:
  publish:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 24
      - uses: denoland/setup-deno@v2
        with:
          deno-version: v2.x
      - run: npm ci
      - run: deno task check:tag "$GITHUB_REF_NAME"
      - run: npm test
      - run: deno task build --dnt
      - run: deno task test:package
      - run: deno task publish:jsr
      - run: deno task publish:npm
