package input_test

import (
	"encoding/binary"
	"errors"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"testing/iotest"
	"unicode/utf16"
	"unicode/utf8"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lexall/lexall/core"
	"github.com/lexall/lexall/internal/text/input"
)

func read(data, encoding string) (*core.Source, error) {
	return input.Read("f", strings.NewReader(data), encoding)
}

// wideForms saves text as UTF-16 and UTF-32 without the help of x/text.
func wideForms(text string) map[string]string {
	forms := map[string]string{}
	for suffix, order := range map[string]binary.ByteOrder{"le": binary.LittleEndian, "be": binary.BigEndian} {
		units16, _ := binary.Append(nil, order, utf16.Encode([]rune(text)))
		units32, _ := binary.Append(nil, order, []rune(text))
		forms["utf-16"+suffix], forms["utf-32"+suffix] = string(units16), string(units32)
	}
	return forms
}

func TestWideEncodingsAreDetected(t *testing.T) {
	short := "var é = \"日😀\ufffd\";\r\n"
	for _, text := range []string{short, strings.Repeat(short, 9000)} {
		for _, mark := range []string{"\ufeff", ""} {
			for name, data := range wideForms(mark + text) {
				src, err := read(data, "")
				require.NoError(t, err, "%s, mark %q", name, mark)
				assert.True(t, text == src.Text(), "%s, mark %q", name, mark)
			}
		}
	}
}

func TestDecodes(t *testing.T) {
	for _, test := range []struct{ name, data, encoding, want string }{
		{"empty", "", "", ""},
		{"only a mark", "\xff\xfe", "", ""},
		{"UTF-8 keeps its mark", "\ufeffa", "", "\ufeffa"},
		{"NUL is a character", "a\x00", "", "a\x00"},
		{"NUL is a character", "a\x00bc", "", "a\x00bc"},
		{"NUL is a character", "\x00\x00\x00\x00", "", "\x00\x00\x00\x00"},
		{"a label stops the guessing", "a\x00b\x00", "utf8", "a\x00b\x00"},
		{"a mark overrules the label", "\xff\xfe\xe9\x00", "latin1", "é"},
		{"a code page", "\x93caf\xe9\x94", "Windows-1252", "“café”"},
		{"two bytes a character", "\x93\xfa\x96\x7b", "sjis", "日本"},
		{"shift states", "\x1b$BF|\x1b(Ba", "iso-2022-jp", "日a"},
		{"a genuine U+FFFD", "a\x84\x31\xa4\x37", "gb18030", "a\ufffd"},
		{"gbk is read as gb18030", "\x95\x32\x82\x36", "gbk", "\U00020000"},
		{"revised codes", "\xa6\xd9\xd6\xd0\xfe\x59\xa8\xbc\x81\x35\xf4\x37", "gb18030", "\ufe10中\u9fb4\u1e3f\ue7c7"},
		{"users' own characters", "\xaa\xa1\xfe\xfe\xa1\x80\xa3\xa0", "gb2312", "\ue000\ue4c5\ue505\u3000"},
		{"users' own characters", "\xf0\x40a\xf9\xfc\x93\xf0\x40", "shift_jis", "\ue000a\ue757汝@"},
		{"corrections across chunks", strings.Repeat("a\xaa\xa1\x95\x32\x82\x36", 9000), "gbk", strings.Repeat("a\ue000\U00020000", 9000)},
		{"a backslash stays one", "\x1b(J\\", "iso-2022-jp", "\\"},
		{"wide by label", "\xe5\x65", "utf-16", "日"},
		{"wide by label", "\x00\x00\x65\xe5", "UTF-32BE", "日"},
	} {
		src, err := input.Read("f", iotest.OneByteReader(strings.NewReader(test.data)), test.encoding)
		require.NoError(t, err, test.name)
		assert.Equal(t, test.want, src.Text(), test.name)
	}
}

