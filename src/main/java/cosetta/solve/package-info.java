/**
 * Words for coset representatives, and the search among them, along a stabiliser chain or any other
 * chain of subgroups. Uses {@code puzzle} and what that uses.
 */
@NullMarked
package cosetta.solve;

import org.jspecify.annotations.NullMarked;
