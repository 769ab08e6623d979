package race

import (
	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/internal/graph"
	"github.com/bva-lang/bva/decide/internal/machine/netgraph"
	"github.com/bva-lang/bva/decide/internal/machine/petri"
	"github.com/bva-lang/bva/decide/internal/step"
	"github.com/bva-lang/bva/decide/system"
)

// A Workspace is the procedures at work on one model, with one choice of initial configurations.
type Workspace struct {
	Methods Table
	// Graph is nil for a net. For a system, Net is made when a procedure on places first needs it.
	Graph *graph.Graph
	Net   *netgraph.Graph
	// toNet takes a question about the system to Net.
	toNet       ask.Step
	netFeatures ask.Features
	workers     map[*Method]*worker
}

// ForSystem returns a workspace for a system.
func ForSystem(methods Table, sys *system.System) *Workspace {
	return &Workspace{Methods: methods, Graph: graph.New(sys), workers: map[*Method]*worker{}}
}

// ForNet returns a workspace for a net, with any further features of the system that it stands for.
func ForNet(methods Table, g *netgraph.Graph, more ask.Features) *Workspace {
	return &Workspace{Methods: methods, Net: g, netFeatures: ask.Places | ask.Features(g.Features) | more, workers: map[*Method]*worker{}}
}

// Features returns what the whole model uses.
func (w *Workspace) Features() ask.Features {
	if w.Graph == nil {
		return w.netFeatures
	}
	return ask.OfSystem(w.Graph.Sys.Features())
}

// relevant returns what the part of the model that matters to q uses.
func (w *Workspace) relevant(q ask.Question) ask.Features {
	all := w.Features()
	if w.Graph == nil || q.FromAnywhere() {
		return all
	}
	// Evidence must fit the whole system, so its parameters and counters always count, and all that a counter machine has.
	if all.Any(ask.Features(system.Machine)) {
		return all
	}
	return ask.Features(w.Graph.Features(q.States)) | all&(ask.Parameters|ask.OneCounter|ask.SeveralCounters)
}

// Automatic returns the methods that share the work on a question, if none is forced.
func (w *Workspace) Automatic(q ask.Question) Table { return w.Methods.automatic(q, w.relevant(q)) }

// Procedure returns a method's procedure, with what it has kept of earlier questions.
// It writes to the workspace, so a racer must call it before its first step, while it runs alone.
func (w *Workspace) Procedure(m *budget.Meter, p *Method) ask.Procedure {
	if w.workers[p] == nil {
		w.workers[p] = &worker{Procedure: w.start(m, p)}
	}
	return w.workers[p].Procedure
}

func (w *Workspace) start(m *budget.Meter, p *Method) ask.Procedure {
	switch {
	case p.OnStates != nil:
		return p.OnStates(w.Graph)
	case w.Graph == nil:
		return p.OnPlaces(w.Net)
	case w.Net == nil:
		m.Aside(func(m *budget.Meter) {
			g, units := step.Units(m, petri.OfSystem(m, w.Graph.Sys))
			w.Net, w.toNet = g, step.AsNet(w.Graph.Sys).Then(units)
		})
	}
	return w.toNet.Before(p.OnPlaces(w.Net))
}

// A worker is a procedure with its record of races. One that loses many short races would never finish the long work
// that answers them all. So once the steps that it has lost since its last lead are twice that lead, it gets them again as a new lead.
type worker struct {
	ask.Procedure
	lost, lead int64
	races      int // that it has lost
}

func (w *worker) takeLead() int64 {
	const many = 8
	if w.races < many || w.lost <= 2*w.lead {
		return 0
	}
	w.lead, w.lost = w.lost, 0
	return w.lead
}
