package main

type highlightCmd struct{}
