package budget

import "runtime"

// cooperative is set where Go has one thread and never preempts it.
const cooperative = runtime.GOARCH == "wasm"

// callSteps is charged for each call besides its steps, since one step on huge numbers may be long.
const callSteps = 16

// sinceYield needs no lock, since there is one thread.
var sinceYield int

// cooperate calls the scheduler now and then. That reads the clock and fires the timers that are due, such as a
// context's deadline. It also empties the browser's small call stack, which deep recursion would overflow.
func cooperate(steps int) {
	if sinceYield += steps + callSteps; sinceYield >= 2*pollSteps {
		sinceYield = 0
		runtime.Gosched()
	}
}
