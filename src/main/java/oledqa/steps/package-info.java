/** The step vocabulary. Steps reach the module through the bench alone. */
@NullMarked
package oledqa.steps;

import org.jspecify.annotations.NullMarked;
