// Package input turns files, as people really save them, into sources. It
// never replaces a byte: what cannot be decoded is an error with a place.
package input

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"

	"github.com/lexall/lexall/core"
)

// A stream is read into a growing buffer up to this size.
const smallStream = 4 << 20

// ReadFile is [Read] on the file at path.
func ReadFile(path, encoding string) (*core.Source, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, FileError(path, err)
	}
	defer file.Close()
	return Read(path, file, encoding)
}

// Read reads r to its end and decodes it. encoding is a WHATWG label, or empty
// to detect it. A byte-order mark overrules the label, as it does in a browser.
func Read(name string, r io.Reader, encoding string) (*core.Source, error) {
	labelled, err := lookUp(encoding)
	if err != nil {
		return nil, err
	}
	data, err := readAll(r)
	if err != nil {
		return nil, FileError(name, err)
	}
	return decode(name, data, labelled)
}

// FileError words err as "NAME: CAUSE", without the system call that met it.
func FileError(name string, err error) error {
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		err = pathErr.Err
	}
	return fmt.Errorf("%s: %w", name, err)
}

// readAll never holds two copies of a large text. A file gets a buffer of its
// size. A long stream gets one of the limit's size, whose pages cost nothing
// until they are written.
func readAll(r io.Reader) ([]byte, error) {
	size := knownSize(r)
	if size > core.MaxSourceSize {
		return nil, core.ErrTooLarge
	}
	data := make([]byte, 0, max(size+1, 512)) // one more, to meet the end without growing
	for {
		n, err := r.Read(data[len(data):cap(data)])
		data = data[:len(data)+n]
		switch {
		case len(data) > core.MaxSourceSize:
			return nil, core.ErrTooLarge
		case err == io.EOF:
			return data, nil
		case err != nil:
			return nil, err
		case len(data) == cap(data):
			room := 2 * len(data)
			if room > smallStream {
				room = core.MaxSourceSize + 1
			}
			data = append(make([]byte, 0, room), data...)
		}
	}
}

// knownSize is the size of a regular file, and zero for anything else.
func knownSize(r io.Reader) int64 {
	if file, ok := r.(fs.File); ok {
		if info, err := file.Stat(); err == nil && info.Mode().IsRegular() {
			return info.Size()
		}
	}
	return 0
}
