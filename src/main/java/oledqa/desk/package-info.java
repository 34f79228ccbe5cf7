/**
 * What an inspector does to a lot: joins the journal to the features, the criteria and the
 * emulator.
 */
@NullMarked
package oledqa.desk;

import org.jspecify.annotations.NullMarked;
