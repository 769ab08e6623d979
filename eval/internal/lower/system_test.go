package lower_test

import (
	"testing"

	"github.com/bva-lang/bva/eval/internal/evaltest"
)

func BenchmarkBuildSystem(b *testing.B) {
	const code = `
fn height(i) { return (i * i * 6364136223846793005 + i * 1442695040888963407) % 2^59 }
system S {
  let seed = 1
  for i in 1..100_000 {
    seed = seed * 48271 % 2147483647
    let j = seed % 25_000
    q[i / 4] -> q[j] : height(j) - height(i) - seed * 2^26
  }
}`
	for b.Loop() {
		if _, err := evaltest.Run(b.Context(), code); err != nil {
			b.Fatal(err)
		}
	}
}
