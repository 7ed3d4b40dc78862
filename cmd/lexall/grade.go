package main

type gradeCmd struct{}
