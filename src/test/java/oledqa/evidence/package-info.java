/**
 * Holds the emulators against evidence from outside the project: bus captures, another library's
 * drivers, field reports and the controllers' manuals.
 *
 * <p>No expected value here comes from running an emulator, and no test looks inside one.
 */
package oledqa.evidence;
