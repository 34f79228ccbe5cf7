/**
 * The jig's firmware, on a simulated processor and circuit, and its core compiled for the host.
 * Nothing here has met real hardware.
 */
package oledqa.firmware;
