# This workflow has been checked with actionlint, and has not yet run on GitHub. `.ci/run` is the CI that has run.
name: test

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  lint:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.12"
      - run: make lint

  test:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
        python: ["3.10", "3.13"]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    env:
      PYTHONUTF8: "1"
    steps:
      - run: git config --global core.autocrlf false
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: ${{ matrix.python }}
      - if: runner.os == 'Linux'
        run: sudo apt-get update && sudo DEBIAN_FRONTEND=noninteractive apt-get install -y jackd2 zsh fish poppler-utils
      - run: python -m pip install --editable ".[dev,pdf]"
      # With CI set, a test fails if it lacks a program that it drives. Only Linux has them all.
      - run: python -m pytest -m "not jack" --ignore=tests/platforms/test_ports.py
        env:
          CI: ${{ runner.os == 'Linux' && 'true' || '' }}
      - if: runner.os == 'Linux'
        run: python -m pytest -m jack --numprocesses=0
