package lsp

import "encoding/json"

// The error codes of JSON-RPC and of the protocol.
const (
	parseError     = -32700
	invalidRequest = -32600
	methodNotFound = -32601
	invalidParams  = -32602
	internalError  = -32603
	notInitialized = -32002
	requestFailed  = -32803
)

// A message is a request, a notification, which has no ID, or a response, which has no Method.
type message struct {
	Version string          `json:"jsonrpc"`
	ID      json.RawMessage `json:"id,omitempty"`
	Method  string          `json:"method,omitempty"`
	Params  json.RawMessage `json:"params,omitempty"`
	Result  json.RawMessage `json:"result,omitempty"`
	Error   *failure        `json:"error,omitempty"`
}

type failure struct {
	Code    int    `json:"code"`
	Message string `json:"message"`
}

func (f *failure) Error() string { return f.Message }

// params has the fields of every method that the server takes.
type params struct {
	RootURI      string
	TextDocument struct {
		URI, Text string
	}
	ContentChanges []struct {
		Range *extent
		Text  string
	}
	Position position
	Context  struct{ IncludeDeclaration bool }
	NewName  string
}

// A position counts lines and UTF-16 units from 0.
type position struct {
	Line      int `json:"line"`
	Character int `json:"character"`
}

// An extent is the protocol's Range.
type extent struct {
	Start position `json:"start"`
	End   position `json:"end"`
}

type location struct {
	URI   string `json:"uri"`
	Range extent `json:"range"`
}

type textEdit struct {
	Range   extent `json:"range"`
	NewText string `json:"newText"`
}

type workspaceEdit struct {
	Changes map[string][]textEdit `json:"changes"`
}

const (
	severityError   = 1
	severityWarning = 2
)

type diagnostic struct {
	Range    extent `json:"range"`
	Severity int    `json:"severity"`
	Source   string `json:"source"`
	Message  string `json:"message"`
}

type published struct {
	URI         string       `json:"uri"`
	Diagnostics []diagnostic `json:"diagnostics"`
}

// An itemKind is the protocol's CompletionItemKind.
type itemKind int

const (
	functionItem itemKind = 3
	memberItem   itemKind = 5
	variableItem itemKind = 6
	modelItem    itemKind = 7
	libraryItem  itemKind = 9
	argumentItem itemKind = 10
	methodItem   itemKind = 12
	keywordItem  itemKind = 14
)

type completionItem struct {
	Label         string   `json:"label"`
	Kind          itemKind `json:"kind"`
	Detail        string   `json:"detail,omitempty"`
	Documentation string   `json:"documentation,omitempty"`
	TextEdit      textEdit `json:"textEdit"`
}

type markup struct {
	Kind  string `json:"kind"`
	Value string `json:"value"`
}

type hover struct {
	Contents markup `json:"contents"`
	Range    extent `json:"range"`
}

type signatureHelp struct {
	Signatures      []signature `json:"signatures"`
	ActiveParameter int         `json:"activeParameter"`
}

type signature struct {
	Label         string      `json:"label"`
	Documentation string      `json:"documentation,omitempty"`
	Parameters    []parameter `json:"parameters"`
}

// A parameter is a part of its signature's label, in UTF-16 units.
type parameter struct {
	Label [2]int `json:"label"`
}

// The protocol's SymbolKinds.
const (
	modelSymbol    = 5
	memberSymbol   = 8
	functionSymbol = 12
	variableSymbol = 13
)

type documentSymbol struct {
	Name           string           `json:"name"`
	Kind           int              `json:"kind"`
	Range          extent           `json:"range"`
	SelectionRange extent           `json:"selectionRange"`
	Children       []documentSymbol `json:"children,omitempty"`
}

const capabilities = `{"serverInfo": {"name": "bva"}, "capabilities": {
	"textDocumentSync": {"openClose": true, "change": 1, "save": true},
	"completionProvider": {"triggerCharacters": [".", "\"", "/"]},
	"signatureHelpProvider": {"triggerCharacters": ["(", ","]},
	"renameProvider": {"prepareProvider": true},
	"hoverProvider": true, "definitionProvider": true, "referencesProvider": true,
	"documentSymbolProvider": true, "documentFormattingProvider": true}}`
