// Package tally counts words on several goroutines.
package tally

import (
	"fmt"
	"regexp"
	"strings"
)

const maxLine = 64 << 10

var word = regexp.MustCompile(`[\pL']+`)

type Counts[K comparable] map[K]int

/* Add merges another tally into this one. */
func (counts Counts[K]) Add(other Counts[K]) {
	for key, n := range other {
		counts[key] += n
	}
}

func Count(lines []string) (Counts[string], error) {
	results := make(chan Counts[string], len(lines))
	for index, line := range lines {
		if len(line) > maxLine || strings.ContainsRune(line, '\x00') {
			return nil, fmt.Errorf("line %d:\t%.20q is not text", index+1, line)
		}
		go func() {
			counts := Counts[string]{}
			for _, found := range word.FindAllString(line, -1) {
				counts[strings.ToLower(found)]++
			}
			results <- counts
		}()
	}
	total := Counts[string]{}
	for range lines {
		total.Add(<-results) // In any order.
	}
	return total, nil
}

func share(part, whole int) float64 { return 1e2 * float64(part) / float64(whole) }
