name: test

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          node-version: current
      - uses: denoland/setup-deno@v2
        with:
          deno-version: v2.x
      - run: npm ci
      - run: deno task check
      # With the real @std packages.
      - run: deno task test
      # The build that a release publishes.
      - run: deno task build --dnt
      - run: deno task test:built
      - run: npm install --no-save deno@latest bun@latest
      - run: npm test
      - run: npm run test:browser
      - run: npm run test:workerd
