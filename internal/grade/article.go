package grade

import (
	"regexp"
	"strings"

	"github.com/lexall/lexall/core"
	"github.com/lexall/lexall/internal/dialects"
	"github.com/lexall/lexall/internal/grade/probe"
)

// An article is a dialect's [dialects.Article], ready for use.
type article struct {
	format  *format
	departs func(dialects.Lexeme) bool
}

func articleOf(d *core.Dialect) article {
	data := dialects.Of(d).Article
	if d.AppendArticle == nil || data.Token == "" {
		return article{} // a rule file, whatever its rules
	}
	start, token := regexp.MustCompile(`^(?:`+data.Start+`)`), regexp.MustCompile(`^(?s:`+data.Token+`)$`)
	return article{&format{start, token, data.Tidy}, data.Departs}
}

// departsEverywhere finds what no article provides for: a byte-order mark, NUL
// and a lone CR.
func departsEverywhere(text string) bool {
	return strings.HasPrefix(text, probe.ByteOrderMark) || strings.Contains(text, "\x00") ||
		strings.Count(text, "\r") > strings.Count(text, "\r\n")
}
