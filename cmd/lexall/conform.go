package main

type conformCmd struct{}
