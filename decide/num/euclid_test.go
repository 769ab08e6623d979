package num

import (
	"context"
	"errors"
	"math/big"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/bva-lang/bva/decide/budget"
)

func randomWords(r *rand.Rand, n int) Int {
	words := make([]big.Word, n)
	for i := range words {
		words[i] = big.Word(r.Uint64())
	}
	return adopt(new(big.Int).SetBits(words))
}

func lowerLongWords(t *testing.T, words int) {
	usual := longWords
	longWords = words
	t.Cleanup(func() { longWords = usual })
}

func TestLongGCDAndInverseAgreeWithPackageBig(t *testing.T) {
	lowerLongWords(t, 3)
	r := rand.New(rand.NewPCG(1, 2))
	a, b, c := randomWords(r, longWords+300), randomWords(r, longWords+100), randomWords(r, 70)
	power := Of(1).Lsh(64*longWords + 999)
	fibonacci, next := Of(1), Of(1)
	for range 5000 {
		fibonacci, next = next, next.Add(fibonacci)
	}
	for i, p := range [][2]Int{
		{a, b}, {b.Mul(c).Neg(), a.Mul(c)}, {a, a}, {a.Plus(1), a}, {a.Mul(b).Add(c), b}, {a.Mul(Of(6)), a.Mul(Of(35))},
		{power.Plus(-1), power.Lsh(777).Plus(-1)}, {power, a.Lsh(1).Plus(1)}, {a.Mul(c).Add(b), a}, {fibonacci, next},
	} {
		g := GCD(p[0], p[1])
		if g.ref().Cmp(new(big.Int).GCD(nil, nil, p[0].ref(), p[1].ref())) != 0 {
			t.Fatalf("pair %d: wrong gcd", i)
		}
		x, modulus := p[0].Div(g), p[1].Div(g)
		if y := Inverse(x, modulus); y.Sign() < 0 || !y.Less(modulus) || !modulus.Divides(x.Mul(y).Plus(-1)) {
			t.Errorf("pair %d: wrong inverse", i)
		}
	}
}

func TestLongArithmeticStops(t *testing.T) {
	lowerLongWords(t, 100)
	r := rand.New(rand.NewPCG(3, 4))
	a, b := randomWords(r, 2*longWords), randomWords(r, 2*longWords)
	for name, work := range map[string]func(*budget.Meter){
		"gcd":     func(m *budget.Meter) { MeteredGCD(m, a, b) },
		"inverse": func(m *budget.Meter) { MeteredInverse(m, a, a.Plus(1)) },
		"parse":   func(m *budget.Meter) { MeteredParse(m, strings.Repeat("7", 100_000)) },
	} {
		ctx, cancel := context.WithCancel(t.Context())
		err := budget.Run(ctx, 0, func(m *budget.Meter) {
			cancel()
			for range 1000 { // the meter hears of it from another goroutine
				work(m)
			}
		})
		if cancel(); !errors.Is(err, context.Canceled) {
			t.Errorf("%s: got %v", name, err)
		}
	}
}

func TestParseLongNumbers(t *testing.T) {
	digits, zeros := randomWords(rand.New(rand.NewPCG(5, 6)), 999).String(), strings.Repeat("0", 8000)
	for _, text := range []string{digits, "-" + digits, "+" + digits, zeros + "5", "-1" + zeros, zeros + "-" + zeros[1:], digits + "x", "--" + digits} {
		want, valid := new(big.Int).SetString(text, 10)
		if got, ok := Parse(text); ok != valid || ok && !got.Eq(FromBig(want)) {
			t.Errorf("%.20s… of %d bytes is misread", text, len(text))
		}
	}
}

func BenchmarkLongGCD(b *testing.B) {
	r := rand.New(rand.NewPCG(7, 8))
	for name, words := range map[string]int{"below": longWords - 1, "above": longWords + 1, "double": 2 * longWords, "largest": 1 << 16} {
		x, y := randomWords(r, words), randomWords(r, words)
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				GCD(x, y)
			}
		})
	}
}
