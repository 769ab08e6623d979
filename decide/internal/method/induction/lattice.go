package induction

import (
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
)

// A lattice is a base, with any integer combination of the rows added.
type lattice struct {
	base []num.Int
	rows [][]num.Int
	// facts are the equalities and congruences that describe it.
	facts []*net.Condition
}

// join widens the lattice, which may be empty, so that it has a point.
func (l *lattice) join(m *budget.Meter, point []num.Int) {
	if l.base == nil {
		l.base = append([]num.Int{}, point...)
	} else {
		l.rows = echelon(m, append(l.rows, combined(point, l.base, num.Of(-1))))
	}
	l.facts = nil
	for _, d := range diagonal(m, l.rows, len(point)) {
		sum := term(d.column, d.modulus)
		value := sum.Value(func(p net.Place) num.Int { return l.base[p] })
		if d.modulus.Is(0) {
			l.facts = append(l.facts, upright(sum, net.Equal, value))
		} else if !d.modulus.Is(1) {
			l.facts = append(l.facts, net.Modulo(sum, d.modulus, net.Equal, value.Mod(d.modulus)))
		}
	}
}

// term returns the sum with these factors, reduced if the modulus is not 0.
func term(factors []num.Int, modulus num.Int) net.Term {
	terms := make([]net.Term, len(factors))
	for i, f := range factors {
		if !modulus.Is(0) {
			f = f.Mod(modulus)
		}
		terms[i] = net.Tokens(net.Place(i)).Times(f)
	}
	return net.Sum(terms...)
}

// combined returns a + k·b.
func combined(a, b []num.Int, k num.Int) []num.Int {
	sum := make([]num.Int, len(a))
	for i := range sum {
		sum[i] = a[i].Add(b[i].Mul(k))
	}
	return sum
}

// echelon returns independent rows that span the same, each starting further right than the one before.
func echelon(m *budget.Meter, rows [][]num.Int) [][]num.Int {
	rows, rank := slices.Clone(rows), 0
	for j := 0; rank < len(rows) && j < len(rows[0]); j++ {
		for i := rank + 1; i < len(rows); i++ {
			for !rows[i][j].Is(0) {
				m.Step(len(rows[i]) * (1 + rows[i][j].Words()))
				rows[rank], rows[i] = rows[i], combined(rows[rank], rows[i], rows[rank][j].Div(rows[i][j]).Neg())
			}
		}
		if pivot := rows[rank][j]; !pivot.Is(0) {
			for i := range rank {
				rows[i] = combined(rows[i], rows[rank], rows[i][j].Div(pivot).Neg())
			}
			rank++
		}
	}
	return rows[:rank]
}

// A direction is a sum of the coordinates that the lattice changes only by multiples of the modulus.
type direction struct {
	column  []num.Int
	modulus num.Int
}

// diagonal returns k directions that describe the span of independent rows. It changes rows and columns until only a diagonal is left.
func diagonal(m *budget.Meter, rows [][]num.Int, k int) []direction {
	// Each column has its entries, and then the sum of the original columns that it is.
	r, columns := len(rows), make([][]num.Int, k)
	for j := range columns {
		columns[j] = make([]num.Int, r+k)
		for i, row := range rows {
			columns[j][i] = row[j]
		}
		columns[j][r+j] = num.Of(1)
	}
	for d := 0; d < r; {
		for j := d + 1; j < k; j++ {
			for !columns[j][d].Is(0) {
				m.Step((r + k) * (1 + columns[j][d].Words()))
				if pivot := columns[d][d]; !pivot.Is(0) {
					columns[j] = combined(columns[j], columns[d], columns[j][d].Div(pivot).Neg())
				}
				if !columns[j][d].Is(0) {
					columns[d], columns[j] = columns[j], columns[d]
				}
			}
		}
		rest := -1
		for i := d + 1; i < r; i++ { // row d is zero but for its pivot, so subtracting it changes one entry
			if columns[d][i] = columns[d][i].Mod(columns[d][d].Abs()); !columns[d][i].Is(0) {
				rest = i
			}
		}
		if rest < 0 {
			d++
			continue
		}
		for _, column := range columns {
			column[d], column[rest] = column[rest], column[d]
		}
	}
	all := make([]direction, k)
	for j, column := range columns {
		if all[j].column = column[r:]; j < r {
			all[j].modulus = column[j].Abs()
		}
	}
	return all
}
