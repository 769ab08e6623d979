package picture

import (
	"fmt"
	"slices"
	"strconv"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/base/view"
)

// Plots are the formats for the counters along a run.
var Plots = drawings(writeFigureDot, writeFigureTikZ, drawPlot)

// Lengths, in centimetres.
const (
	plotWidth, plotHeight = 11.0, 5.0
	tickLength            = 0.08
)

const (
	leapWidth       = 4 // in steps
	pumpedTurns     = 3
	mostMarkedSteps = 60
)

// A plot has steps across and counters upwards. A leap has a fixed width, so the steps around it can be seen however long it is.
type plot struct {
	figure
	*legend
	samples []sample
	xs      []float64 // of the samples
	top     num.Int
}

func drawPlot(m *budget.Meter, w *proof.Witness) (*figure, error) {
	const advice = "print it, or plot the run of a smaller instance"
	if err := checkDrawable("counters", w.System.Counters(), len(inks)-1, advice); err != nil {
		return nil, err
	}
	nodes := branchTo(w.Root)
	if w.Pump != nil && w.Pump.At == w.Root && len(w.Pump.Cycle) > 0 {
		nodes = append(nodes, &proof.Node{Cycle: w.Pump.Cycle, Times: num.Of(pumpedTurns)})
	}
	bound, err := w.System.Valuate(w.Valuation)
	if err != nil {
		return nil, err
	}
	p := &plot{legend: newLegend(), samples: traced(m, bound, nodes), top: num.Of(1)}
	if len(p.samples) > maxPlottedPoints {
		return nil, fmt.Errorf("a plot holds at most %d steps and cycles; %s", maxPlottedPoints, advice)
	}
	p.measure()
	p.valueAxis()
	p.stepAxis()
	for c := range w.System.Counters() {
		p.curve(w.System, c)
	}
	if w.System.Counters() == 1 {
		p.states(view.States(w.System))
	}
	for i, line := range p.captions(m, w) {
		p.write(xy{plotWidth / 2, -1.15 - lineHeight*float64(i)}, centred, line)
	}
	return &p.figure, nil
}

func (p *plot) measure() {
	p.xs = make([]float64, len(p.samples))
	for i, s := range p.samples {
		p.top = num.Max(p.top, slices.MaxFunc(s.Counters, num.Int.Cmp))
		if s.leap {
			p.xs[i] = p.xs[i-1] + max(leapWidth, float64(len(p.samples))/12)
		} else if i > 0 {
			p.xs[i] = p.xs[i-1] + 1
		}
	}
	scale := plotWidth / max(1, p.xs[len(p.xs)-1])
	for i := range p.xs {
		p.xs[i] *= scale
	}
}

func (p *plot) height(v num.Int) float64 { return plotHeight * share(v, p.top) }

func (p *plot) valueAxis() {
	stride, zeros := tickStride(p.top)
	unit := powerOfTen(zeros)
	for k := 0; !p.top.Less(unit.Mul(num.Of(k))); k += stride {
		y := p.height(unit.Mul(num.Of(k)))
		p.draw(gridLine, 0, xy{-tickLength, y}, xy{plotWidth, y})
		p.write(xy{-tickLength, y}, toTheLeft, roundTerm(k, zeros))
	}
	p.draw(axisLine, 0, xy{0, 0}, xy{0, plotHeight + 0.6})
	p.write(xy{0, plotHeight + 0.85}, centred, words("counter"))
}

// stepTerm rounds a number that is too long for an axis.
func stepTerm(n num.Int) term {
	const mostDigits, kept = 9, 3
	digits := n.String()
	if len(digits) <= mostDigits {
		return sign(digits)
	}
	leading, _ := strconv.Atoi(digits[:kept+1])
	return cat(term{"≈", `{\approx}`}, roundTerm((leading+5)/10, len(digits)-kept))
}

