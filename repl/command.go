package repl

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"slices"
	"strings"
	"unicode"

	"github.com/bva-lang/bva/internal/base/spell"
	"github.com/bva-lang/bva/internal/base/textfile"
	"github.com/bva-lang/bva/parser"
)

// A command is an entry that starts with a colon.
type command struct {
	name     string
	argument argumentKind
	meaning  string
	run      func(s *session, ctx context.Context, argument string) error
}

// An argumentKind is what follows the name of a command, as :help shows it.
type argumentKind string

const (
	noArgument      argumentKind = ""
	fileArgument    argumentKind = "FILE"
	topicArgument   argumentKind = "[TOPIC]"
	nameArgument    argumentKind = "[NAME]"
	codeArgument    argumentKind = "[CODE]"
	settingArgument argumentKind = "[NAME VALUE]"
)

// commands is in the order of :help, in which an abbreviation takes the first that fits.
func commands() []command {
	return []command{
		{":help", topicArgument, "describe a built-in, keyword, topic, method or name of yours", (*session).help},
		{":load", fileArgument, "run a script here, and keep what it declares", (*session).load},
		{":reload", noArgument, "run the loaded scripts again, with their imports", (*session).reload},
		{":list", nameArgument, "list what is declared, or show one declaration", (*session).list},
		{editCommand, nameArgument, "open the last entry, or one declaration, in your editor, and run it", (*session).edit},
		{":save", fileArgument, "write the entries that succeeded as a new script", (*session).save},
		{":save!", fileArgument, "the same, in place of a file that exists", (*session).overwrite},
		{":set", settingArgument, "show or change timeout, memory, method and certify", (*session).set},
		{":time", codeArgument, "show how long the last entry took, or this code takes", (*session).time},
		{":quit", noArgument, "leave, as Ctrl-D does", func(*session, context.Context, string) error { return errQuit }},
	}
}

const keyHelp = `Tab completes, Up and Ctrl-R recall, Ctrl-C stops or discards an entry.
_ is the last value, and print(_) shows it whole.
:help systems is the place to start, and help() lists the built-ins and topics.`

func commandNames() (names []string) {
	for _, c := range commands() {
		names = append(names, c.name)
	}
	return names
}

func findCommand(name string) (command, bool) {
	for _, c := range commands() {
		if strings.HasPrefix(c.name, name) {
			return c, true
		}
	}
	return command{}, false
}

func isCommand(line string) bool { return strings.HasPrefix(strings.TrimSpace(line), ":") }

func splitCommand(line string) (name, argument string) {
	line = strings.TrimSpace(line)
	name = strings.Fields(line)[0]
	return name, strings.Trim(line[len(name):], " \t\"")
}

// asCommand also knows the words that people try from other prompts, unless
// they are declared.
func (s *session) asCommand(entry string) (string, bool) {
	word := strings.TrimSpace(entry)
	switch {
	case slices.Contains(s.scope.Names(), strings.TrimSuffix(word, "()")):
	case word == "help" || word == "?" || word == ":?":
		return ":help", true
	case asksForHelp(word):
		return ":" + word, true
	case slices.Contains([]string{"quit", "quit()", "exit", "exit()", ":exit"}, word):
		return ":quit", true
	}
	return entry, isCommand(entry)
}

// asksForHelp reports whether the entry is help and one word, which is never a statement.
func asksForHelp(entry string) bool {
	subject, ok := strings.CutPrefix(entry, "help ")
	return ok && !strings.ContainsFunc(strings.TrimSpace(subject), func(r rune) bool { return r != '_' && !unicode.IsLetter(r) && !unicode.IsDigit(r) })
}

