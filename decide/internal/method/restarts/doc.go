// Package restarts shows that a target is out of reach whichever reset came last. It suits one counter with resets and large constants, and only answers no.
//
// After a reset, or a test for one value, the counter no longer depends on the past. So each such rule is replaced by the start
// that it leads to, whether or not it can fire. The system that is left reaches all that the first one does. Its flow equations speak
// only of the run since the last reset, and are far stronger than those of the whole run, in which a reset can take away any amount.
package restarts
