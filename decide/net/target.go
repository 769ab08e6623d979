package net

// WithTarget returns the same net with c as the condition that comes with it.
func (n *Net) WithTarget(c *Condition) (*Net, error) {
	if err := n.Check(c); err != nil {
		return nil, err
	}
	aimed := *n
	aimed.target = c
	return &aimed, nil
}
