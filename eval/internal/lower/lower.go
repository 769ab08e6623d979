// Package lower turns the declarations of systems, nets, formulas and
// properties into the types of package decide.
//
// Each kind has a draft, which [Begin] starts. The interpreter runs the body and
// hands each item to the draft, whose Finish gives the value.
package lower

import (
	"fmt"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/eval/internal/interp"
	"github.com/bva-lang/bva/eval/internal/phrase"
)

// Begin is the [interp.Declarer] of the language.
func Begin(t *interp.Thread, d ast.Declaration) interp.Draft {
	switch s := d.Syntax.(type) {
	case *ast.System:
		return newSystemDraft(t, d, s.TopDown)
	case *ast.Net:
		return newNetDraft(t, d)
	case *ast.Formula:
		return newFormulaDraft(t, d)
	case *ast.Property:
		return newPropertyDraft(t, d)
	}
	panic(fmt.Sprintf("unexpected declaration %T", d.Syntax))
}

// A draft is what all kinds of draft have in common.
type draft struct {
	*interp.Thread
	decl ast.Declaration
	noun string // such as "system"
}

// check stops the script with the reason why the finished draft was refused, if it was.
func (d *draft) check(err error) {
	if err != nil {
		d.Fail(d.decl.Name.Start, "in the %s %s: %s", d.noun, d.decl.Name.Name, phrase.Abridge(err.Error()))
	}
}

func (d *draft) tooLarge(pos ast.Pos, limit int, parts string) {
	d.Fail(pos, "this %s is too large: the limit is %d %s", d.noun, limit, parts)
}

// nameOf returns the name of a state, place, variable or label, with the values of its indices.
func (d *draft) nameOf(ref *ast.Ref) string { return d.IndexedName(ref.Name, ref.Indices) }

// operands lowers those of a junction in a formula or a property.
func operands[T any](j *ast.Junction, lower func(ast.Prop) T) []T {
	lowered := make([]T, len(j.Operands))
	for i, operand := range j.Operands {
		lowered[i] = lower(operand)
	}
	return lowered
}

// generated lowers the operands of and(… for …) or of or(… for …). It tells expect of a number that are sure to come.
func generated[T any](t *interp.Thread, j *ast.BigJunction, expect func(int), lower func(ast.Prop) T) (lowered []T) {
	t.Generate(j.Generators, expect, func() { lowered = append(lowered, lower(j.Body)) })
	return lowered
}
