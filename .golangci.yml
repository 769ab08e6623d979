version: "2"
linters:
  default: standard
  enable:
    - copyloopvar
    - errorlint
    - forbidigo
    - gocritic
    - misspell
    - nilerr
    - revive
    - unconvert
    - unparam
    - usestdlibvars
    - wastedassign
  settings:
    errcheck:
      # Writers are checked where they are flushed or closed.
      exclude-functions: [fmt.Fprint, fmt.Fprintf, fmt.Fprintln]
    forbidigo:
      analyze-types: true
      forbid:
        - pattern: '^(system\.System|value\.System)\.(States|Rules|Initial)$'
          msg: it copies the whole list; use package view
    misspell:
      locale: UK
      mode: restricted
      ignore-rules: [color]
  exclusions:
    generated: strict
    paths: [parser/gen]
    rules:
      - path: _test\.go
        linters: [forbidigo]
issues:
  max-issues-per-linter: 0
  max-same-issues: 0
