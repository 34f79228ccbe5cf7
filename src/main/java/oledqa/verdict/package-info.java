/** Limits, outcomes, and the immutable record of one unit from which every report is made. */
@NullMarked
package oledqa.verdict;

import org.jspecify.annotations.NullMarked;
