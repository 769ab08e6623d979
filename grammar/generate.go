// Package grammar holds Bva.g4. To regenerate parser/gen from it, which needs
// Node.js, run:
//
//	go generate ./grammar
package grammar

//go:generate sh generate.sh
