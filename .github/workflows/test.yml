name: Test, and publish on a tag

on:
  push:
    branches: [main]
    tags: ['v*']
  pull_request:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v4
        with:
          # The tests read the earlier releases from the history.
          fetch-depth: 0
      - uses: actions/setup-node@v4
        with:
          node-version: 20
          cache: npm
      - name: Refuse a tag that is not the package's version
        if: github.ref_type == 'tag'
        run: |
          version="v$(node -p "require('./package.json').version")"
          if [ "$GITHUB_REF_NAME" != "$version" ]; then
            echo "::error::The tag is $GITHUB_REF_NAME, but package.json says $version."
            exit 1
          fi
      - run: sudo apt-get update && sudo apt-get install -y python3-matplotlib python3-nbclient python3-ipykernel python3-h5py webkit2gtk-driver xvfb
      - run: npm test
      - run: npm run test:sweeps
      - run: npm run test:browsers

  package:
    if: github.ref_type == 'tag'
    needs: test
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
          cache: npm
      - run: npm ci --ignore-scripts
      - run: npm pack
      - name: Make the ready site and the key of the built-in labs
        run: |
          node dist/cli/main.js build --out "$RUNNER_TEMP/site"
          (cd "$RUNNER_TEMP/site" && zip -qr "$GITHUB_WORKSPACE/turbulence-lab-site.zip" .)
          node dist/cli/main.js key --out turbulence-lab-key.json
      - run: gh release create "$GITHUB_REF_NAME" turbulence-lab-*.tgz turbulence-lab-site.zip turbulence-lab-key.json --generate-notes
        env:
          GH_TOKEN: ${{ github.token }}

  # The environment must allow tags to deploy: see CONTRIBUTING.md.
  site:
    if: github.ref_type == 'tag'
    needs: test
    runs-on: ubuntu-latest
    permissions:
      contents: read
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
          cache: npm
      - run: npm ci
      - run: node dist/cli/main.js build --out site
      - uses: actions/upload-pages-artifact@v3
        with:
          path: site
      - id: deployment
        uses: actions/deploy-pages@v4
