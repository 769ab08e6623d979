package lsp

import (
	"crypto/sha256"
	"fmt"
	"io/fs"
	"maps"
	"net/url"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/internal/base/replace"
	"github.com/bva-lang/bva/internal/base/textfile"
	"github.com/bva-lang/bva/parser"
	"github.com/bva-lang/bva/stdlib"
)

// A view is the files as one message sees them: the client's text of those that it has open, and otherwise what is on disk.
type view struct {
	*builtins
	root     string
	files    map[string]*file // by path
	imported map[*ast.Import]*file
}

func (s *Server) view() *view {
	v := &view{s.builtins, s.root, map[string]*file{}, map[*ast.Import]*file{}}
	for _, f := range s.open {
		v.files[f.path] = f
	}
	return v
}

// pathOf returns the one path of the file that a URI names, or "".
func pathOf(uri string) string {
	u, err := url.Parse(uri)
	if err != nil || u.Scheme != "file" {
		return ""
	}
	if rest := strings.TrimPrefix(u.Path, "/"); filepath.VolumeName(rest) != "" {
		u.Path = rest
	}
	return canonical(filepath.FromSlash(u.Path))
}

func canonical(path string) string {
	if resolved, err := filepath.EvalSymlinks(path); err == nil {
		return resolved
	}
	return filepath.Clean(path)
}

func uriOf(path string) string {
	return (&url.URL{Scheme: "file", Path: "/" + strings.TrimPrefix(filepath.ToSlash(path), "/")}).String()
}

// load returns the file at a path, or nil if it cannot be read or was not needed so far and lacks a word.
func (v *view) load(path, word string) *file {
	path = canonical(path)
	if f, ok := v.files[path]; ok {
		return f
	}
	if info, err := os.Stat(path); err != nil || !info.Mode().IsRegular() || info.Size() > parser.MaxFileSize {
		return nil
	}
	data, err := os.ReadFile(path)
	text := textfile.Decode(data)
	if err != nil || !strings.Contains(text, word) {
		return nil
	}
	v.files[path] = newFile(uriOf(path), text)
	return v.files[path]
}

// module returns the file that an import of f names, or nil.
func (v *view) module(f *file, s *ast.Import) *file {
	if m, ok := v.imported[s]; ok {
		return m
	}
	path := s.Path.Value
	if text, ok := stdlib.Source(path); ok {
		hash := sha256.Sum256([]byte(text))
		path = filepath.Join(libraryFolder(), fmt.Sprintf("%x", hash[:6]), filepath.Base(path)+".bva")
		if v.files[path] == nil {
			v.files[path] = newFile(uriOf(path), text)
		}
	} else if !filepath.IsAbs(path) {
		path = filepath.Join(filepath.Dir(f.path), path)
	}
	v.imported[s] = v.load(path, "")
	return v.imported[s]
}

// libraryFolder holds copies of the embedded libraries for editors to open, each in a folder named after its content.
func libraryFolder() string {
	cache, err := os.UserCacheDir()
	if err != nil {
		cache = os.TempDir()
	}
	return filepath.Join(canonical(cache), "bva", "std")
}

func (f *file) isLibrary() bool {
	return strings.HasPrefix(f.path, libraryFolder()+string(filepath.Separator))
}

// locate returns a location that the client can open.
func (f *file) locate(s ast.Span) (location, error) {
	at := location{f.uri, f.extent(s)}
	if !f.isLibrary() {
		return at, nil
	}
	if _, err := os.Stat(f.path); err == nil {
		return at, nil
	}
	if err := os.MkdirAll(filepath.Dir(f.path), 0o700); err != nil {
		return at, err
	}
	if err := replace.Text(f.path, f.text); err != nil {
		return at, err
	}
	return at, os.Chmod(f.path, 0o400)
}

// mostEntries bounds the search of a workspace, which may be a whole home folder.
const mostEntries = 20000

// mentioning returns the files that may use s, by path: those in use, and those of the workspace. Without one, that is the folder of s.
func (v *view) mentioning(s symbol) (files []*file) {
	root, entries := v.root, 0
	if root == "" && s.file != nil && filepath.IsAbs(s.file.path) {
		root = filepath.Dir(s.file.path)
	}
	_ = filepath.WalkDir(root, func(path string, entry fs.DirEntry, err error) error { // What cannot be read is passed over.
		switch entries++; {
		case entries > mostEntries:
			return fs.SkipAll
		case err == nil && entry.IsDir() && path != root && (entry.Name()[0] == '.' || entry.Name() == "node_modules"):
			return fs.SkipDir
		case filepath.Ext(path) == ".bva":
			v.load(path, s.name)
		}
		return nil
	})
	for _, path := range slices.Sorted(maps.Keys(v.files)) {
		if f := v.files[path]; strings.Contains(f.text, s.name) {
			files = append(files, f)
		}
	}
	return files
}
