package netfile

import "strings"

// decoration is how something is called, described or drawn. Anything may have it.
var decoration = wordSet(`id name label labels note text description comment documentation version schemalocation nonamespaceschemalocation lang space
	graphics tokengraphics position dimension offset orientation angle rotation arcpath spline x y width height
	positionx positiony nameoffsetx nameoffsety markingoffsetx markingoffsety displayname`)

// harmless has, for each part of a file, what else is known not to bear on which transitions can fire.
var harmless = map[string]map[string]bool{
	// Classes of tokens, definitions and constants matter only where a marking or an arc uses them.
	"net": wordSet(`token tokenclass tokencolors definition rateparameter constant stategroup
		finalmarkings finalmarking query k-bound timeunit executionpolicy`),
	"place":      wordSet(`finalmarking`),
	"transition": wordSet(`invisible silent infiniteserver`),
	"arc":        wordSet(`tagged probability`),
}

// harmlessOfTool is the same for the data of a tool, by its name in lower case.
var harmlessOfTool = map[string]map[string]bool{
	"nupn":               wordSet(`size structure`),
	"pipe":               wordSet(`ratedefinition markingdefinition`),
	"prom":               wordSet(`activity localnodeid logevent`),
	"stochasticpetrinet": wordSet(`distributionparameters trainingdata`),
	"yasper":             wordSet(`roles role cost processingtime connectionweight emitor collector`),
	// WoPeD writes an operator out as plain transitions. Its times are means, for simulation.
	"woped": wordSet(`bounds scale treewidth treewidthright treeheightoverview overviewpanelvisible treepanelvisible verticallayout
		resources simulations partnerlinks variables operator trigger transitionresource time timeunit
		displayprobabilityon displayprobabilityposition`),
	"org.pnml.tools.epnk.diagraminfo": wordSet(`pagediagraminfo diagram`),
}

const (
	coloured = "a coloured net"
	withData = "a net with data"
	timed    = "a timed net"
	modular  = "a net made of modules or of several files"
	nested   = "a net with nets inside it"
)

// extensions names the kind of net that a label or an element belongs to, unless it is empty or switched off.
var extensions = map[string]string{
	"hlmarking": coloured, "condition": coloured, "sort": coloured, "colorset": coloured, "colors": coloured, "colours": coloured,
	"multiset": coloured, "token": coloured, "structure": coloured, "tokencasesensitive": coloured,
	"guard": withData, "variables": withData, "readvariable": withData, "writevariable": withData, "accessfunctions": withData,
	"delay": timed, "interval": timed, "urgent": timed, "eft": timed, "lft": timed, "time": timed, "duration": timed,
	"colorinvariant": timed, "colorinterval": timed, "isstochastic": timed,
	"priority": "a net with priorities", "priorities": "a net with priorities", "player": "a game",
	"module": modular, "instance": modular, "interface": modular, "ports": modular, "include": modular,
	"shared-place": modular, "shared-transition": modular,
	"net": nested, "page": nested, "subnet": nested, "subprocess": nested,
}

// flags are the extensions that an empty element switches on.
var flags = wordSet("token urgent subprocess subnet tokencasesensitive")

// specialArcs are the kinds of arc that tools add, each after a part of its spellings.
var specialArcs = [][2]string{
	{"inhib", "an inhibitor arc"}, {"reset", "a reset arc"}, {"flush", "a reset arc"}, {"clear", "a reset arc"},
	{"transfer", "a transfer arc"}, {"transport", "a transport arc"},
}

var (
	plainArcs  = wordSet("normal regular standard ordinary default arc edge input output timed")
	readArcs   = wordSet("read test readarc testarc")
	plainNodes = wordSet("normal regular standard ordinary default and channel")
	// anyDelay are the distributions under which any enabled transition may be the next to fire.
	anyDelay = wordSet("exponential normal lognormal gamma weibull")
)

func wordSet(words string) map[string]bool {
	set := map[string]bool{}
	for w := range strings.FieldsSeq(words) {
		set[w] = true
	}
	return set
}
