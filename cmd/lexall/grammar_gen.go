package main

type grammarGenCmd struct{}