func (s *session) obey(ctx context.Context, line string) error {
	name, argument := splitCommand(line)
	c, ok := findCommand(name)
	switch {
	case !ok:
		if nearest, ok := spell.Nearest(name, slices.Values(commandNames())); ok {
			return fmt.Errorf("there is no command %s; did you mean %s?", name, nearest)
		}
		return fmt.Errorf("there is no command %s; :help lists them", name)
	case c.argument == noArgument && argument != "":
		return fmt.Errorf("%s takes no argument", c.name)
	case c.argument == fileArgument && argument == "":
		return fmt.Errorf("%s needs a file, as in %[1]s model.bva", c.name)
	case c.argument == fileArgument:
		argument = expandHome(argument)
	case c.argument == codeArgument: // whose quotes count
		argument = strings.TrimSpace(strings.TrimSpace(line)[len(name):])
	}
	return c.run(s, ctx, argument)
}

func expandHome(path string) string {
	if home, err := os.UserHomeDir(); err == nil && strings.HasPrefix(path, "~/") {
		return home + path[1:]
	}
	return path
}

func (s *session) help(ctx context.Context, topic string) error {
	if topic == "" || isCommand(topic) {
		for _, c := range commands() {
			s.println(fmt.Sprintf("  %-17s %s", c.name+" "+string(c.argument), c.meaning))
		}
		s.println(keyHelp)
		return nil
	}
	help, err := s.scope.Help(ctx, strings.TrimSuffix(topic, "()"))
	if err == nil {
		s.println(help)
	}
	return err
}

// load keeps a script with a mistake for :reload, which is how it gets mended.
func (s *session) load(ctx context.Context, file string) error {
	content, err := textfile.Open(ctx, file)
	if err != nil {
		return fileError("read", file, err)
	}
	defer content.Close() //nolint:errcheck // it is only read
	src, err := parser.Read(file, content)
	if err != nil {
		return fileError("read", file, err)
	}
	if !s.hasLoaded(file) {
		s.loaded = append(s.loaded, file)
	}
	s.scope.ForgetImports()
	if _, err := s.run(ctx, src); err != nil {
		return err
	}
	s.addFile(file)
	s.println("loaded " + file)
	return nil
}

func (s *session) hasLoaded(file string) bool {
	return slices.ContainsFunc(s.loaded, func(other string) bool { return sameFile(file, other) })
}

func (s *session) reload(ctx context.Context, _ string) error {
	if len(s.loaded) == 0 {
		s.scope.ForgetImports()
		return errors.New("nothing is loaded: use :load FILE, or repeat an import to read its file again")
	}
	for _, file := range s.loaded {
		if err := s.load(ctx, file); err != nil {
			return err
		}
	}
	return nil
}

func (s *session) list(ctx context.Context, name string) error {
	names := s.scope.Names()
	switch {
	case name == "" && len(names) == 0:
		s.println("nothing is declared yet")
	case name == "":
	case !slices.Contains(names, name):
		return fmt.Errorf("%s is not declared", name)
	default:
		if text := s.declarations.find(name); text != "" {
			s.println(text)
			return nil
		}
		names = []string{name}
	}
	return s.summarise(ctx, names)
}

func (s *session) summarise(ctx context.Context, names []string) error {
	width := 0
	for _, name := range names {
		width = max(width, len([]rune(name)))
	}
	for _, name := range names {
		summary, err := s.scope.Summary(ctx, name)
		if err != nil {
			return err
		}
		line := fmt.Sprintf("%-*s  %s", width, name, summary)
		if s.scope.Options().Abridge {
			line = clip(line, screenWidth())
		}
		s.println(line)
	}
	return nil
}

// time also tells the time of code that fails or is stopped.
func (s *session) time(ctx context.Context, code string) (err error) {
	if code != "" {
		err = s.evaluate(ctx, code)
	} else if s.took == 0 {
		return errors.New("nothing has run yet; :time CODE runs and times some")
	}
	s.println(fmt.Sprintf("took %.3fs", s.took.Seconds()))
	return err
}

func fileError(verb, file string, err error) error {
	if failure, ok := errors.AsType[*fs.PathError](err); ok {
		err = failure.Err
	}
	return fmt.Errorf("cannot %s %s: %w", verb, file, err)
}
