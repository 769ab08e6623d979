package interp

import (
	"cmp"
	"context"
	"os"
	"slices"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/internal/resolve"
	"github.com/bva-lang/bva/parser"
)

// A finding is a mistake that shows without running anything.
type finding struct {
	*parser.Error
	pos ast.Pos
}

// Vet returns the undefined names of src and its calls with the wrong arguments, in order. It runs nothing, and declares nothing.
// The error is as that of [Interpreter.Run].
func (in *Interpreter) Vet(ctx context.Context, src *parser.Source) ([]*parser.Error, error) {
	return in.vetScript(ctx, src, func(t *Thread) (*script, error) { return t.parse(src) })
}

// VetStatements is [Interpreter.Vet] for statements that were read from src. It binds their names.
func (in *Interpreter) VetStatements(ctx context.Context, src *parser.Source, stmts []ast.Stmt) ([]*parser.Error, error) {
	return in.vetScript(ctx, src, func(*Thread) (*script, error) { return &script{resolve.Script(stmts), src, stmts}, nil })
}

func (in *Interpreter) vetScript(ctx context.Context, src *parser.Source, read func(*Thread) (*script, error)) (found []*parser.Error, err error) {
	t := in.newThread(ctx, src)
	err = t.guard(ctx, func() error {
		s, err := read(t)
		if err != nil {
			return err
		}
		t.frame = topOf(in.link(s, in.names))
		for _, f := range t.vet() {
			found = append(found, f.Error)
		}
		return nil
	})
	return found, err
}

// mostFindings bounds the work on a file that is all mistakes.
const mostFindings = 100

// A vetter looks at the current unit. It words a finding by letting the thread fail as it would when it ran that code.
type vetter struct {
	*Thread
	// imported has each name that an import may bring, with the function that it is sure to be, if any.
	imported map[string]*Function
	// opaque is set if an import cannot be read now, and so may bring any name.
	opaque bool
	seen   map[string]bool
	found  []finding
}

func (t *Thread) vet() []finding {
	v := &vetter{Thread: t, imported: map[string]*Function{}, seen: map[string]bool{t.importing[0].key: true}}
	v.readImports(t.unit.script)
	for _, l := range t.unit.Locals {
		if l.Repeated {
			v.note(l.Declaration.Start, func() { t.redeclared(l.Declaration) })
		}
	}
	for _, use := range t.unit.Open {
		v.checkName(use)
	}
	for _, use := range t.unit.Calls {
		if f := v.callee(use); f != nil {
			v.note(use.Start, func() { f.Check(t, use.In.(*ast.Call)) })
		}
	}
	slices.SortStableFunc(v.found, func(a, b finding) int { return cmp.Compare(a.pos, b.pos) })
	return v.found
}

func (v *vetter) note(pos ast.Pos, check func()) {
	if len(v.found) == mostFindings {
		return
	}
	if failure := v.Attempt(check); failure != nil {
		v.found = append(v.found, finding{failure.At, pos})
	}
}

// readImports notes what the imports of a script declare, and theirs in turn.
func (v *vetter) readImports(s *script) {
	for _, item := range s.Imports {
		from := originOf(s.src, item)
		if v.seen[from.key] {
			continue
		}
		v.seen[from.key] = true
		module := v.preview(from)
		if module == nil {
			v.opaque = true
			continue
		}
		v.readImports(module)
		for _, g := range module.Globals {
			for _, b := range g.Declared {
				_, twice := v.imported[g.Name]
				v.imported[g.Name] = nil
				if !twice && !module.Assigned[g.Name] {
					v.imported[g.Name] = (&unit{script: module}).outline(b.By)
				}
			}
		}
	}
}

// preview returns a script that is to be imported, or nil if it cannot be read yet, or only once as a pipe can.
func (v *vetter) preview(from origin) (s *script) {
	if info, err := os.Stat(from.name); isLibrary(from.key) || err == nil && info.Mode().IsRegular() {
		_ = v.Attempt(func() { s = v.load(0, from) }) // the import will report it
	}
	v.scripts[from.key] = s
	return s
}

// declaredOutside reports whether a name may be a variable that the unit does not declare.
func (v *vetter) declaredOutside(name string) bool {
	_, imported := v.imported[name]
	return imported || v.opaque || name == lastName || v.unit.names[name] != nil && v.unit.names[name].variable != nil
}

func (v *vetter) checkName(use resolve.Use) {
	_, assigned := use.In.(*ast.Assign)
	later := len(v.unit.Globals[outermost(use.Binding).Index].Declared) > 0
	if v.declaredOutside(use.Name) || later && use.Deferred || v.builtins[use.Name] != nil && !assigned {
		return
	}
	v.note(use.Start, func() {
		v.body = &body{of: use.Within}
		switch {
		case later:
			v.Fail(use.Start, "%s is used before it is declared", use.Name)
		case assigned:
			v.undeclared(use.Ident)
		}
		v.undefined(use.Ident)
	})
}

// callee returns the function that a name is sure to stand for, or nil.
func (v *vetter) callee(use resolve.Use) Callable {
	b := use.Binding
	var f *Function
	switch {
	case v.unit.Assigned[use.Name] || b.Scope == ast.Imported || v.opaque:
	case b.Scope != ast.Global:
		f = v.declaredBy(b)
	case b.Declaration != nil:
		precedes := b.Declaration.Start < use.Start
		if !v.declaredOutside(use.Name) && len(v.unit.Globals[b.Index].Declared) == 1 && (precedes || v.builtins[use.Name] == nil) {
			f = v.declaredBy(b)
		}
	case v.declaredOutside(use.Name):
		if v.builtins[use.Name] == nil {
			f = v.imported[use.Name]
		}
	case v.builtins[use.Name] != nil:
		return v.builtins[use.Name]
	}
	if f == nil {
		return nil
	}
	return f
}

// declaredBy returns the function that a variable is declared as, or nil. A parameter is declared by its function, but is not that.
func (v *vetter) declaredBy(b *ast.Binding) *Function {
	if let, ok := b.By.(*ast.Let); ok && let.More == nil {
		return v.unit.outline(let.Value)
	}
	if f := v.unit.outline(b.By); f != nil && (len(f.params) == 0 || b.Declaration.Start < f.params[0].Name.Start) && f.name == b.Declaration.Name {
		return f
	}
	return nil
}
