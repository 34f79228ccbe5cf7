/** Display controllers at the level of bus cycles. They know nothing of the glass or the bench. */
@NullMarked
package oledqa.emulator.chip;

import org.jspecify.annotations.NullMarked;
