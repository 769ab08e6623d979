package parser

import (
	"math/rand/v2"
	"reflect"
	"strings"
	"testing"
)

// With a batch of one token the plain reader tries every item, and with no batches the grammar reads all.
func TestPlainItemsAreReadAsTheGrammarReadsThem(t *testing.T) {
	items := map[string][]string{
		"system": {
			"state a , q [ 1 , - 2 ]", "go [ 3 ] : a , b -> q [ 0 ] : + 5 when c <= - 7 and c != 99999999999999999999999", "p -> q : [ 1 , - 1 ]", "p′ -> é : [ 7 ]",
		},
		"net": {"place a , q [ 1 ]", "t : a ( 2 ) , b [ 1 ] -> none", "none -> a ( 1_0 )", "a -> b"},
	}
	strays := strings.Fields(`; , : -> - + ( ) [ ] none when and c x 0x1f 2x < in state place "s" ^ =`)
	random, plain := rand.New(rand.NewPCG(1, 2)), 0
	for range 10_000 {
		kind := []string{"system", "net"}[random.IntN(2)]
		words := strings.Fields(items[kind][random.IntN(4)])
		for range random.IntN(3) {
			words[random.IntN(len(words))] = []string{"", strays[random.IntN(len(strays))]}[random.IntN(2)]
		}
		item := strings.Join(words, " ")
		if random.IntN(4) > 0 {
			item = strings.ReplaceAll(item, " [", "[")
		}
		src := NewSource("", kind+" S {\n"+item+"\n}")
		want, wantErr := parse(src, MaxTokens)
		got, err := parse(src, 1)
		if !reflect.DeepEqual(got, want) || (err == nil) != (wantErr == nil) {
			t.Fatalf("%q: got %v, want %v", item, err, wantErr)
		}
		if err == nil {
			plain++
		}
	}
	if plain < 2000 {
		t.Errorf("only %d items parsed", plain)
	}
}
