package netfile

import (
	"cmp"
	"strings"

	"github.com/bva-lang/bva/decide/num"
)

// TAPAAL writes a plain net as a coloured one whose only colour is the dot.

// checkOnlyDots refuses a declaration of anything but the sort dot.
func (r *pnmlReader) checkOnlyDots(e *element) {
	for _, child := range e.children {
		switch {
		case child.name == "structure", child.name == "declarations":
			r.checkOnlyDots(child)
		case child.name == "text" && (child.value() == "" || e.child("structure") != nil):
		case child.name != "namedsort" || len(child.children) != 1 || child.child("dot") == nil:
			r.refuse(child.at, "the declaration of %s belongs to %s", quote(cmp.Or(child.attr("name"), child.name)), coloured)
		}
	}
	if len(e.text) > 0 {
		r.refuse(e.at, "a declaration belongs to %s", coloured)
	}
}

// isDot reports whether a sort, or a term for one token, is the dot.
func isDot(e *element) bool {
	switch e.name {
	case "usersort", "useroperator":
		return strings.EqualFold(e.attr("declaration"), "dot")
	case "all":
		return len(e.children) == 1 && isDot(e.children[0])
	}
	return e.name == "dot" || e.name == "dotconstant"
}

func isDotType(label *element) bool {
	structure := label.child("structure")
	return structure != nil && len(structure.children) == 1 && isDot(structure.children[0])
}

// dots returns the number of tokens in a term, and refuses any that are not dots.
func (r *pnmlReader) dots(term *element) (total num.Int) {
	switch term = operand(term); {
	case isDot(term):
		return num.Of(1)
	case strings.HasPrefix(term.name, "hl") && term.child("structure") != nil:
		return r.dots(term.child("structure"))
	case term.name == "add":
		for _, part := range term.children {
			total = total.Add(r.dots(part))
		}
		return total
	case term.name == "numberof" && len(term.children) == 2:
		if factor := operand(term.children[0]); factor.name == "numberconstant" && isDot(operand(term.children[1])) {
			return r.count(factor, factor.value())
		}
	}
	r.refuse(term.at, "tokens that are given as %s belong to %s", quote(term.name), coloured)
	return total
}

// operand returns a term without the elements that only wrap it.
func operand(e *element) *element {
	for (e.name == "structure" || e.name == "subterm") && len(e.children) == 1 {
		e = e.children[0]
	}
	return e
}
