/** What makes one emulated unit differ from another: tolerances, controller variants and faults. */
@NullMarked
package oledqa.emulator.unit;

import org.jspecify.annotations.NullMarked;
