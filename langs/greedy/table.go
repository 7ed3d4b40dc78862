package greedy

import "github.com/lexall/lexall/core"

// New returns a lexer for src by the article's table.
func New(src *core.Source, options core.Options) core.Lexer {
	return articleTable.New(src, options)
}

var articleTable = Table{
	Matchers: []Matcher{
		{Name: "Comment", Kind: Comment, Match: matchComment, Code: UnterminatedComment},
		{Name: "Number", Kind: Number, Match: matchNumber, Code: MalformedNumber},
		{Name: "String", Kind: String, Match: matchString, Code: UnterminatedString},
		{Name: "MoreThanOrEqual", Kind: MoreThanOrEqual, Match: literal(">=")},
		{Name: "MoreThan", Kind: MoreThan, Match: literal(">")},
		{Name: "Plus", Kind: Plus, Match: literal("+")},
		{Name: "Minus", Kind: Minus, Match: literal("-")},
		{Name: "Times", Kind: Times, Match: literal("*")},
		{Name: "Divide", Kind: Divide, Match: literal("/")},
		{Name: "Space", Kind: Space, Match: matchSpace},
	},
	Recyclers: []Recycler{
		{Name: "Identifier", Kind: Identifier, Accept: func(string) bool { return true }},
	},
}

var (
	space = core.NewCharSet("space", func(r rune) bool {
		return r == ' ' || r == '\t' || r == '\r' || r == '\n'
	})
	digit    = core.NewCharSet("digit", func(r rune) bool { return '0' <= r && r <= '9' })
	hexDigit = core.NewCharSet("hex digit", func(r rune) bool {
		return digit.Has(r) || 'a' <= r && r <= 'f' || 'A' <= r && r <= 'F'
	})
	notLineEnd = core.NewCharSet("not a line end", func(r rune) bool { return r != '\r' && r != '\n' })
)

func literal(text string) func(*core.Cursor) bool {
	return func(c *core.Cursor) bool { return c.MatchText(text) }
}

func matchSpace(c *core.Cursor) bool { return c.MatchRun(space) }

func matchComment(c *core.Cursor) bool {
	if c.MatchText("//") {
		c.MatchRun(notLineEnd)
		return true
	}
	if !c.MatchText("/*") {
		return false
	}
	for !c.MatchText("*/") {
		if c.Advance() == core.EndOfInput {
			return false
		}
	}
	return true
}

func matchNumber(c *core.Cursor) bool {
	if c.MatchText("0x") {
		return c.MatchRun(hexDigit)
	}
	if !c.MatchRun(digit) {
		return false
	}
	if c.Match('.') {
		return c.MatchRun(digit)
	}
	return true
}

func matchString(c *core.Cursor) bool {
	if !c.Match('"') {
		return false
	}
	for {
		switch c.Advance() {
		case '"':
			return true
		case '\\':
			c.Advance()
		case core.EndOfInput:
			return false
		}
	}
}
