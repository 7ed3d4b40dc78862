package report

import (
	"encoding/xml"
	"fmt"
	"io"

	"github.com/lexall/lexall/internal/grade"
)

type junitSuite struct {
	XMLName  xml.Name    `xml:"testsuite"`
	Name     string      `xml:"name,attr"`
	Tests    int         `xml:"tests,attr"`
	Failures int         `xml:"failures,attr"`
	Cases    []junitCase `xml:"testcase"`
	Output   string      `xml:"system-out"`
}

type junitCase struct {
	Name    string        `xml:"name,attr"`
	Class   string        `xml:"classname,attr"`
	Failure *junitFailure `xml:"failure"`
}

type junitFailure struct {
	Message string `xml:"message,attr"`
	Text    string `xml:",chardata"`
}

// WriteJUnit writes a test suite with a case for each topic.
func WriteJUnit(out io.Writer, r *grade.Result) error {
	suite := junitSuite{Name: "lexall grade " + r.Dialect, Tests: len(r.Topics), Output: summary(r)}
	for _, score := range r.Topics {
		test := junitCase{Name: score.Topic, Class: r.Dialect}
		if len(score.Wrong) > 0 {
			suite.Failures++
			test.Failure = &junitFailure{fmt.Sprintf("%g of %g points", score.Score, score.MaxScore), topicText(r, score)}
		}
		suite.Cases = append(suite.Cases, test)
	}
	text, err := xml.MarshalIndent(suite, "", "  ")
	if err != nil {
		return err
	}
	_, err = fmt.Fprintf(out, "%s%s\n", xml.Header, text)
	return err
}
