package main

import (
	"errors"
	"runtime"
	"strconv"
)

// A jobCount is the value of --jobs, or 0 without that flag.
type jobCount int

func (*jobCount) Type() string     { return "n" }
func (j *jobCount) String() string { return strconv.Itoa(int(*j)) }

func (j *jobCount) Set(text string) error {
	n, err := strconv.Atoi(text)
	if err != nil || n < 1 {
		return errors.New("want a number of cores, 1 or more")
	}
	*j = jobCount(n)
	return nil
}

// apply limits the whole process, so that the garbage collector keeps to the cores as the queries do.
func (j jobCount) apply() {
	if j > 0 && int(j) < runtime.GOMAXPROCS(0) {
		runtime.GOMAXPROCS(int(j))
	}
}
