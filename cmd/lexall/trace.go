package main

type traceCmd struct{}
