module github.com/lexall/lexall/bench

go 1.26.0

require (
	github.com/alecthomas/chroma/v2 v2.27.0
	github.com/alecthomas/participle/v2 v2.1.4
	github.com/lexall/lexall v0.0.0
	github.com/stretchr/testify v1.12.1
	github.com/timtadh/lexmachine v0.2.3
	golang.org/x/sys v0.50.0
)

require (
	github.com/dlclark/regexp2/v2 v2.2.1 // indirect
	github.com/rivo/uniseg v0.4.7 // indirect
	github.com/timtadh/data-structures v0.6.1 // indirect
	go.yaml.in/yaml/v3 v3.0.5 // indirect
	golang.org/x/text v0.44.0 // indirect
)

replace github.com/lexall/lexall => ../
