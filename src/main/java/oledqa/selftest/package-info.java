/**
 * Measures, on the emulator, how many bad units the features pass and how many good ones they fail.
 */
@NullMarked
package oledqa.selftest;

import org.jspecify.annotations.NullMarked;
