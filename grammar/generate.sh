#!/bin/sh
# Regenerates parser/gen. Set ANTLR_NG to use an installed antlr-ng 1.0.10.
set -eu
cd "$(dirname "$0")"

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
${ANTLR_NG:-npx --yes antlr-ng@1.0.10} -Dlanguage=Go --generate-listener false -p gen -o "$work" -- Bva.g4

# The header would name the grammar by its path on this machine.
mkdir -p ../parser/gen
for file in bva_lexer.go bva_parser.go; do
  sed '1s|.*|// Code generated from grammar/Bva.g4 by antlr-ng. DO NOT EDIT.|' "$work/$file" | gofmt >"../parser/gen/$file"
done
