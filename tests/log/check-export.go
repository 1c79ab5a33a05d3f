// Checks an export with Go's sumdb packages, which share no code with Steward.
// Usage: check-export FILE [OLD_SIZE PROOF_HASH...]
package main

import (
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"strconv"
	"strings"

	"golang.org/x/mod/sumdb/note"
	"golang.org/x/mod/sumdb/tlog"
)

func must[T any](value T, err error) T {
	check(err)
	return value
}

func check(err error) {
	if err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
}

type store []tlog.Hash

func (hashes store) ReadHashes(indexes []int64) (found []tlog.Hash, err error) {
	for _, index := range indexes {
		found = append(found, hashes[index])
	}
	return found, nil
}

func main() {
	lines := json.NewDecoder(must(os.Open(os.Args[1])))
	var header struct{ Checkpoint, Key string }
	check(lines.Decode(&header))
	verifiers := note.VerifierList(must(note.NewVerifier(header.Key)))
	checkpoint := strings.Split(must(note.Open([]byte(header.Checkpoint), verifiers)).Text, "\n")
	root := must(tlog.ParseHash(checkpoint[2]))

	var hashes store
	var size int64
	for ; lines.More(); size++ {
		var line struct {
			Entry string
			Leaf  *tlog.Hash
		}
		check(lines.Decode(&line))
		leaf := tlog.RecordHash([]byte(line.Entry))
		if line.Leaf != nil {
			leaf = *line.Leaf
		}
		hashes = append(hashes, must(tlog.StoredHashesForRecordHash(size, leaf, hashes))...)
	}
	if strconv.FormatInt(size, 10) != checkpoint[1] || must(tlog.TreeHash(size, hashes)) != root {
		check(errors.New("the entries are not the signed ones"))
	}

	if len(os.Args) > 2 {
		oldSize := must(strconv.ParseInt(os.Args[2], 10, 64))
		var proof tlog.TreeProof
		for _, hash := range os.Args[3:] {
			proof = append(proof, must(tlog.ParseHash(hash)))
		}
		check(tlog.CheckTree(proof, size, root, oldSize, must(tlog.TreeHash(oldSize, hashes))))
	}
	fmt.Println("ok", size)
}
