/** The inspection of a lot, kept as a journal to which entries are only ever added. */
@NullMarked
package oledqa.lot;

import org.jspecify.annotations.NullMarked;
