package decide

// Misquote makes a result claim to answer another query, as a bug might.
func (r *Result) Misquote(q Query) { r.query = q }
