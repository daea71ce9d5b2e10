// Answers for go/scanner, as language.program describes.
package main

import (
	"bufio"
	"encoding/json"
	"go/scanner"
	"go/token"
	"log"
	"os"
)

type reading struct {
	Tokens int     `json:"tokens"`
	Spans  [][]any `json:"spans"`
}

var kinds = map[token.Token]string{
	token.COMMENT: "comment", token.STRING: "string", token.CHAR: "string",
	token.INT: "number", token.FLOAT: "number", token.IMAG: "number",
}

// The scanner drops carriage returns from a literal's text, so its length does not give its end.
func endOf(text []byte, start int, literal string) int {
	end := start
	for matched := 0; matched < len(literal); end++ {
		if text[end] == literal[matched] {
			matched++
		}
	}
	return end
}

func read(text []byte) *reading {
	file := token.NewFileSet().AddFile("", -1, len(text))
	var lexer scanner.Scanner
	lexer.Init(file, text, nil, scanner.ScanComments)
	result := reading{Spans: [][]any{}}
	for {
		place, kind, literal := lexer.Scan()
		switch {
		case lexer.ErrorCount > 0:
			return nil
		case kind == token.EOF:
			return &result
		case kind == token.SEMICOLON && literal == "\n": // Implied by a line end.
			continue
		}
		result.Tokens++
		if name, ok := kinds[kind]; ok {
			start := file.Offset(place)
			result.Spans = append(result.Spans, []any{start, endOf(text, start, literal), name})
		}
	}
}

func main() {
	output := json.NewEncoder(os.Stdout)
	for paths := bufio.NewScanner(os.Stdin); paths.Scan(); {
		text, err := os.ReadFile(paths.Text())
		if err == nil {
			err = output.Encode(read(text))
		}
		if err != nil {
			log.Fatal(err)
		}
	}
}
