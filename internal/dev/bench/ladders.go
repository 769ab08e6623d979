package main

import (
	"fmt"
	"slices"
	"strings"
)

// A group is a kind of model, and a row of the summary.
type group string

const (
	oneCounter      group = "One counter"
	parameters      group = "Parameters"
	severalCounters group = "Several counters"
	publicNets      group = "Public nets"
)

var groups = []group{oneCounter, parameters, severalCounters, publicNets}

// All ladders have the same number of sizes, so that each family counts as much as any other.
const rungs = 8

// A ladder is a family of families.bva, with sizes from where Z3 still answers to where bva no longer does.
type ladder struct {
	group  group
	family string
	sizes  [rungs]int
}

var ladders = []ladder{
	{oneCounter, "doubling", [rungs]int{4, 6, 10, 100, 1000, 10_000, 30_000, 200_000}},
	{oneCounter, "full_tree", [rungs]int{4, 8, 16, 100, 1000, 10_000, 30_000, 200_000}},
	{oneCounter, "coins", [rungs]int{1, 2, 10, 100, 1000, 10_000, 30_000, 300_000}},
	{oneCounter, "up_down", [rungs]int{1, 2, 10, 100, 1000, 10_000, 100_000, 900_000}},
	{oneCounter, "loops", [rungs]int{1, 2, 10, 100, 1000, 10_000, 100_000, 900_000}},
	{oneCounter, "guards", [rungs]int{2, 4, 10, 100, 1000, 10_000, 30_000, 100_000}},
	{oneCounter, "graph", [rungs]int{4, 10, 100, 1000, 10_000, 30_000, 100_000, 300_000}},
	{oneCounter, "exact", [rungs]int{2, 3, 4, 6, 8, 16, 32, 64}},
	{oneCounter, "subset_sum", [rungs]int{4, 8, 16, 24, 32, 48, 64, 96}},
	{oneCounter, "knapsack", [rungs]int{2, 4, 8, 12, 16, 24, 32, 48}},
	{oneCounter, "qbf", [rungs]int{2, 4, 8, 12, 16, 20, 24, 32}},
	{oneCounter, "clauses", [rungs]int{3, 6, 10, 15, 20, 30, 40, 50}},
	{oneCounter, "colouring", [rungs]int{4, 8, 20, 40, 80, 160, 240, 320}},
	{oneCounter, "narrow", [rungs]int{4, 8, 12, 16, 20, 24, 32, 64}},
	{oneCounter, "buffer", [rungs]int{4, 8, 16, 32, 64, 256, 1000, 10_000}},
	{oneCounter, "tolls", [rungs]int{2, 4, 8, 12, 16, 24, 32, 64}},
	{parameters, "primes", [rungs]int{2, 4, 8, 16, 64, 128, 256, 512}},
	{parameters, "gate", [rungs]int{4, 8, 100, 1000, 10_000, 30_000, 100_000, 300_000}},
	{parameters, "bucket", [rungs]int{4, 8, 16, 100, 1000, 10_000, 30_000, 100_000}},
	{parameters, "cnf", [rungs]int{3, 5, 10, 20, 30, 50, 75, 100}},
	{severalCounters, "doubler", [rungs]int{2, 4, 8, 12, 16, 24, 32, 64}},
	{severalCounters, "overshoot", [rungs]int{2, 4, 8, 12, 16, 24, 32, 64}},
	{severalCounters, "exchange", [rungs]int{1, 2, 3, 4, 6, 10, 100, 1000}},
	{severalCounters, "leftover", [rungs]int{1, 2, 3, 4, 6, 10, 100, 1000}},
	{severalCounters, "belts", [rungs]int{2, 4, 10, 30, 100, 1000, 10_000, 1_000_000}},
}

// choose returns the ladders of the families that a list with commas names, or all of them for an empty one.
func choose(names string) ([]ladder, error) {
	if names == "" {
		return ladders, nil
	}
	var chosen []ladder
	for name := range strings.SplitSeq(names, ",") {
		i := slices.IndexFunc(ladders, func(l ladder) bool { return l.family == name })
		if i < 0 {
			return nil, fmt.Errorf("there is no family %q", name)
		}
		chosen = append(chosen, ladders[i])
	}
	return chosen, nil
}