func TestBadBytesAreNamedAndPlaced(t *testing.T) {
	for _, test := range []struct{ data, encoding, want string }{
		{"é\r\ncaf\xe9", "", "f:2:4: byte 0xE9 is not valid UTF-8 [invalid-utf8]"},
		{"\ufeffa\xff", "", "f:1:2: byte 0xFF"},
		{"a\n\x93\xfa\x93", "shift_jis", "f:2:2: byte 0x93 does not start a valid shift_jis character [invalid-encoding]"},
		{strings.Repeat("\x93\xfa\n", 50000) + "a\xfd", "shift_jis", "f:50001:2: byte 0xFD"},
		{"\xff\xfe\xfd\xff\x3d\xd8a\x00", "", "f:1:2: byte 0x3D does not start a valid UTF-16LE"}, // half a surrogate pair
		{"\xaa\xa1\x81\x3a\x81\x30", "gb18030", "f:1:2: byte 0x81"},
		{"\xa2\xab", "gbk", "f:1:1: byte 0xA2"},
		{"a\x81", "windows-1252", "f:1:2: byte 0x81"},
		{"\xfe\xff\x00ab", "", "f:1:2: byte 0x62"},
		{"\xff\xfe\x00\x00\x01\x00\x11\x00", "", "f:1:1: byte 0x01 does not start a valid UTF-32LE"},
	} {
		_, err := read(test.data, test.encoding)
		mistake, ok := errors.AsType[*core.Error](err)
		require.True(t, ok, "%s: got %v", test.want, err)
		assert.ErrorContains(t, err, test.want)
		assert.Contains(t, mistake.Hint, "--encoding")
	}
}

func TestRefusals(t *testing.T) {
	_, err := read("\x89PNG\r\n\x1a\n\x00\x00\x00\rIHDR", "")
	assert.ErrorContains(t, err, "f: this is a binary file")
	for _, label := range []string{"klingon", "iso-2022-kr"} {
		_, err = read("a", label)
		assert.ErrorContains(t, err, `unknown encoding "`+label+`"`)
	}
	_, err = input.Read("f", iotest.ErrReader(io.ErrClosedPipe), "")
	assert.ErrorIs(t, err, io.ErrClosedPipe)
	_, err = input.ReadFile(filepath.Join(t.TempDir(), "gone"), "")
	assert.ErrorIs(t, err, os.ErrNotExist)
}

type endless struct{}

func (endless) Read(p []byte) (int, error) { return copy(p, make([]byte, len(p))), nil }

func TestSizeLimitComesFirst(t *testing.T) {
	path := filepath.Join(t.TempDir(), "huge")
	require.NoError(t, os.WriteFile(path, []byte("\x80"), 0o600))
	require.NoError(t, os.Truncate(path, core.MaxSourceSize+1))
	_, err := input.ReadFile(path, "")
	assert.EqualError(t, err, path+": larger than the limit of 256 MiB")

	_, err = input.Read("f", io.MultiReader(strings.NewReader("\x80"), endless{}), "")
	assert.ErrorIs(t, err, core.ErrTooLarge)
}

// FuzzRead checks that any bytes give an error or a text with nothing replaced,
// and that any text comes back from each encoding with a mark.
func FuzzRead(f *testing.F) {
	labels := []string{"", "utf-8", "utf-16le", "utf-16be", "utf-32le", "windows-1252", "shift_jis", "euc-kr", "big5", "gb18030", "gbk", "iso-2022-jp"}
	for i := range labels {
		for _, data := range []string{"var x", "\xff\xfea\x00\x3d\xd8", "a\x00b\x00", "\x93\xfa\x81", "\x1b$BF|\x1b(", "\ufffd😀", "\xaa\xa1\xf0\x40\x81\x30"} {
			f.Add(data, uint8(i))
		}
	}
	f.Fuzz(func(t *testing.T, data string, pick uint8) {
		src, err := read(data, labels[int(pick)%len(labels)])
		if err != nil {
			require.Regexp(t, `^f:(\d+:\d+: byte 0x| this is a binary file)`, err.Error())
		} else {
			spelled := 0
			for _, form := range []string{"\ufffd", "\xfd\xff", "\xff\xfd", "\x84\x31\xa4\x37"} {
				spelled += strings.Count(data, form)
			}
			require.LessOrEqual(t, strings.Count(src.Text(), "\ufffd"), spelled)
		}
		if !utf8.ValidString(data) || strings.HasPrefix(data, "\x00") { // behind UTF-16LE's mark, NUL makes UTF-32LE's
			return
		}
		for name, saved := range wideForms("\ufeff" + data) {
			src, err := read(saved, "")
			require.NoError(t, err, name)
			require.Equal(t, data, src.Text(), name)
		}
	})
}
