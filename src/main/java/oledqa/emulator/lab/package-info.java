/**
 * Mocks of a lab's supplies and meters, wired to an emulated module. They share no code or data
 * with the drivers, so that each side is a reading of the makers' documents of its own.
 */
@NullMarked
package oledqa.emulator.lab;

import org.jspecify.annotations.NullMarked;
