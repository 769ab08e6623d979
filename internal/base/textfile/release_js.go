package textfile

// release does nothing, since a browser has no named pipes.
func release(string) {}
