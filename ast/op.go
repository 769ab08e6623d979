package ast

// Op is an operator. The zero value is no operator.
type Op uint8

// The operators.
const (
	Or         Op = iota + 1 // or; in a formula also |
	And                      // and; in a formula also &
	Not                      // not
	Eq                       // ==
	Ne                       // !=
	Lt                       // <
	Le                       // <=
	Gt                       // >
	Ge                       // >=
	In                       // in
	NotIn                    // not in
	Union                    // |
	Meet                     // &
	Add                      // +
	Sub                      // -
	Mul                      // *
	Div                      // /
	Mod                      // %
	Pow                      // ^
	Implies                  // ->
	Iff                      // <->
	Next                     // next
	Eventually               // eventually
	Always                   // always
	Until                    // until
	Release                  // release
)

var opText = [...]string{
	Or: "or", And: "and", Not: "not",
	Eq: "==", Ne: "!=", Lt: "<", Le: "<=", Gt: ">", Ge: ">=", In: "in", NotIn: "not in",
	Union: "|", Meet: "&", Add: "+", Sub: "-", Mul: "*", Div: "/", Mod: "%", Pow: "^",
	Implies: "->", Iff: "<->",
	Next: "next", Eventually: "eventually", Always: "always", Until: "until", Release: "release",
}

// String returns the operator as it is written.
func (op Op) String() string { return opText[op] }

// Mirrored returns the comparison that holds with its sides swapped, or 0 if there is none.
func (op Op) Mirrored() Op {
	return [len(opText)]Op{Eq: Eq, Ne: Ne, Lt: Gt, Le: Ge, Gt: Lt, Ge: Le}[op]
}
