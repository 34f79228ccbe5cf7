/** Comparing a unit's records from before and after a reliability test. */
@NullMarked
package oledqa.stress;

import org.jspecify.annotations.NullMarked;
