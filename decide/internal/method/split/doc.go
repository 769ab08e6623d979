// Package split cuts the ranges of the parameters into cases, and asks the method sets about each. It takes updates of
// any size. It ends if the parameters are tested at finitely many values, and may otherwise give up.
//
// A case gives each parameter a range. If a test is taken to hold wherever some value in the range passes it, the
// system has no parameters and keeps all its runs. The exact sets decide that system. If nothing recurs there, the case
// is closed. Otherwise a range is cut below and above a value that the counter has where the parameter is tested. Once
// a range holds no such value, or is a single one, its tests are exact.
//
// A cut among infinitely many values at least squares the range's lower end. The number of cases can be that of the
// values, to the power of the number of parameters.
package split