// stepAxis numbers the ends of the run, then those of its leaps, then round steps, each if it has room.
func (p *plot) stepAxis() {
	p.draw(axisLine, 0, xy{0, 0}, xy{plotWidth + 0.5, 0})
	p.write(xy{plotWidth + 0.5, 0}, toTheRight, words("step"))
	last := len(p.samples) - 1
	order := []int{0, last}
	for i, s := range p.samples {
		if s.leap {
			order = append(order, i, i-1)
		}
	}
	stride := num.Of(roundStride(last, 16))
	for i, s := range p.samples {
		if stride.Divides(s.step) {
			order = append(order, i)
		}
	}
	var taken [][2]float64
	written := map[term]bool{} // steps may be rounded to the same text
	for _, i := range order {
		label := stepTerm(p.samples[i].step)
		from, to := p.xs[i]-width(label)/2-0.15, p.xs[i]+width(label)/2+0.15
		if !written[label] && !slices.ContainsFunc(taken, func(span [2]float64) bool { return from < span[1] && span[0] < to }) {
			taken, written[label] = append(taken, [2]float64{from, to}), true
			p.draw(solidLine, 0, xy{p.xs[i], 0}, xy{p.xs[i], -tickLength})
			p.write(xy{p.xs[i], -0.35}, centred, label)
		}
	}
}

func (p *plot) at(i, counter int) xy { return xy{p.xs[i], p.height(p.samples[i].Counters[counter])} }

func (p *plot) curve(sys *system.System, counter int) {
	ink := counter + 1
	var run []xy
	for i, s := range p.samples {
		at := p.at(i, counter)
		if s.leap {
			p.draw(curveLine, ink, run...)
			p.draw(leapLine, ink, run[len(run)-1], at)
			run = nil
		}
		run = append(run, at)
		if len(p.samples) <= mostMarkedSteps {
			p.dots = append(p.dots, dot{at, ink})
		}
	}
	p.draw(curveLine, ink, run...)
	if len(p.samples[0].Counters) > 1 {
		key := xy{plotWidth + 0.5, plotHeight - lineHeight*float64(counter)}
		p.draw(curveLine, ink, key, xy{key.x + 0.5, key.y})
		p.write(xy{key.x + 0.5, key.y}, toTheRight, p.ofSystem(sys).name(system.Counter(counter)))
	}
}

// states writes above the plot where the state changes, if there is room for all of that.
func (p *plot) states(names []string) {
	var texts []text
	end := -plotWidth
	for i, s := range p.samples {
		if i > 0 && s.State == p.samples[i-1].State {
			continue
		}
		label := p.label(names[s.State])
		x := max(p.xs[i], width(label)/2+0.1) // clear of the axis
		if x-width(label)/2 < end {
			return
		}
		end, texts = x+width(label)/2+0.1, append(texts, text{xy: xy{x, plotHeight + 0.35}, label: label})
	}
	p.texts = append(p.texts, texts...)
}

func (p *plot) captions(m *budget.Meter, w *proof.Witness) []term {
	lines := []term{p.runCaption(w)}
	stepOf := func(n *proof.Node) term {
		t := trace{meter: m, rules: view.Rules(w.System), most: maxPlottedPoints, laps: map[lapKey]lap{}}
		t.follow(branchTo(n))
		return numberTerm(t.last().step)
	}
	if branches(w) {
		lines = append(lines, words("one branch: a branching rule adds the value of its other source"))
	}
	if slices.ContainsFunc(p.samples, func(s sample) bool { return s.leap }) {
		lines = append(lines, words("dashed: turns of a cycle that are left out, and not to scale"))
	}
	switch {
	case w.Loop != nil:
		lines = append(lines, cat(words("the steps after "), stepOf(w.Loop), words(" repeat for ever")))
	case w.Pump != nil && w.Pump.At == w.Root:
		lines = append(lines, cat(words("the cycle after step "), stepOf(w.Root), words(" can turn any number of times")))
	case w.Pump != nil:
		lines = append(lines, words("without the turns of the cycle that makes the end as large as one likes"))
	}
	return lines
}
