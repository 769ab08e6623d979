package builtin

import (
	"github.com/bva-lang/bva/eval/internal/value"
	"github.com/bva-lang/bva/internal/files/export"
	"github.com/bva-lang/bva/internal/files/picture"
)

// pictureOptions are the options of save.
var pictureOptions = []string{"layout", "highlight", "plot", "topdown"}

// savePicture is save with options, and reports whether there are any.
func (c *call) savePicture() bool {
	topDown := c.topDownArg()
	if c.arg("layout").absent() && c.arg("highlight").absent() && !topDown && !c.plotArg() {
		return false
	}
	style := picture.Style{Horizontal: c.horizontalArg(), TopDown: topDown}
	c.highlightArg(&style)
	switch v := c.arg("value").value.(type) {
	case *value.System:
		saveDrawing(c, style.Systems(), v.System)
	case *value.Net:
		saveDrawing(c, style.Nets(), v.Net)
	case value.Firings:
		saveDrawing(c, style.Firings(), v.Firings)
	case *value.Witness:
		formats := style.Witnesses()
		if c.plotArg() {
			formats = picture.Plots
		}
		saveDrawing(c, formats, v.Witness)
	default:
		c.Fail(c.arg("value").pos, "a picture shows a system, a net or a witness, and this is %s", v.Kind())
	}
	return true
}

func saveDrawing[T any](c *call, formats export.Formats[T], content T) {
	if formats[export.Extension(c.pathArg())] == nil {
		c.Fail(c.arg("path").pos, "layout, highlight, plot and topdown are for pictures, whose extensions are %v", formats)
	}
	saveAs(c, formats, content)
}

func (c *call) plotArg() bool {
	if c.arg("plot").absent() || !bool(argAs[value.Boolean](c, "plot")) {
		return false
	}
	if _, ok := c.arg("value").value.(*value.Witness); !ok {
		c.Fail(c.arg("value").pos, "a plot shows the run of a system, such as witness(reach(S.q))")
	}
	return true
}

func (c *call) topDownArg() bool {
	if c.arg("topdown").absent() || !bool(argAs[value.Boolean](c, "topdown")) {
		return false
	}
	switch c.arg("value").value.(type) {
	case *value.Net, value.Firings:
		c.Fail(c.arg("topdown").pos, "topdown is for a system or its run; a net has no top-down form")
	}
	if c.plotArg() {
		c.Fail(c.arg("topdown").pos, "a plot has no top-down form: its steps always go from a leaf to the root")
	}
	return true
}

func (c *call) horizontalArg() bool {
	if c.arg("layout").absent() {
		return false
	}
	layout := argAs[value.Text](c, "layout")
	if c.plotArg() {
		c.Fail(c.arg("layout").pos, "a plot has no layout: its steps always go from left to right")
	} else if layout != "horizontal" && layout != "vertical" {
		c.Fail(c.arg("layout").pos, `layout is "horizontal", from left to right, or "vertical", from the top down`)
	}
	return layout == "horizontal"
}

// highlightArg gives the style the run to mark, if there is one.
func (c *call) highlightArg(style *picture.Style) {
	run := c.arg("highlight")
	if run.absent() {
		return
	}
	if v, ok := run.value.(*value.Verdict); ok {
		if c.NeedKnown(run.pos, v); !v.HasWitness() {
			c.Fail(run.pos, "highlight takes a run, and there is none behind \"%s\"", c.Brief(v))
		}
		c.Fail(run.pos, "highlight takes a run: write highlight = witness(%s)", c.written("highlight"))
	}
	firings, ofNet := run.value.(value.Firings)
	_, inSystem := c.arg("value").value.(*value.System)
	switch _, inNet := c.arg("value").value.(*value.Net); {
	case inNet && ofNet:
		style.Fired = firings.Firings
	case inSystem && !ofNet:
		style.Highlight = argAs[*value.Witness](c, "highlight").Witness
	default:
		c.Fail(run.pos, `highlight marks a run in the picture of its system or net, as in save(S, "s.svg", highlight = w)`)
	}
}
