package main

import (
	"errors"
	"fmt"
	"maps"
	"regexp"
	"slices"
	"time"

	"github.com/kballard/go-shellquote"

	"github.com/lexall/lexall/internal/grade"
	"github.com/lexall/lexall/internal/grade/process"
)

type gradeCmd struct {
	Lang       string `short:"l" placeholder:"NAME" help:"A dialect, or the path of a .lex rule file."`
	Format     string `short:"f" enum:"text,json,junit,gradescope,csv" default:"text" help:"One of ${enum}."`
	Assignment string `placeholder:"FILE" help:"A TOML file of these flags. The command line wins."`

	Reference    commandLine  `group:"Output" placeholder:"COMMAND" help:"Your own lexer, whose output is the right one, in any format."`
	Output       string       `group:"Output" enum:"auto,lox" default:"auto" help:"auto for JSON lines or the article's format; lox for that of Crafting Interpreters."`
	TokenPattern linePattern  `group:"Output" placeholder:"REGEX" help:"Matches each token, with the named groups kind, text, line and col."`
	Rename       []string     `group:"Output" sep:"none" placeholder:"THEIRS=OURS" help:"Another name for a kind. May be repeated."`
	Errors       string       `group:"Output" enum:"auto,tokens,stderr" default:"auto" help:"Where the lexer reports mistakes: tokens or stderr. auto is stderr for lox, and else tokens."`
	Ignore       linePatterns `group:"Output" placeholder:"REGEX" help:"Text to remove from an output. May be repeated."`

	Strict      bool               `group:"Marks" help:"Also try inputs on which the dialect departs from its article."`
	StopAtError bool               `group:"Marks" help:"Let the lexer give up at the first lexical error."`
	ASCII       bool               `group:"Marks" name:"ascii" help:"Try only ASCII, for a lexer that works on bytes."`
	Weight      map[string]float64 `group:"Marks" mapsep:"," placeholder:"TOPIC=POINTS,..." help:"Points for keywords, identifiers, numbers, strings, comments, operators or errors. Default: 10 each."`
	Skip        []string           `group:"Marks" placeholder:"TOPIC" help:"Topics to leave out of the inputs and the score."`
	Seed        uint64             `group:"Marks" placeholder:"N" help:"Seed of the random inputs. Default: 1."`

	Class   string        `group:"Running" placeholder:"FOLDER" help:"Grade each folder in this one, with the lexer running there."`
	Build   commandLine   `group:"Running" placeholder:"COMMAND" help:"Run once before the lexer, in the same folder."`
	Timeout time.Duration `group:"Running" default:"5s" help:"Time limit of each run."`
	Jobs    int           `group:"Running" short:"j" placeholder:"N" help:"Runs at once. Default: one for each core."`

	Command []string `arg:"" optional:"" help:"The lexer and its arguments, after --. An argument {} becomes the path of the input; without one, the input goes to standard input."`

	referenceDir string // the assignment's folder, if the reference came from there
}

func (c *gradeCmd) options(con *console) (grade.Options, error) {
	options := grade.Options{
		Strict: c.Strict, StopAtError: c.StopAtError, ASCII: c.ASCII, Seed: c.Seed, Weights: map[string]float64{},
		Ignore: c.Ignore, Lox: c.Output == "lox", TokenPattern: c.TokenPattern.Regexp, Renames: c.Rename,
		ErrorsOnStderr: c.Errors == "stderr" || c.Errors == "auto" && c.Output == "lox",
		Timeout:        c.Timeout, Jobs: c.Jobs,
	}
	maps.Copy(options.Weights, c.Weight)
	for _, topic := range c.Skip {
		options.Weights[topic] = 0
	}
	switch {
	case c.Lang == "":
		return options, errors.New("name the language with --lang, or pass an --assignment that has it")
	case len(c.Command) == 0:
		return options, errors.New("name the lexer after --, as in: lexall grade -l aspl -- python3 lexer.py; or pass an --assignment that has a command")
	case c.Class != "" && c.Format == "gradescope":
		return options, errors.New("the gradescope format is for one submission: grade a --class as text, csv, json or junit")
	case options.Lox && options.TokenPattern != nil:
		return options, errors.New("--output lox and --token-pattern are two ways to read an output: choose one")
	}
	if len(c.Reference) > 0 {
		options.Reference = &process.Command{Args: c.Reference, Dir: c.referenceDir}
		if options.Lox || options.TokenPattern != nil || options.ErrorsOnStderr || len(c.Rename) > 0 {
			con.warn("outputs are compared with the reference's line by line, so --output, --token-pattern, --rename and --errors have no effect")
		}
	}
	return options, nil
}

// A commandLine is one string, split into words as a shell would.
type commandLine []string

func (c *commandLine) UnmarshalText(text []byte) (err error) {
	if *c, err = shellquote.Split(string(text)); err != nil {
		return err
	}
	for _, operator := range []string{"&&", "||", "|", ">", "<", "2>&1"} {
		if slices.Contains(*c, operator) {
			return fmt.Errorf("%s needs a shell, and none is used: write sh -c %s", operator, shellquote.Join(string(text)))
		}
	}
	return nil
}

// A linePattern is a regular expression whose ^ and $ match at each line's ends.
type linePattern struct{ *regexp.Regexp }

func (p *linePattern) UnmarshalText(text []byte) (err error) {
	// An error should quote the pattern as it was written.
	if _, err = regexp.Compile(string(text)); err == nil {
		p.Regexp, err = regexp.Compile("(?m)" + string(text))
	}
	return err
}

type linePatterns []*regexp.Regexp

func (all *linePatterns) UnmarshalText(text []byte) error {
	var one linePattern
	err := one.UnmarshalText(text)
	*all = append(*all, one.Regexp)
	return err
}
