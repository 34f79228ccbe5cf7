/** MIL-STD-105E single sampling: plans, their risks, the count of defectives, and switching. */
@NullMarked
package oledqa.sampling;

import org.jspecify.annotations.NullMarked;
