name: release

on:
  push:
    tags: ["v*"]

permissions:
  contents: read
  # Both registries take this workflow's identity, and sign provenance with it.
  id-token: write

concurrency: release

jobs:
  publish:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          # Trusted publishing needs npm 11.5.1, which this has.
          node-version: 24
          package-manager-cache: false
      - uses: denoland/setup-deno@v2
        with:
          deno-version: v2.x
      - run: npm ci
      - run: deno task check:tag "$GITHUB_REF_NAME"
      - run: npm test
      - run: deno task build --dnt
      - run: deno task test:built
      # Each skips a version that is already there, so the job can be run again.
      # npm is first: it refuses a package that was never published by hand.
      - run: deno task publish:npm
      - run: deno task publish:jsr
