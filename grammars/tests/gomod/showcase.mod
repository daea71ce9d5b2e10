// The server that plans the rounds of the gritting lorries.
module example.org/gritting/v2

go 1.25.0

toolchain go1.26rc1

godebug (
	default=go1.24
	panicnil=1
)

require (
	example.org/forecast v1.8.2
	example.org/roads/v3 v3.0.0-beta.4
	example.org/salt v0.0.0-20260112093000-5c1d9e7ab042
	example.net/depot v4.1.0+incompatible
)

require (
	example.com/geometry v0.14.0 // indirect
	"example.com/units" v1.1.0 // indirect
)

tool example.org/roads/v3/cmd/import

ignore ./web/node_modules

exclude example.org/forecast v1.8.0

replace (
	example.org/salt => ../salt
	example.net/depot v4.1.0+incompatible => example.org/depot v1.0.1
)

retract (
	// These sent every lorry down the same road.
	[v2.3.0, v2.3.2]
	v2.0.0 // published too early
)
