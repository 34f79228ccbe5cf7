/** The reference emulator: a bench with an emulated module in its socket, on a virtual clock. */
@NullMarked
package oledqa.emulator;

import org.jspecify.annotations.NullMarked;
