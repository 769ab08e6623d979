// Package units reads the times and sizes that people give as limits.
package units

import (
	"errors"
	"fmt"
	"strconv"
	"strings"
	"time"
	"unicode"
)

// Time reads a duration as Go writes it, or a number of seconds.
func Time(text string) (time.Duration, error) {
	if _, err := strconv.ParseFloat(text, 64); err == nil {
		text += "s"
	}
	d, err := time.ParseDuration(text)
	if err != nil || d < 0 {
		return 0, errors.New("want a time such as 500ms, 10s or 2m")
	}
	return d, nil
}

var byteUnits = map[string]float64{
	"": 1, "b": 1,
	"kb": 1e3, "mb": 1e6, "gb": 1e9, "tb": 1e12,
	"k": 1 << 10, "m": 1 << 20, "g": 1 << 30, "t": 1 << 40,
	"kib": 1 << 10, "mib": 1 << 20, "gib": 1 << 30, "tib": 1 << 40,
}

// Bytes reads a number and a unit.
func Bytes(text string) (int64, error) {
	digits := strings.TrimRightFunc(text, unicode.IsLetter)
	n, err := strconv.ParseFloat(strings.TrimSpace(digits), 64)
	bytes := n * byteUnits[strings.ToLower(text[len(digits):])]
	if err != nil || !(1 <= bytes && bytes <= 1<<60) {
		return 0, errors.New("want a size such as 512MiB or 2GiB")
	}
	if digits == text && bytes < 1<<20 {
		return 0, fmt.Errorf("want a size with a unit, such as %sMiB or %[1]sGiB", strings.TrimSpace(digits))
	}
	return int64(bytes), nil
}
