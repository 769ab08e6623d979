//go:build !linux && !darwin

package replace

import (
	"io/fs"
	"os"
)

// Here a file's links and access lists are not looked up, so every old file is overwritten in place.

func renewable(string, fs.FileInfo) bool { return false }

func inherit(*os.File, fs.FileInfo) bool { return false }
