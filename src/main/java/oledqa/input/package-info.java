/** Reading what people type and save, and telling them clearly when it is wrong. */
@NullMarked
package oledqa.input;

import org.jspecify.annotations.NullMarked;
