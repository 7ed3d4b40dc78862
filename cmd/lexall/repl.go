package main

type replCmd struct{}
