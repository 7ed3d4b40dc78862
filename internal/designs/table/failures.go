package table

// failures holds pairs of a state and an offset from which no match can be
// reached. Without it, the rules "abc" and /(abc)*d/ would read to the end of
// "abcabcabc…" for every token. With it no pair is explored twice, so lexing is
// linear: Thomas Reps, "Maximal-munch tokenization in linear time", 1998.
type failures struct {
	pages     []map[int]*pageBits // by offset / pageSize, then by state
	forgotten int                 // pages that lie behind the lexer
	horizon   int                 // no pair has a greater offset
}

const pageSize = 4096

type pageBits [pageSize / 64]uint64

func (f *failures) has(state, offset int) bool {
	if offset > f.horizon || offset/pageSize >= len(f.pages) {
		return false
	}
	bits := f.pages[offset/pageSize][state]
	return bits != nil && bits[offset%pageSize/64]&(1<<(offset%64)) != 0
}

func (f *failures) add(state, offset int) {
	page := offset / pageSize
	for len(f.pages) <= page {
		f.pages = append(f.pages, nil)
	}
	if f.pages[page] == nil {
		f.pages[page] = map[int]*pageBits{}
	}
	bits := f.pages[page][state]
	if bits == nil {
		bits = new(pageBits)
		f.pages[page][state] = bits
	}
	bits[offset%pageSize/64] |= 1 << (offset % 64)
	f.horizon = max(f.horizon, offset)
}

func (f *failures) forgetBefore(offset int) {
	for ; f.forgotten < min(offset/pageSize, len(f.pages)); f.forgotten++ {
		f.pages[f.forgotten] = nil
	}
}
