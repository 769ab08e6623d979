// Package digits decides reach for one counter where the rules that matter have no cycle. It writes the system as a
// circuit on the bits of its numbers, and gives that to a SAT solver. So it suits reductions, which put the parts of a
// problem into the digits of one number. It gives up if a run can be a very large tree.
//
// A run is cut into threads: paths that follow one source of each rule. Without cycles a thread passes a state at most once,
// so it needs one word of bits for each state, and a choice of the rule that made it. The other source of a branching rule
// is in another thread. Rules that have equally many branchings above them never lie on one path, and so share that thread.
// A state with only one run is a constant, however large that run is.
//
// Most bits of most words are fixed, or are those of the source, so the gates fold constants and are shared. Each word
// also has an envelope, which tells where no carry can pass. That keeps the digits of a reduction apart. If no run carries
// in some other base, the constants are written with the same digits in a power of two. Where the counter only
// falls on the way to the target, the losses are added up apart, and compared with the gains once.
//
// The circuit is linear in the unfolded threads and in the digits. The problem is NP-complete without
// branching, and PSPACE-complete with it, where the threads can be exponentially many.
package digits
