package replace

// undisturbed runs a change to the files. A browser sends no signals.
func undisturbed(change func() error) error { return change() }
