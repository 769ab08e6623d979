// Package view reads a system without copying it.
//
// The methods of a system return copies, so that no user can change it. The
// slices returned here are the system's own: never write to one, and never let
// one cross the public API.
package view

import (
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/base/view/key"
)

// States returns the states' names.
func States(s *system.System) []string {
	states, _, _ := s.Shared(key.Key{})
	return states
}

// Initial returns the initial configurations.
func Initial(s *system.System) []system.Initial {
	_, initial, _ := s.Shared(key.Key{})
	return initial
}

// Rules returns the rules.
func Rules(s *system.System) []system.Rule {
	_, _, rules := s.Shared(key.Key{})
	return rules
}

// Targets returns the targets that came with the system, if any.
func Targets(s *system.System) []system.Target { return s.Aim(key.Key{}) }
